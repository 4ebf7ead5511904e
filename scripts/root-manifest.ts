// npm cannot install a subfolder of a git repository, so the root package stands in for all the others.
// This writes its files, exports, dependencies and peers from theirs.
//   npm run manifest -- [--check]
import fs from "node:fs";
import path from "node:path";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { publishedPackages, readJson, root, type Manifest, type Package } from "./workspace.mjs";

const packages = publishedPackages();
const kit = readJson(path.join(root, "packages/loader-kit/package.json"));

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function mergeRanges(field: "dependencies" | "peerDependencies"): Record<string, string> {
  const wanted = new Map<string, { range: string; by: string }>();
  // loader-kit counts, because its code runs against the dependencies of the package that inlines it.
  for (const manifest of [kit, ...packages.map((entry) => entry.manifest)]) {
    for (const [name, range] of Object.entries(manifest[field] ?? {})) {
      if (/^(workspace|catalog):/.test(range)) fail(`${manifest.name} needs a plain range for ${name}, not ${range}.`);
      const first = wanted.get(name) ?? { range, by: manifest.name };
      if (first.range !== range) {
        fail(`${first.by} wants ${name} ${first.range}, but ${manifest.name} wants ${range}. Give both one range.`);
      }
      wanted.set(name, first);
    }
  }
  return Object.fromEntries([...wanted.keys()].sort((a, b) => (a < b ? -1 : 1)).map((n) => [n, wanted.get(n)!.range]));
}

function subpathsOf({ name, manifest }: Package): [string, Manifest["exports"][string]][] {
  const { "./package.json": _manifest, ...entries } = manifest.exports;
  const fromRoot = (file: string): string => `./packages/${name}${file.slice(1)}`;
  return Object.entries(entries).map(([subpath, target]) => [
    subpath === "./?*" ? `./${name}?*` : `./${name}${subpath.slice(1)}`,
    typeof target === "string"
      ? fromRoot(target)
      : Object.fromEntries(Object.entries(target).map(([key, file]) => [key, fromRoot(file)])),
  ]);
}

const { values } = parseArgs({ options: { check: { type: "boolean" } } });
const file = path.join(root, "package.json");
const current = readJson(file);
const peerDependencies = mergeRanges("peerDependencies");
for (const name of Object.keys(peerDependencies)) {
  // An old Less or jsdom must not stop the install for someone who came for css-loader.
  if (!packages.every(({ manifest }) => !manifest.peerDependencies || name in manifest.peerDependencies))
    peerDependencies[name] = "*";
}
const updated = {
  ...current,
  files: [...new Set(["package.json", ...packages.flatMap(({ manifest }) => manifest.files ?? [])])]
    .sort()
    .map((name) => `packages/*/${name}`),
  exports: { ...Object.fromEntries(packages.flatMap(subpathsOf)), "./package.json": "./package.json" },
  dependencies: mergeRanges("dependencies"),
  peerDependencies,
  peerDependenciesMeta: Object.fromEntries(Object.keys(peerDependencies).map((name) => [name, { optional: true }])),
};

if (!isDeepStrictEqual(current, updated)) {
  if (values.check) fail("The root package.json is out of step with the packages. Run: npm run manifest");
  fs.writeFileSync(file, `${JSON.stringify(updated, null, 2)}\n`);
}
