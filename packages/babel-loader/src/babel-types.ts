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

/** A plugin that is ready to run. */
export interface Plugin {
  key: string;
  options: Record<string, unknown>;
  visitor: Record<string, unknown>;
  manipulateOptions?: (options: BabelOptions, parserOptions: { plugins: unknown[] }) => void;
  pre?: unknown;
  post?: unknown;
  parserOverride?: unknown;
  generatorOverride?: unknown;
}

/** The parts of a parsed file's nodes that are looked at. */
export interface SyntaxNode {
  type: string;
  start: number;
  end: number;
  name?: string;
  kind?: string;
  flags?: string;
  key?: SyntaxNode;
  importKind?: string;
  exportKind?: string;
  abstract?: boolean;
  computed?: boolean;
  declare?: boolean;
  static?: boolean;
  source?: { value: string } | null;
  id?: SyntaxNode | null;
  left?: SyntaxNode;
  local?: SyntaxNode;
  value?: SyntaxNode | null;
  declaration?: SyntaxNode | null;
  body?: SyntaxNode | SyntaxNode[];
  declarations?: SyntaxNode[];
  decorators?: SyntaxNode[] | null;
  params?: SyntaxNode[];
  specifiers?: SyntaxNode[];
  expression?: SyntaxNode;
  right?: SyntaxNode;
  property?: SyntaxNode;
  callee?: SyntaxNode;
  tag?: SyntaxNode;
  properties?: SyntaxNode[];
  members?: SyntaxNode[];
  initializer?: SyntaxNode | null;
  openingElement?: { attributes: { type: string; name?: { name: unknown } }[] };
  children?: unknown[];
  finalizer?: SyntaxNode | null;
  generator?: boolean;
  async?: boolean;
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
  /** The object that plugins know as `file.opts`. */
  options?: object;
}

export type TreeCache = WeakMap<object, unknown>;

export interface Babel {
  version: string;
  traverse?: { cache?: { path?: TreeCache; scope?: TreeCache } };
  loadPartialConfigSync(options: BabelOptions): PartialConfig | null;
  loadPartialConfigAsync(options: BabelOptions): Promise<PartialConfig | null>;
  types: { traverseFast(node: SyntaxNode, visit: (node: SyntaxNode) => void): void };
  parseSync(source: string, options: BabelOptions): { program: SyntaxNode };
  loadOptionsSync(options: BabelOptions): BabelOptions | null;
  loadOptionsAsync(options: BabelOptions): Promise<BabelOptions | null>;
  transformSync(source: string, options: BabelOptions): BabelResult | null;
  transformAsync(source: string, options: BabelOptions): Promise<BabelResult | null>;
  createConfigItem: (value: unknown, options: { dirname: string; type: string }) => ConfigItem;
  /** Since Babel 7.13. */
  createConfigItemAsync?: (value: unknown, options: { dirname: string; type: string }) => Promise<ConfigItem>;
}
