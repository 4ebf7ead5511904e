// The only file that reads the private fields of the loader context. Under thread-loader and
// Rspack's `parallel` they are partial copies or absent, so every function here copes without them.
import type { LoaderContext } from "./loader-context.ts";

interface Hook {
  tap(name: string, listener: () => void): void;
}

export interface OutputOptions {
  hashFunction?: string;
  hashDigest?: string;
  hashDigestLength?: number;
  hashSalt?: string;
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
  module?: { rules?: unknown[] };
}

interface Compiler {
  options?: CompilerOptions;
  root?: Compiler;
  hooks?: object;
}

interface PrivateFields {
  _compiler?: Compiler;
  _compilation?: { options?: CompilerOptions; outputOptions?: OutputOptions; hooks?: object };
  _module?: { type?: string; matchResource?: string };
}

function privateFields(loader: LoaderContext): PrivateFields {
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

/** The name before `!=!` in the module's request. */
export function matchResource(loader: LoaderContext): string | undefined {
  return privateFields(loader)._module?.matchResource || undefined;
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

/** The part of a compilation that is looked at once it is done. */
export interface FinishedBuild {
  errors: Error[];
  warnings: Error[];
  children?: FinishedBuild[];
  modules: Iterable<{ resource?: string; buildInfo?: { assets?: object; filename?: string } }>;
}

type BuildListener = (build: FinishedBuild, rootContext: string) => void;

interface DoneHook {
  tap(options: { name: string; stage: number }, listener: (stats: { compilation: FinishedBuild }) => void): void;
}

const buildListeners = new WeakMap<object, Set<BuildListener>>();

/** Calls a listener after this build and every rebuild, once however often it is added. Does nothing in a worker. */
export function afterEachBuild(loader: LoaderContext, listener: BuildListener): void {
  const compiler = rootCompiler(loader) as { hooks: { done?: DoneHook } } | undefined;
  if (!compiler || buildListeners.get(compiler)?.has(listener)) return;
  buildListeners.set(compiler, (buildListeners.get(compiler) ?? new Set<BuildListener>()).add(listener));
  const { rootContext } = loader;
  // Rspack does not see a tap on an earlier hook that is added during the build. The stage comes before any reporter.
  compiler.hooks.done?.tap({ name: "loadwright", stage: -1000 }, (stats) => listener(stats.compilation, rootContext));
}

/** The files that the modules of a build and of its children emit. */
export function emittedFilesOf(build: FinishedBuild): { file: string; resource: string }[] {
  const own = [...build.modules].flatMap(({ resource, buildInfo: { assets = {}, filename } = {} }) =>
    resource ? [...Object.keys(assets), ...(filename ? [filename] : [])].map((file) => ({ file, resource })) : [],
  );
  return [...own, ...(build.children ?? []).flatMap(emittedFilesOf)];
}

export type AssetSteering =
  | { dataUri: string }
  | { filename: string; outputPath?: string; publicPath?: string; emit: boolean; immutable: boolean };

interface AssetModule {
  type?: string;
  parser?: object;
  generator?: object;
  generatorOptions?: { filename?: unknown };
}

/** Parsers and generators are shared between modules, and put back before every rebuild: hence a layer over each. */
function layOver(module: AssetModule, key: "parser" | "generator", fields: object): void {
  let shared = module[key];
  Object.defineProperty(module, key, {
    configurable: true,
    get: () => shared && (Object.assign(Object.create(shared), fields) as object),
    set(value: object | undefined) {
      shared = value;
    },
  });
}

/** Keeps webpack from filling in the brackets of a finished name. */
function literalTemplate(text: string): string {
  return text.replace(/\[([\w:]+)\]/g, "[\\$1\\]");
}

/** The name to give `emitFile`. webpack reads it as a template, so that `[id]/a.png` would be written elsewhere. */
export function literalAssetName(loader: LoaderContext, name: string): string {
  return name.includes("[") && "generator" in (privateFields(loader)._module ?? {}) ? literalTemplate(name) : name;
}

/**
 * Decides what webpack makes of an asset module. Rspack keeps these settings out of a loader's reach, as does a
 * worker, and a rule that has its own `generator.filename` or asks for no file is left as it is.
 */
export function steerAssetModule(loader: LoaderContext, steering: AssetSteering): void {
  const module: AssetModule | undefined = privateFields(loader)._module;
  if (!module?.generator || !module.parser || module.generatorOptions?.filename) return;
  if (module.type !== "asset/resource" && module.type !== "asset") return;

  layOver(module, "parser", { dataUrlCondition: "dataUri" in steering });
  if ("dataUri" in steering) layOver(module, "generator", { dataUrlOptions: () => steering.dataUri });
  else {
    const { filename, outputPath, publicPath, emit, immutable } = steering;
    layOver(module, "generator", {
      filename(_: unknown, info?: { immutable?: boolean }) {
        if (info && immutable) info.immutable = true;
        return literalTemplate(filename);
      },
      ...(outputPath && { outputPath: literalTemplate(outputPath) }),
      ...(publicPath !== undefined && { publicPath: literalTemplate(publicPath) }),
      ...(!emit && { emit }),
    });
  }
  // A module that is read back from disk has the shared generator again.
  if (cachesOnDisk(loader)) loader.cacheable(false);
}

/**
 * Calls a listener whenever the bundler stops working: after a single run, which many scripts never follow with
 * `close()`, and when watching ends. Returns false in a worker.
 */
export function whenCompilerStops(loader: LoaderContext, listener: () => void): boolean {
  const compiler = rootCompiler(loader) as { watchMode?: boolean; hooks: Record<string, Hook | undefined> } | undefined;
  if (!compiler) return false;
  for (const name of ["shutdown", "watchClose", "failed"]) compiler.hooks[name]?.tap("loadwright", listener);
  compiler.hooks.done?.tap("loadwright", () => {
    if (!compiler.watchMode) listener();
  });
  return true;
}

interface AssetSource {
  source(): string | Buffer;
}

interface AssetCompilation {
  hooks: { processAssets: { tap(options: { name: string; stage: number }, listener: () => void): void } };
  getAssets(): { name: string; source: AssetSource }[];
  updateAsset(name: string, source: AssetSource): void;
}

interface RspackCompiler {
  rspack?: { sources: { ConcatSource: new (...parts: (string | AssetSource)[]) => AssetSource } };
  hooks: { thisCompilation: { tap(name: string, listener: (compilation: AssetCompilation) => void): void } };
}

const AFTER_MINIFIERS = 450;
const prefixingCompilers = new WeakSet<object>();

/**
 * On Rspack, puts a text before each minified file for which `prefixFor` gives one, in this build and later ones.
 * Rspack notices the late tap when it next executes a module, which its CSS extraction does. Returns false elsewhere.
 */
export function prefixMinifiedAssets(
  loader: LoaderContext,
  prefixFor: (name: string, read: () => string) => string | undefined,
): boolean {
  const compiler = rootCompiler(loader) as RspackCompiler | undefined;
  const sources = compiler?.rspack?.sources;
  if (!compiler || !sources || !compilerOptions(loader).optimization?.minimize) return false;
  if (prefixingCompilers.has(compiler)) return true;
  prefixingCompilers.add(compiler);
  const listen = (compilation: AssetCompilation): void =>
    compilation.hooks.processAssets.tap({ name: "loadwright", stage: AFTER_MINIFIERS }, () => {
      for (const { name, source } of compilation.getAssets()) {
        const prefix = prefixFor(name, () => source.source().toString());
        if (prefix) compilation.updateAsset(name, new sources.ConcatSource(prefix, source));
      }
    });
  listen(currentCompilation(loader) as AssetCompilation);
  compiler.hooks.thisCompilation.tap("loadwright", listen);
  return true;
}
