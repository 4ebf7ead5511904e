/** Spelt out, so that the published types do not need Node's. */
type FileError = Error & { code?: string };

export interface ResolveOptions {
  dependencyType?: string;
  conditionNames?: string[];
  mainFields?: string[];
  mainFiles?: string[];
  extensions?: string[];
  restrictions?: (string | RegExp)[];
  preferRelative?: boolean;
  fullySpecified?: boolean;
}

/** Rejects when nothing is found, and gives `false` for a request that is aliased to `false`. */
export type Resolver = (context: string, request: string) => Promise<string | false | undefined>;

export interface Hash {
  update(data: string | Buffer): unknown;
  digest(encoding?: string): string | Buffer;
}

export interface LoaderEntry {
  /** The path with its query, as it stands in a request. */
  request: string;
  path: string;
  query: string;
  options?: unknown;
  ident?: string | null;
}

/**
 * A function that is compared as a method is: its parameters may be narrower. So a user's callback may take webpack's or
 * Rspack's own `LoaderContext`, which has more members than ours.
 */
export type Callback<Parameters extends unknown[], Result, This = unknown> = {
  call(this: This, ...values: Parameters): Result;
}["call"];

export type Logger = Record<"error" | "warn" | "info" | "log" | "debug", Callback<unknown[], void>>;

/** The part of the documented loader context that webpack and Rspack both provide. */
export interface LoaderContext {
  resource: string;
  resourcePath: string;
  resourceQuery: string;
  resourceFragment: string;
  /** Null for a module that is no file, such as a data URI. */
  context: string | null;
  rootContext: string;
  query: unknown;
  loaders: LoaderEntry[];
  loaderIndex: number;
  remainingRequest: string;
  data: unknown;
  sourceMap?: boolean;
  hot?: boolean;
  mode?: string;
  target?: unknown;
  environment?: { templateLiteral?: boolean };
  fs: {
    readFile(file: string, callback: (error: FileError | null, content?: Buffer | string) => void): void;
    stat(file: string, callback: (error: FileError | null, stats?: { isFile(): boolean }) => void): void;
    /** Drops a file from the cache, where the file system has one. */
    purge?(file: string): void;
  };
  utils: {
    createHash(algorithm?: string): Hash;
  };
  async(): Callback<
    [error?: Error | null, content?: string | Buffer, map?: object | string | null, meta?: unknown],
    void
  >;
  cacheable(cacheable?: boolean): void;
  /** Absent under thread-loader 2, and in the contexts that some wrappers make. */
  getOptions?(): unknown;
  getResolve(options?: ResolveOptions): Resolver;
  /** Absent in a worker. */
  importModule?(request: string, options?: { publicPath?: string; baseUri?: string }): Promise<unknown>;
  /** Absent under thread-loader 3: use `loggerOf`. */
  getLogger?(name?: string): Logger;
  emitError(error: Error): void;
  emitWarning(warning: Error): void;
  emitFile(name: string, content: string | Buffer, sourceMap?: string, info?: Record<string, unknown>): void;
  addDependency(file: string): void;
  addContextDependency(folder: string): void;
  addMissingDependency(file: string): void;
  addBuildDependency(file: string): void;
}
