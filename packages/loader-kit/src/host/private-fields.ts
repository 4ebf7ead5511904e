// Reads the private fields of the loader context, which only this folder may do. Under thread-loader and
// Rspack's `parallel` they are partial copies or absent, so every function here copes without them.
import type { LoaderContext } from "./loader-context.ts";

export interface OutputOptions {
  hashFunction?: string;
  hashDigest?: string;
  hashDigestLength?: number;
  hashSalt?: string;
  publicPath?: unknown;
  assetModuleFilename?: unknown;
  environment?: Record<string, boolean | undefined>;
}

export interface CompilerOptions {
  devtool?: string | false;
  externals?: unknown;
  plugins?: unknown[];
  optimization?: { minimize?: boolean };
  cache?: boolean | { type?: string };
  output?: OutputOptions;
  experiments?: { buildHttp?: unknown; css?: unknown; cache?: CompilerOptions["cache"] };
  module?: { rules?: unknown[]; generator?: Record<string, Record<string, unknown> | undefined> };
}

interface Compiler {
  options?: CompilerOptions;
  root?: Compiler;
  rspack?: unknown;
  hooks?: object;
}

interface PrivateFields {
  _compiler?: Compiler;
  _compilation?: { options?: CompilerOptions; outputOptions?: OutputOptions; hooks?: object };
  _module?: { type?: string; matchResource?: string; resolveOptions?: object; layer?: string | null };
}

export function privateFields(loader: LoaderContext): PrivateFields {
  return loader as PrivateFields;
}

export function compilerOptions(loader: LoaderContext): CompilerOptions {
  const { _compiler, _compilation } = privateFields(loader);
  return _compiler?.options ?? _compilation?.options ?? {};
}

export function cachesOnDisk(loader: LoaderContext): boolean {
  const options = compilerOptions(loader);
  // Rspack 1 has its persistent cache among the experiments.
  const cache = typeof options.cache === "object" ? options.cache : options.experiments?.cache;
  return typeof cache === "object" && (cache.type === "filesystem" || cache.type === "persistent");
}

export function outputOptions(loader: LoaderContext): OutputOptions {
  return privateFields(loader)._compilation?.outputOptions ?? compilerOptions(loader).output ?? {};
}

/** How the bundler will read the last loader's result: "javascript/auto", "asset/resource", "css/auto"… */
export function moduleType(loader: LoaderContext): string | undefined {
  return privateFields(loader)._module?.type;
}

export function moduleLayer(loader: LoaderContext): string | undefined {
  return privateFields(loader)._module?.layer ?? undefined;
}

/** The name before `!=!` in the module's request. */
export function matchResource(loader: LoaderContext): string | undefined {
  return privateFields(loader)._module?.matchResource || undefined;
}

/** An identity for the `resolve` options that rules give this module, and so its loaders' resolver. */
export function moduleResolveOptions(loader: LoaderContext): object | undefined {
  return privateFields(loader)._module?.resolveOptions;
}

/** An identity for the current build or rebuild, to key a WeakMap with. Undefined in a worker. */
export function currentCompilation(loader: LoaderContext): object | undefined {
  const compilation = privateFields(loader)._compilation;
  return compilation?.hooks ? compilation : undefined;
}

/** An identity that lasts over rebuilds and is shared with child compilers. Undefined in a worker. */
export function rootCompiler(loader: LoaderContext): object | undefined {
  const compiler = privateFields(loader)._compiler;
  return compiler?.hooks ? (compiler.root ?? compiler) : undefined;
}

export function isRspack(loader: LoaderContext): boolean {
  // A `parallel` worker has no compiler to ask, but has this method.
  return Boolean(privateFields(loader)._compiler?.rspack) || "__internal__setParseMeta" in loader;
}

/** False in another host that runs loaders, such as Turbopack. */
export function isWebpackOrRspack(loader: LoaderContext): boolean {
  const { _compiler, _compilation } = privateFields(loader);
  return Boolean(_compiler ?? _compilation) || isRspack(loader);
}

/** Whether `devtool` keeps the text of the sources out of the maps. */
export function hidesSources(loader: LoaderContext): boolean {
  // A worker has the setting in one of the two. webpack also takes a list of settings, one per type of file.
  const { _compiler, _compilation } = privateFields(loader);
  return JSON.stringify([_compiler?.options?.devtool, _compilation?.options?.devtool]).includes("nosources");
}

/** Whether the bundler can read `export { a as "sign-in" }`, on which an old webpack crashes. A worker cannot tell. */
export function readsStringExportNames(loader: LoaderContext): boolean {
  const compiler = privateFields(loader)._compiler as { webpack?: { version?: string } } | undefined;
  const [major, minor] = compiler?.webpack?.version?.split(".") ?? [];
  return isRspack(loader) || major !== "5" || Number(minor) >= 75;
}
