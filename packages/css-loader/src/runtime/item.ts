/** One piece of CSS, in the form that style-loader and the extraction plugins read. */
export type Item = [id: unknown, css: string, media?: string, map?: object, supports?: string, layer?: string] & {
  /** Identifies the sheet and its conditions in the page. */
  key?: string;
  /** The files through which it was imported, its own among them. */
  via?: string;
};

export function underConditions(css: string, media?: string, supports?: string, layer?: string): string {
  if (layer != null) css = "@layer" + (layer && " " + layer) + " {" + css + "}";
  if (media) css = "@media " + media + " {" + css + "}";
  return supports ? "@supports (" + supports + ") {" + css + "}" : css;
}
