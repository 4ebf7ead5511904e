// Copies an example into a project of its own, which takes its Loadwright packages from tarballs of this checkout.
//   node scripts/copy-example.mjs <example> <new folder>
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { readJson, root } from "./workspace.mjs";

const SCOPE = "@loadwright/";
const examplesDir = path.join(root, "examples");

function fail(message) {
  console.error(message);
  process.exit(1);
}

const [example, folder] = process.argv.slice(2);
const examples = fs.readdirSync(examplesDir).filter((id) => fs.existsSync(path.join(examplesDir, id, "package.json")));
if (!examples.includes(example) || !folder) {
  fail(`Usage: node scripts/copy-example.mjs <example> <new folder>\nExamples: ${examples.join(", ")}`);
}
if (fs.existsSync(folder)) fail(`${folder} already exists. Name a new folder.`);

const source = path.join(examplesDir, example);
const filter = (file) => !["node_modules", "dist"].includes(path.relative(source, file));
fs.cpSync(source, folder, { recursive: true, filter });

const { gallery: _gallery, ...manifest } = readJson(path.join(source, "package.json"));
const names = Object.keys(manifest.devDependencies)
  .filter((name) => name.startsWith(SCOPE))
  .map((name) => name.slice(SCOPE.length));
const packing = [path.join(root, "scripts/pack.mjs"), "--to", path.join(folder, "vendor"), ...names];
if (spawnSync(process.execPath, packing, { stdio: "inherit" }).status !== 0) process.exit(1);
for (const name of names) manifest.devDependencies[SCOPE + name] = `file:vendor/${name}.tgz`;
fs.writeFileSync(path.join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
console.log(`\nIn ${folder}, run "npm install" and "npm run build", then open dist/index.html.`);
