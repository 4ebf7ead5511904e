import { directReader, fixLostUrls, mayBeExtracted, type Edit, type LoaderContext } from "@loadwright/loader-kit";
import { escapeText } from "./escape-text.ts";

/** Whether the CSS may be joined to other sheets in a file, with no loader on the way that could trip on an escape. */
function goesStraightIntoFile(loader: LoaderContext): boolean {
  const reader = directReader(loader);
  return reader === "built-in" || (reader !== undefined && mayBeExtracted(loader));
}

/** None where a loader follows that may read the text: that one gets it as Sass wrote it. */
export async function editsFor(loader: LoaderContext, css: string, meta: unknown, hasMap: boolean): Promise<Edit[]> {
  const escapes = goesStraightIntoFile(loader) ? escapeText(css) : [];
  const urls = await fixLostUrls(loader, css, meta, hasMap);
  // A string in image-set() may be among both.
  const byStart = new Map([...escapes, ...urls].map((edit) => [edit.start, edit]));
  return [...byStart.values()].sort((a, b) => a.start - b.start);
}
