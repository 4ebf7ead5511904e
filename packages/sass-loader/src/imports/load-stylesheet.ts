import { fileURLToPath } from "node:url";
import { decodeText, STYLESHEET_DECODING, type LoaderContext } from "@loadwright/loader-kit";
import type { ImporterResult } from "sass";
import { MAX_BYTES } from "../limits.ts";
import { syntaxOf } from "../settings/entry-file.ts";

/** A file as an importer gives it. `texts` keeps it, so that a warning about its encoding is given once. */
export function loadStylesheet(
  loader: LoaderContext,
  url: URL,
  texts: Map<string, string>,
  read: (file: string) => Buffer | string,
): ImporterResult {
  const file = fileURLToPath(url);
  if (!texts.has(file))
    texts.set(file, decodeText(loader, read(file), { ...STYLESHEET_DECODING, file, maxBytes: MAX_BYTES }));
  return { contents: texts.get(file)!, syntax: syntaxOf(file), sourceMapUrl: url };
}
