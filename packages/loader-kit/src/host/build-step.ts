// For work on a whole build, such as a type check: a step after the last module is built and before anything is written.
import path from "node:path";
import { relativePath } from "../text/paths.ts";
import type { LoaderContext } from "./loader-context.ts";
import { currentCompilation, isRspack, rootCompiler } from "./private-fields.ts";

interface Module {
  resource?: string;
  identifier(): string;
}

interface Paths {
  addAll(paths: Iterable<string>): void;
}

interface Compilation {
  compiler: { parentCompilation?: Compilation };
  modules: Iterable<Module>;
  errors: Error[];
  fileDependencies: Paths;
  missingDependencies: Paths;
  contextDependencies: Paths;
  getAsset(name: string): unknown;
  emitAsset(name: string, source: unknown): void;
  getPath(template: string, data: object): string;
  hooks: { processAssets: { tapPromise(options: { name: string; stage: number }, step: () => Promise<void>): void } };
}

interface Compiler {
  outputPath: string;
  webpack: { sources: { RawSource: new (text: string) => unknown } };
  hooks: { thisCompilation: { tap(name: string, listener: (compilation: Compilation) => void): void } };
}

/** What a step may see of a build, and do to it. */
export interface BuildInProgress {
  /** The same object as `rootCompilation` gives. */
  identity: object;
  outputFolder: string;
  /** The modules that have one of these loaders (a path with its query) in their chain, by resource. Cached ones too. */
  modulesOf(loaderRequests: readonly string[]): Map<string, object>;
  addError(error: Error): void;
  emitFile(file: string, text: string): void;
  watch(paths: { files: readonly string[]; missing: readonly string[]; folders: readonly string[] }): void;
}

/** `Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL`, the first. */
const ADDITIONAL_STAGE = -2000;

/** An identity for the current build, which is shared with its child compilers. Undefined in a worker. */
export function rootCompilation(loader: LoaderContext): object | undefined {
  let compilation = currentCompilation(loader) as Compilation | undefined;
  while (compilation?.compiler.parentCompilation) compilation = compilation.compiler.parentCompilation;
  return compilation;
}

function viewOf(compiler: Compiler, compilation: Compilation): BuildInProgress {
  const outputFolder = compilation.getPath(compiler.outputPath, {});
  return {
    identity: compilation,
    outputFolder,
    modulesOf(loaderRequests) {
      const found = new Map<string, object>();
      for (const module of compilation.modules) {
        const identifier = module.identifier();
        if (module.resource && loaderRequests.some((request) => identifier.includes(`${request}!`))) {
          found.set(module.resource, module);
        }
      }
      return found;
    },
    addError: (error) => void compilation.errors.push(error),
    emitFile(file, text) {
      const name = relativePath(outputFolder, file);
      if (!compilation.getAsset(name)) compilation.emitAsset(name, new compiler.webpack.sources.RawSource(text));
    },
    watch({ files, missing, folders }) {
      compilation.fileDependencies.addAll(files.map((file) => path.resolve(file)));
      compilation.missingDependencies.addAll(missing.map((file) => path.resolve(file)));
      compilation.contextDependencies.addAll(folders.map((folder) => path.resolve(folder)));
    },
  };
}

/** Adds a step to this build and to every rebuild, also one that runs no loader. Does nothing in a worker. */
export async function addBuildStep(
  loader: LoaderContext,
  step: (build: BuildInProgress) => Promise<void>,
): Promise<void> {
  const compiler = rootCompiler(loader) as Compiler | undefined;
  const current = rootCompilation(loader) as Compilation | undefined;
  if (!compiler || !current) return;
  const addTo = (compilation: Compilation): void =>
    compilation.hooks.processAssets.tapPromise({ name: "loadwright", stage: ADDITIONAL_STAGE }, () =>
      step(viewOf(compiler, compilation)),
    );
  addTo(current);
  compiler.hooks.thisCompilation.tap("loadwright", addTo);
  // Rspack skips a hook that had no taps when it last looked, and looks only after it has run some tap. Running an
  // empty module makes it run one of its own.
  if (isRspack(loader)) await loader.importModule?.("!!data:text/javascript,");
}
