// Less ships no types. These are the parts of its API that the loader uses.

export interface LoadedFile {
  filename: string;
  contents: string | Buffer;
}

export interface LoadFailure {
  type: string;
  message: string;
}

export interface LoadOptions {
  ext?: string;
  paths?: string[] | false;
  prefixes?: string[];
  rawBuffer?: boolean;
  syncImport?: boolean;
  mime?: string;
}

export interface FileManager {
  supports(filename: string): boolean;
  supportsSync(filename: string): boolean;
  /** What goes before the relative URLs of a file in `folder`. */
  pathDiff(folder: string, entryFolder: string): string;
  loadFile(filename: string, folder: string, options: LoadOptions, environment: unknown): unknown;
  loadFileSync(filename: string, folder: string, options: LoadOptions, environment: unknown): unknown;
}

export type LessFunction = (this: unknown, ...values: unknown[]) => unknown;

export interface FunctionRegistry {
  add(name: string, implementation: LessFunction): void;
  getLocalFunctions(): Record<string, LessFunction>;
}

export interface PluginManager {
  fileManagers: FileManager[];
  addFileManager(manager: FileManager): void;
  /** `filename` and `registry` are given for a `@plugin`. */
  addPlugin(plugin: Plugin, filename?: string, registry?: FunctionRegistry): void;
  addPreProcessor(processor: { process(text: string): string }, priority: number): void;
  addVisitor(visitor: { isPreEvalVisitor: boolean; run(): void }): void;
  webpackLoaderContext?: unknown;
}

export interface Plugin {
  install(less: Less, manager: PluginManager, functions: FunctionRegistry): void;
}

/** See https://lesscss.org/usage/#less-options, in camel case. */
export interface LessOptions {
  [option: string]: unknown;
  paths?: string[];
  plugins?: object[] | false;
  sourceMap?: boolean | object;
}

export type LogLevel = "error" | "warn" | "info" | "debug";
export type LogListener = Partial<Record<LogLevel, (message: string) => void>>;

export interface Rendered {
  css: string;
  map?: string;
  imports: string[];
}

export interface Less {
  render(text: string, options: LessOptions): Promise<Rendered>;
  FileManager: new () => FileManager;
  logger: { addListener(listener: LogListener): void; removeListener(listener: LogListener): void };
}
