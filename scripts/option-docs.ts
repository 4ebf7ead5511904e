// Writes each README's option table from the package's src/options.ts.
//   npm run docs -- [--check] [package folder names]
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { build } from "rolldown";
import type { Fields, Kind, OptionsSchema } from "../packages/loader-kit/src/options/option-schema.ts";
import { publishedPackages } from "./workspace.mjs";

const [START, END] = ["<!-- options -->", "<!-- /options -->"];

async function loadSchema(dir: string): Promise<OptionsSchema> {
  // One folder down, as in dist, from where the table of majors finds the package.json.
  const file = path.join(dir, "node_modules/.options.mjs");
  await build({
    input: path.join(dir, "src/options.ts"),
    platform: "node",
    treeshake: { moduleSideEffects: false },
    output: { file, codeSplitting: false },
  });
  return ((await import(pathToFileURL(file).href)) as { optionsSchema: OptionsSchema }).optionsSchema;
}

function nestedFields(kind: Kind): Fields | undefined {
  return kind.fields ?? (kind.item ? [kind.item] : kind.members)?.map(nestedFields).find(Boolean);
}

function rows(fields: Fields, prefix = ""): string[] {
  return Object.entries(fields).flatMap(([name, field]) => {
    const fallback = field.defaultText ?? ("default" in field ? `\`${JSON.stringify(field.default)}\`` : "none");
    const cells = [`\`${prefix}${name}\``, `\`${field.kind.label}\``, fallback, field.description];
    const row = `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
    return [row, ...rows(nestedFields(field.kind) ?? {}, `${prefix}${name}.`)];
  });
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { check: { type: "boolean" } } });
for (const { name, dir } of publishedPackages(positionals)) {
  if (!fs.existsSync(path.join(dir, "src/options.ts"))) continue;
  const file = path.join(dir, "README.md");
  const readme = fs.readFileSync(file, "utf8");
  if (!readme.includes(START) || !readme.includes(END)) throw new Error(`${name}/README.md lacks ${START}${END}`);
  const { fields } = await loadSchema(dir);
  const table = ["| Option | Type | Default | Meaning |", "| --- | --- | --- | --- |", ...rows(fields)].join("\n");
  const updated = `${readme.slice(0, readme.indexOf(START))}${START}\n${table}\n${readme.slice(readme.indexOf(END))}`;
  if (updated === readme) continue;
  if (values.check) {
    console.error(`The option table in packages/${name}/README.md is out of date. Run: npm run docs`);
    process.exitCode = 1;
  } else fs.writeFileSync(file, updated);
}
