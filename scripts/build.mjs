// Type-checks and builds packages into their dist/ folders.
//   node scripts/build.mjs [--no-types] [package folder names]
import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { parseArgs } from "node:util";
import { rolldown } from "rolldown";
import { buildDeclarations } from "./build-declarations.mjs";
import { publishedPackages } from "./workspace.mjs";

const isExternal = (id) => /^[@\w]/.test(id) && !path.isAbsolute(id) && id !== "@loadwright/loader-kit";
const packageNameOf = (id) => id.split("/", id.startsWith("@") ? 2 : 1).join("/");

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

async function bundlePackage({ dir }) {
  const chunks = await bundle(path.join(dir, "src/index.ts"), {
    platform: "node",
    cwd: dir,
    treeshake: { moduleSideEffects: false },
  });
  const runtime = sourcesIn(path.join(dir, "src/runtime"));
  if (runtime.length === 0) return chunks;
  // Browser code keeps one file per source, and a syntax level that needs no further compiling.
  const runtimeChunks = await bundle(
    runtime,
    { platform: "neutral", cwd: dir, transform: { target: "es2015" } },
    { entryFileNames: "runtime/[name].js", comments: false, preserveModules: true },
  );
  return [...chunks, ...runtimeChunks];
}

function checkImportsAreDeclared({ manifest }, chunks) {
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies };
  const ownFiles = new Set(chunks.map((chunk) => chunk.fileName));
  for (const id of chunks.flatMap((chunk) => [...chunk.imports, ...chunk.dynamicImports])) {
    if (isExternal(id) && !ownFiles.has(id) && !isBuiltin(id) && !(packageNameOf(id) in declared)) {
      throw new Error(`${manifest.name} imports ${id} but does not list it as a dependency`);
    }
  }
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

const { values, positionals } = parseArgs({ allowPositionals: true, options: { "no-types": { type: "boolean" } } });
for (const entry of publishedPackages(positionals)) {
  const chunks = await bundlePackage(entry);
  checkImportsAreDeclared(entry, chunks);
  writeChunks(entry, chunks);
  if (!values["no-types"] && !buildDeclarations(entry)) process.exitCode = 1;
}
