// The part of the plugin API that webpack and Rspack share.
import type { LoaderContext } from "@loadwright/loader-kit";

interface Hook<Values extends unknown[] = []> {
  tap(name: string, listener: (...values: Values) => void): void;
  tapPromise(options: { name: string; stage: number }, listener: (...values: Values) => Promise<void>): void;
}

interface PathSet {
  add(file: string): unknown;
}

export interface HostResolver {
  resolve(
    info: object,
    folder: string,
    request: string,
    seen: Record<"fileDependencies" | "missingDependencies" | "contextDependencies", PathSet>,
    done: (error: Error | null, resource?: string | false) => void,
  ): void;
}

export interface ResolveData {
  request: string;
  context: string;
  contextInfo: { issuer?: string };
  /** Only webpack has these two, and only webpack heeds the third. */
  dependencyType?: string;
  resolveOptions?: object;
  missingDependencies: PathSet;
}

export interface ResolvedData extends ResolveData {
  createData?: { request: string; userRequest: string; resource: string };
}

export interface ModuleFactory {
  hooks: { resolve: Hook<[ResolveData]>; afterResolve: Hook<[ResolvedData]> };
  getResolver(type: "normal", options: object): HostResolver;
}

export interface Compilation {
  fileDependencies: PathSet;
  missingDependencies: PathSet;
}

export interface CacheOptions {
  type?: string;
  name?: string;
  version?: string;
  storage?: { directory?: string };
}

export interface Compiler {
  context: string;
  options: {
    mode?: string;
    cache?: boolean | CacheOptions;
    experiments?: { cache?: boolean | CacheOptions };
    resolve: { extensions?: string[] };
  };
  modifiedFiles?: ReadonlySet<string>;
  removedFiles?: ReadonlySet<string>;
  hooks: {
    afterEnvironment: Hook;
    watchRun: Hook;
    compilation: Hook<[Compilation, { normalModuleFactory: ModuleFactory }]>;
    afterCompile: Hook<[Compilation]>;
  };
  webpack: {
    rspackVersion?: string;
    NormalModule: { getCompilationHooks(compilation: Compilation): { loader: Hook<[LoaderContext]> } };
  };
}
