// Builds packages and packs each into <folder>/<name>.tgz, as it would be published.
//   node scripts/pack.mjs [--to folder] [package folder names]
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { publishedPackages, root } from "./workspace.mjs";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { to: { type: "string" } } });
const folder = path.resolve(values.to ?? path.join(root, "tarballs"));
const packages = publishedPackages(positionals);
fs.mkdirSync(folder, { recursive: true });

// pnpm rather than npm, because it adds the licence and fills in the `workspace:` and `catalog:` ranges.
const filters = packages.flatMap(({ manifest }) => ["--filter", manifest.name]);
const args = ["scripts/pnpm.mjs", ...filters, "pack", "--pack-destination", folder];
const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
if (status !== 0) {
  console.error(`${stdout}${stderr}\nPacking failed. Has "npm run setup" been run?`);
  process.exit(1);
}
for (const { name, manifest } of packages) {
  const tarball = path.join(folder, `${name}.tgz`);
  fs.renameSync(path.join(folder, `loadwright-${name}-${manifest.version}.tgz`), tarball);
  console.log(tarball);
}
