import fs from "node:fs";
import path from "node:path";
import { readJson, root } from "../workspace.mjs";
import { releasesNamed } from "./releases.ts";
import { fail } from "./run.ts";
import { packReleases } from "./tarballs.ts";

interface ExampleManifest {
  gallery?: object;
  devDependencies: Record<string, string>;
}

const SCOPE = "@loadwright/";
const examplesDir = path.join(root, "examples");

const [example = "", folder] = process.argv.slice(2);
const examples = fs.readdirSync(examplesDir).filter((id) => fs.existsSync(path.join(examplesDir, id, "package.json")));
if (!examples.includes(example) || !folder) {
  fail(`Usage: node scripts/copy-example.mjs <example> <new folder>\nExamples: ${examples.join(", ")}`);
}
if (fs.existsSync(folder)) fail(`${folder} already exists. Name a new folder.`);

const source = path.join(examplesDir, example);
const filter = (file: string): boolean => !["node_modules", "dist"].includes(path.relative(source, file));
fs.cpSync(source, folder, { recursive: true, filter });

const { gallery: _gallery, ...manifest } = readJson<ExampleManifest>(path.join(source, "package.json"));
const names = Object.keys(manifest.devDependencies)
  .filter((name) => name.startsWith(SCOPE))
  .map((name) => name.slice(SCOPE.length));
packReleases(releasesNamed(names), path.resolve(folder, "vendor"));
for (const name of names) manifest.devDependencies[SCOPE + name] = `file:vendor/${name}.tgz`;
fs.writeFileSync(path.join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
console.log(`In ${folder}, run "npm install" and "npm run build", then open dist/index.html.`);
