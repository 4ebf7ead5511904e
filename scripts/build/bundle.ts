import fs from "node:fs";
import path from "node:path";
import { rolldown, type InputOptions, type OutputChunk, type OutputOptions } from "rolldown";
import { KIT, type Package } from "../workspace.mjs";
import { commonJsEntry } from "./commonjs-entry.ts";

export interface Chunk {
  fileName: string;
  code: string;
}

const isExternal = (id: string): boolean => /^[@\w]/.test(id) && !path.isAbsolute(id) && id !== KIT;

function sourcesIn(folder: string): string[] {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names.filter((name) => name.endsWith(".ts") && !name.endsWith(".d.ts")).map((name) => path.join(folder, name));
}

async function bundle(
  input: string | string[],
  inputOptions: InputOptions,
  outputOptions?: OutputOptions,
): Promise<OutputChunk[]> {
  const build = await rolldown({ input, external: isExternal, ...inputOptions });
  const { output } = await build.generate({ format: "esm", chunkFileNames: "[name].js", ...outputOptions });
  await build.close();
  return output.filter((one) => one.type === "chunk");
}

/** Loaders are CommonJS, as the packages that depend on them expect. */
async function bundleForNode({ dir, manifest }: Package): Promise<Chunk[]> {
  const further = ["src/deep-paths", "src/entries"].flatMap((folder) => sourcesIn(path.join(dir, folder)));
  const input = [path.join(dir, "src/index.ts"), ...further];
  const inputOptions: InputOptions = { platform: "node", cwd: dir, treeshake: { moduleSideEffects: false } };
  if (manifest.type === "module") return bundle(input, inputOptions);
  const chunks = await bundle(input, inputOptions, { format: "cjs", exports: "named", esModule: true });
  return [...chunks, commonJsEntry(chunks.find(({ fileName }) => fileName === "index.js")!.exports)];
}

/** Browser code is one file if it has an index, or else one per source, in a syntax that needs no further compiling. */
async function bundleForBrowser({ dir }: Package): Promise<Chunk[]> {
  const inputOptions: InputOptions = { platform: "neutral", cwd: dir, transform: { target: "es2015" } };
  const outputOptions = { entryFileNames: "runtime/[name].js", comments: false };
  const own = sourcesIn(path.join(dir, "src/runtime"));
  const index = own.find((file) => path.basename(file) === "index.ts");
  // Other packages `require()` these by path, and expect the function itself.
  const required = sourcesIn(path.join(dir, "src/deep-paths/runtime"));
  const outputs = await Promise.all([
    own.length > 0 ? bundle(index ?? own, inputOptions, { ...outputOptions, preserveModules: !index }) : [],
    ...required.map((file) => bundle(file, inputOptions, { ...outputOptions, format: "cjs", exports: "default" })),
  ]);
  return outputs.flat();
}

/** The files of a package's dist folder, but for its types. */
export async function bundlePackage(entry: Package): Promise<Chunk[]> {
  return [...(await bundleForNode(entry)), ...(await bundleForBrowser(entry))];
}
