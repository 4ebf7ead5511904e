// Type-checks and builds packages into their dist/ folders.
//   node scripts/build.mjs [--no-types] [--no-check] [package folder names]
// --no-types leaves the declarations out, and --no-check writes them without type-checking.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { rolldown } from "rolldown";
import { tsImport } from "tsx/esm/api";
import { buildDeclarations } from "./build-declarations.mjs";
import { dependencyProblems } from "./check-dependencies.mjs";
import { commonJsEntry } from "./commonjs-entry.mjs";
import { KIT, publishedPackages } from "./workspace.mjs";

const { stageMajors } = await tsImport("./majors.ts", import.meta.url);

const isExternal = (id) => /^[@\w]/.test(id) && !path.isAbsolute(id) && id !== KIT;

function sourcesIn(folder) {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names.filter((name) => name.endsWith(".ts") && !name.endsWith(".d.ts")).map((name) => path.join(folder, name));
}

async function bundle(input, inputOptions, outputOptions) {
  const build = await rolldown({ input, external: isExternal, ...inputOptions });
  const { output } = await build.generate({ format: "esm", chunkFileNames: "[name].js", ...outputOptions });
  await build.close();
  return output;
}

/** Loaders are CommonJS, as the packages that depend on them expect. */
async function bundleForNode({ dir, manifest }) {
  const input = [path.join(dir, "src/index.ts"), ...sourcesIn(path.join(dir, "src/deep-paths"))];
  const inputOptions = { platform: "node", cwd: dir, treeshake: { moduleSideEffects: false } };
  if (manifest.type === "module") return bundle(input, inputOptions);
  const chunks = await bundle(input, inputOptions, { format: "cjs", exports: "named", esModule: true });
  return [...chunks, commonJsEntry(chunks.find(({ fileName }) => fileName === "index.js").exports)];
}

/** Browser code keeps one file per source, and a syntax level that needs no further compiling. */
async function bundleForBrowser({ dir }) {
  const inputOptions = { platform: "neutral", cwd: dir, transform: { target: "es2015" } };
  const outputOptions = { entryFileNames: "runtime/[name].js", comments: false };
  const own = sourcesIn(path.join(dir, "src/runtime"));
  // Other packages `require()` these by path, and expect the function itself.
  const required = sourcesIn(path.join(dir, "src/deep-paths/runtime"));
  const outputs = await Promise.all([
    own.length > 0 ? bundle(own, inputOptions, { ...outputOptions, preserveModules: true }) : [],
    ...required.map((file) => bundle(file, inputOptions, { ...outputOptions, format: "cjs", exports: "default" })),
  ]);
  return outputs.flat();
}

function writeChunks({ dir }, chunks) {
  const dist = path.join(dir, "dist");
  const stale = new Set(fs.existsSync(dist) ? fs.readdirSync(dist, { recursive: true }) : []);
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

const options = { "no-types": { type: "boolean" }, "no-check": { type: "boolean" } };
const { values, positionals } = parseArgs({ allowPositionals: true, options });
for (const entry of publishedPackages(positionals)) {
  const chunks = [...(await bundleForNode(entry)), ...(await bundleForBrowser(entry))];
  writeChunks(entry, chunks);
  for (const problem of dependencyProblems(entry.manifest, chunks)) {
    console.error(problem);
    process.exitCode = 1;
  }
  if (!values["no-types"] && !buildDeclarations(entry, { check: !values["no-check"] })) process.exitCode = 1;
  stageMajors(entry);
}
