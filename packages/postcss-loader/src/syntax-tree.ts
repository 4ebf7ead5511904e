// Loaders that work with PostCSS hand its tree on in `meta.ast`, which saves the next one from parsing.
import { currentCompilation, isObject, offerUrlOrigins, type LoaderContext } from "@loadwright/loader-kit";
import type { Result, Root } from "postcss";
import { mapOfResult } from "./source-map.ts";

/** The tree of the loader before, if a PostCSS of the same major and no older made it. */
export function incomingTree(meta: unknown, ownVersion: string): Root | undefined {
  const { type, version, root } = isObject(meta) && isObject(meta.ast) ? meta.ast : {};
  if (type !== "postcss" || typeof version !== "string" || parseInt(version) !== parseInt(ownVersion)) return undefined;
  return version.localeCompare(ownVersion, "en", { numeric: true }) >= 0 ? (root as Root | undefined) : undefined;
}

/** The other files that plugins such as postcss-import took nodes from. */
function inlinedFiles({ root }: Result, from: string): string[] {
  const files = new Set<string>();
  root.walk(({ source }) => void files.add(source?.input.file ?? from));
  files.delete(from);
  return [...files];
}

/** The tree for the next loader, and for css-loader the way to the files that wrote the URLs in it. */
export async function metaFor(
  loader: LoaderContext,
  incoming: unknown,
  result: Result,
  from: string,
): Promise<object | undefined> {
  const { root, css, processor } = result;
  const files = inlinedFiles(result, from);
  // An offer keeps the tree alive until the build ends, so a sheet that inlined nothing offers no text.
  const origins = await offerUrlOrigins(loader, incoming, {
    css: files.length > 0 ? css : "",
    files,
    mapped() {
      const mapped = root.toResult({ to: from, map: { inline: false, annotation: false, sourcesContent: false } });
      return { css: mapped.css, map: mapOfResult(mapped, from)! };
    },
  });
  // Out of a worker the tree would come as JSON. A map made from it anew would lose the paths that ours has corrected.
  if (!currentCompilation(loader) || result.map) return origins;
  return { ...origins, ast: { type: "postcss", version: processor.version, root } };
}
