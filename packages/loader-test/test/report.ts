// A loader reads this variable once, so a test file that imports this module needs a process of its own.
process.env.LOADWRIGHT_REPORT = "1";

let printed = "";
const write = process.stderr.write.bind(process.stderr);
process.stderr.write = (chunk, ...rest) =>
  String(chunk).startsWith("\nLoadwright report") ? Boolean((printed += chunk)) : write(chunk, ...rest);

/** Runs a build, and gives the rows of its report as `{ "by SWC": 3 }`. */
export async function withReport(building) {
  printed = "";
  const result = await building();
  const rows = [...printed.matchAll(/^ +(\S.*?) {2,}(\d+)$/gm)].map(([, name, files]) => [name, Number(files)]);
  return { result, text: printed, report: Object.fromEntries(rows) };
}
