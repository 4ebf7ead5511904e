import type { LoaderContext } from "../host/loader-context.ts";
import type { LoaderResult } from "../loader/define-loader.ts";
import { applyEdits, mapEdits } from "../text/source-maps.ts";
import { mendLostUrls } from "./lost-urls.ts";

/** A loader's result after `mendLostUrls`. A changed text loses its `meta`, which can hold a syntax tree. */
export async function withLostUrlsMended(
  loader: LoaderContext,
  result: LoaderResult & { content: string },
): Promise<LoaderResult> {
  const { content: source, map, meta } = result;
  const edits = await mendLostUrls(loader, source, meta);
  if (edits.length === 0) return result;
  return {
    content: applyEdits(source, edits),
    map: map && mapEdits({ source, map }, edits, loader.resourcePath),
  };
}
