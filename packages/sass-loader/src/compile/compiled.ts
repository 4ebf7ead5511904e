import type { MappedCss, SourceMap } from "@loadwright/loader-kit";

export interface Compiled {
  css: string;
  /** The files that Sass loaded. */
  files: string[];
  map: SourceMap | undefined;
  /**
   * The CSS with a declaration per line and a map, compiled again if need be. In compressed output, Sass leaves out a
   * mapping whose line number is that of the one before, even if its file is another.
   */
  mapped: () => Promise<MappedCss>;
}
