// A build takes minutes, in which the user may save a file, or a dev server write to its database. Nothing says who wrote
// a file, so these are told from output by their place and their kind.
import fs from "node:fs";
import path from "node:path";
import { foldersUpFrom, isWithin } from "../project/folders.ts";
import { SERVED, USUAL_OUTPUT } from "./output-folders.ts";

const NEVER_OUTPUT =
  /(?<!\.d)\.([cm]?ts|[jt]sx|vue|svelte|s[ac]ss|less|styl|mdx?|py|rb|go|java|cs|sw[op]|(sqlite3?|db)(-\w+)?)$|^\.env\b/;

const isSourceFolder = (folder: string): boolean =>
  path.basename(folder) === "src" && fs.existsSync(path.join(folder, "../package.json"));

/** `output` has the files and folders that are known to be output, and `known` the folders from before the build. */
export function isSource(file: string, root: string, output: Set<string>, known: Set<string>): boolean {
  if (foldersUpFrom(file).some((one) => output.has(one))) return false;
  const folders = foldersUpFrom(path.dirname(file)).filter((folder) => folder !== root && isWithin(root, folder));
  const names = folders.map((folder) => path.basename(folder));
  if (names.some((name) => USUAL_OUTPUT.has(name) || SERVED.has(name) || name.startsWith("."))) return false;
  return (
    folders.some((folder) => known.has(folder) && isSourceFolder(folder)) ||
    (known.has(path.dirname(file)) && NEVER_OUTPUT.test(path.basename(file)))
  );
}
