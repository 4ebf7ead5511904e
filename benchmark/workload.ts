import type { Configuration, WebpackPluginInstance } from "webpack";

export type Bundler = "webpack" | "rspack";

/** Whose loaders build it. "fast" is ours in fast mode. The floor is the least that any loader can do. */
export type Side = "published" | "ours" | "fast" | "floor" | "built-in";

export type Files = Record<string, string>;

export type ExtractPlugin = (new () => WebpackPluginInstance) & { loader: string };

export interface Setting {
  side: Side;
  bundler: Bundler;
  /** The project's folder. */
  dir: string;
  loadExtractPlugin: () => ExtractPlugin;
}

/** Runs in Chromium, in a page that has loaded the build, and gives true if the output is right. */
export type Check = () => boolean | Promise<boolean>;

export interface Workload {
  title: string;
  files: (scale: number) => Files;
  /** Laid over a development build with no cache and no `devtool`. */
  config: (setting: Setting) => Configuration;
  check: Check;
  /** The check for the floor, where that does not export each file's text. */
  floorCheck?: Check;
  /** Further sides to build. */
  beside?: Side[];
  /** A file to edit in watch mode. The time is then that of a rebuild. */
  edit?: string;
  /** Each side builds once before it is timed, to fill its cache. */
  isWarm?: boolean;
  /** Text of the error that the build must fail with. */
  error?: string;
}

/** What one build's process prints. */
export interface BuildReport {
  errors: string[];
  peakMb: number;
  rebuildMs?: number;
}
