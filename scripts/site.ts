// Writes the gallery, the manual and the READMEs as static files.
//   npm run site [-- --to folder]
import path from "node:path";
import { parseArgs } from "node:util";
import { EXAMPLES_DIR, readExamples } from "../gallery/server/examples.ts";
import { writeSite } from "../gallery/server/static-site.ts";
import { root } from "./workspace.mjs";

try {
  const { to } = parseArgs({ options: { to: { type: "string" } } }).values;
  // npm runs a script in the root, and keeps the folder where the command was typed in INIT_CWD.
  const folder = to ? path.resolve(process.env.INIT_CWD ?? "", to) : path.join(root, "site");
  const examples = readExamples(EXAMPLES_DIR);
  console.log(`Building ${examples.length} examples with webpack and Rspack`);
  const count = await writeSite(folder, examples);
  console.log(`Wrote ${count} files to ${folder}. Any static web server can serve them, under any path.`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
