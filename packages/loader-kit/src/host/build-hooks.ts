import { perCompiler } from "./lifetimes.ts";
import type { LoaderContext } from "./loader-context.ts";
import { rootCompiler } from "./private-fields.ts";

interface Hook {
  tap(name: string, listener: () => void): void;
}

/** The part of a compilation that is looked at once it is done. */
export interface FinishedBuild {
  errors: Error[];
  warnings: Error[];
  children?: FinishedBuild[];
  modules: Iterable<{ identifier(): string; resource?: string; buildInfo?: { assets?: object; filename?: string } }>;
}

type BuildListener = (build: FinishedBuild, rootContext: string) => void;

interface DoneHook {
  tap(options: { name: string; stage: number }, listener: (stats: { compilation: FinishedBuild }) => void): void;
}

const buildListeners = perCompiler(() => new Set<BuildListener>());

/** Calls a listener after this build and every rebuild, once however often it is added. Does nothing in a worker. */
export function afterEachBuild(loader: LoaderContext, listener: BuildListener): void {
  const compiler = rootCompiler(loader) as { hooks: { done?: DoneHook } } | undefined;
  if (!compiler || buildListeners(loader).has(listener)) return;
  buildListeners(loader).add(listener);
  const { rootContext } = loader;
  // Rspack does not see a tap on an earlier hook that is added during the build. The stage comes before any reporter.
  compiler.hooks.done?.tap({ name: "loadwright", stage: -1000 }, (stats) => listener(stats.compilation, rootContext));
}

/** The request of each module in a build and in its children, with the file's name unescaped. Extracted CSS has one too. */
export function requestsOf(build: FinishedBuild): string[] {
  const own = Array.from(build.modules, (module) => module.identifier().replace(/[\0\u200b]/g, ""));
  return [...own, ...(build.children ?? []).flatMap(requestsOf)];
}

/** The files that the modules of a build and of its children emit. */
export function emittedFilesOf(build: FinishedBuild): { file: string; resource: string }[] {
  const own = [...build.modules].flatMap(({ resource, buildInfo: { assets = {}, filename } = {} }) =>
    resource ? [...Object.keys(assets), ...(filename ? [filename] : [])].map((file) => ({ file, resource })) : [],
  );
  return [...own, ...(build.children ?? []).flatMap(emittedFilesOf)];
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
