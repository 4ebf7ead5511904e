// The part of Babel's API that the loader uses, which is the same in Babel 7 and 8. Only Babel 8 ships types.
import type { SourceMap } from "@loadwright/loader-kit";

export interface BabelOptions {
  [option: string]: unknown;
  cwd?: string;
  root?: string;
  rootMode?: string;
  envName?: string;
  configFile?: string | boolean;
  babelrc?: boolean;
  browserslistConfigFile?: string | boolean;
  caller?: Record<string, unknown>;
  sourceMaps?: boolean | string;
  plugins?: unknown[];
  presets?: unknown[];
}

/** A plugin or a preset, once Babel has loaded it. */
export interface ConfigItem {
  value: unknown;
  options?: object | false;
  dirname: string;
  name?: string;
  file?: { request: string; resolved: string };
}

export interface PartialConfig {
  options: BabelOptions;
  files?: Set<string>;
  hasFilesystemConfig(): boolean;
}

export interface BabelResult {
  code: string;
  map?: SourceMap | null;
  ast?: unknown;
  metadata?: unknown;
  sourceType?: string;
  externalDependencies?: Iterable<string>;
}

export interface Babel {
  version: string;
  loadPartialConfigSync(options: BabelOptions): PartialConfig | null;
  loadPartialConfigAsync(options: BabelOptions): Promise<PartialConfig | null>;
  loadOptionsAsync(options: BabelOptions): Promise<BabelOptions | null>;
  transformSync(source: string, options: BabelOptions): BabelResult | null;
  transformAsync(source: string, options: BabelOptions): Promise<BabelResult | null>;
  createConfigItem: (value: unknown, options: { dirname: string; type: string }) => ConfigItem;
  /** Since Babel 7.13. */
  createConfigItemAsync?: (value: unknown, options: { dirname: string; type: string }) => Promise<ConfigItem>;
}
