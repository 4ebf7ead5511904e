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

function pack(name, tarball) {
  const args = [path.join(root, "scripts/pnpm.mjs"), "pack"];
  const cwd = path.join(root, "packages", name);
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  if (status !== 0) fail(`${stdout}${stderr}\nCannot pack ${name}. Has "npm run setup" been run?`);
  const packed = path.join(cwd, `loadwright-${name}-${readJson(path.join(cwd, "package.json")).version}.tgz`);
  fs.cpSync(packed, tarball);
  fs.rmSync(packed);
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
for (const dependency of Object.keys(manifest.devDependencies).filter((name) => name.startsWith(SCOPE))) {
  const name = dependency.slice(SCOPE.length);
  console.log(`Packing ${dependency}`);
  pack(name, path.join(folder, `vendor/${name}.tgz`));
  manifest.devDependencies[dependency] = `file:vendor/${name}.tgz`;
}
fs.writeFileSync(path.join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
console.log(`\nIn ${folder}, run "npm install" and "npm run build", then open dist/index.html.`);
