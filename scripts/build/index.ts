// Type-checks and builds packages into their dist/ folders.
//   node scripts/build.mjs [--no-types] [--no-check] [package folder names]
// --no-types leaves the declarations out, and --no-check writes them without type-checking.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { stageMajors } from "../majors.ts";
import { publishedPackages, type Package } from "../workspace.mjs";
import { bundlePackage, type Chunk } from "./bundle.ts";
import { buildDeclarations } from "./declarations.ts";
import { dependencyProblems } from "./dependencies.ts";

function writeChunks({ dir }: Package, chunks: readonly Chunk[]): void {
  const dist = path.join(dir, "dist");
  const stale = new Set(fs.existsSync(dist) ? fs.readdirSync(dist, { recursive: true, encoding: "utf8" }) : []);
  for (const { fileName, code } of chunks) {
    const file = path.join(dist, fileName);
    stale.delete(path.normalize(fileName));
    // An untouched file keeps running watchers quiet.
    if (fs.existsSync(file) && fs.readFileSync(file, "utf8") === code) continue;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, code);
  }
  for (const name of stale) if (name.endsWith(".js")) fs.rmSync(path.join(dist, name));
}

const options = { "no-types": { type: "boolean" }, "no-check": { type: "boolean" } } as const;
const { values, positionals } = parseArgs({ allowPositionals: true, options });

async function buildPackage(entry: Package): Promise<void> {
  const chunks = await bundlePackage(entry);
  writeChunks(entry, chunks);
  for (const problem of dependencyProblems(entry.manifest, chunks)) {
    console.error(problem);
    process.exitCode = 1;
  }
  if (!values["no-types"] && !(await buildDeclarations(entry, { check: !values["no-check"] }))) process.exitCode = 1;
  stageMajors(entry);
}

const queue = publishedPackages(positionals);
async function work(): Promise<void> {
  for (let entry = queue.shift(); entry; entry = queue.shift()) await buildPackage(entry);
}
await Promise.all(Array.from({ length: os.availableParallelism() }, work));
