import path from "node:path";
import { moduleFolder, type LoaderContext } from "@loadwright/loader-kit";
import type { MapComment } from "./find-comment.ts";
import { MAX_BYTES } from "./limits.ts";
import { placesOfMap } from "./locate.ts";
import { from, MapFault } from "./map-fault.ts";
import { parseMap, type ParsedMap } from "./parse-map.ts";
import { fromFile, readFirst } from "./read-file.ts";
import { schemeOf, textOfDataUrl } from "./urls.ts";

export interface LoadedMap extends ParsedMap {
  /** Where its relative sources start. */
  folder: string;
}

export async function loadMap(loader: LoaderContext, comment: MapComment, codeLength: number): Promise<LoadedMap> {
  const { url, wholeText } = comment;
  const folder = moduleFolder(loader);
  if (schemeOf(url) === "data:") {
    if (wholeText.length > MAX_BYTES) throw new MapFault(from(url), `it is larger than ${MAX_BYTES / 2 ** 20} MB.`);
    // JSON that is not escaped has quotes and spaces, and base64 has neither.
    const text = textOfDataUrl(url.includes("{") ? wholeText : url);
    return { ...(await parseMap(text, () => from(url), codeLength)), folder };
  }
  const { file, text } = await readFirst(loader, placesOfMap(loader, comment, folder));
  return { ...(await parseMap(text, () => fromFile(loader, file), codeLength)), folder: path.dirname(file) };
}
