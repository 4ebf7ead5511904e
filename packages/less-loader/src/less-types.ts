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
  paths?: string[];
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

export interface PluginManager {
  addFileManager(manager: FileManager): void;
  webpackLoaderContext?: unknown;
}

export interface Plugin {
  install(less: Less, manager: PluginManager, functions: unknown): void;
}

/** See https://lesscss.org/usage/#less-options, in camel case. */
export interface LessOptions {
  [option: string]: unknown;
  paths?: string[];
  plugins?: object[];
  sourceMap?: boolean | object;
}

export type LogListener = Partial<Record<"error" | "warn" | "info" | "debug", (message: string) => void>>;

export interface Less {
  render(text: string, options: LessOptions): Promise<{ css: string; map?: string; imports: string[] }>;
  FileManager: new () => FileManager;
  logger: { addListener(listener: LogListener): void; removeListener(listener: LogListener): void };
}
