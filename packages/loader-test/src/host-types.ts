// What the harness uses of webpack and Rspack, written out so that its types need neither installed.

export interface StatsJson {
  errors?: { message: string; details?: string }[];
  warnings?: { message: string; details?: string }[];
  assets?: { name: string; info: Record<string, unknown> }[];
  modules?: { name?: string; built?: boolean }[];
  entrypoints?: Record<string, { assets?: { name: string }[] }>;
}

export interface Stats {
  toJson(options: object): StatsJson;
  compilation: {
    getAssets(): readonly { name: string; info: object }[];
    fileDependencies: Iterable<string>;
    missingDependencies: Iterable<string>;
    contextDependencies: Iterable<string>;
    buildDependencies: Iterable<string>;
  };
}

export type BuildCallback = (error: Error | null, stats?: Stats) => void;

export interface Compiler {
  outputPath: string;
  options: { output: { module?: boolean } };
  hooks: { watchRun: { tap(name: string, listener: () => void): void } };
  run(callback: BuildCallback): void;
  watch(options: object, callback: BuildCallback): { close(callback: () => void): void };
  close(callback: () => void): void;
}
