import type { Edit, LoaderContext } from "@loadwright/loader-kit";
import type { Compiled } from "../compile/compiled.ts";
import { escapeText } from "./escape-text.ts";
import { goesStraightIntoFile } from "./later-loaders.ts";
import { mendLostUrls } from "./lost-urls.ts";

/** None where a loader follows that may read the text: that one gets it as Sass wrote it. */
export async function editsFor(loader: LoaderContext, compiled: Compiled): Promise<Edit[]> {
  const escapes = goesStraightIntoFile(loader) ? escapeText(compiled.css) : [];
  const urls = await mendLostUrls(loader, compiled);
  // A string in image-set() may be among both.
  const byStart = new Map([...escapes, ...urls].map((edit) => [edit.start, edit]));
  return [...byStart.values()].sort((a, b) => a.start - b.start);
}
