import { hash } from "node:crypto";
import path from "node:path";
import { matchResource, perProcess, relativePath, relativeRequest, type LoaderContext } from "@loadwright/loader-kit";
import { isExtractionName } from "./extraction.ts";

const digest = (text: string, length: number): string => hash("sha256", text, "base64url").slice(0, length);

/** No module id or CSS condition has a backspace. style-loader's runtime splits a key at it. */
const CHAIN_SEPARATOR = "\b";

const loaderDigests = perProcess(() => new Map<string, string>());

/** CSS-in-JS tools make many sheets from one file, and tell them apart by the name before `!=!`. */
function nameOf(loader: LoaderContext): string {
  const { rootContext, resourcePath, resourceQuery, resourceFragment } = loader;
  const relative = (file: string): string => (path.isAbsolute(file) ? relativePath(rootContext, file) : file);
  const own = relative(resourcePath) + resourceQuery + resourceFragment;
  const virtual = matchResource(loader);
  return virtual && !isExtractionName(virtual.split(/[?#]/)[0]!, resourcePath) ? `${relative(virtual)}!${own}` : own;
}

function digestOfLoader(request: string): string {
  const digests = loaderDigests();
  if (!digests.has(request)) digests.set(request, digest(request, 4));
  return digests.get(request)!;
}

/**
 * Identifies a sheet in the page, whichever module brings it there: eight characters for the file, then four for this
 * loader's options and for each loader before it. A CSS Module has the earlier loaders after a separator, by which
 * style-loader knows a composed copy that `importLoaders` gave only some of them.
 */
export function sheetKey(loader: LoaderContext, isModule: boolean): string {
  const [own, ...earlier] = loader.loaders.slice(loader.loaderIndex);
  const chain = earlier.map(({ request }) => digestOfLoader(relativeRequest(loader.rootContext, request))).join("");
  const separator = isModule && chain ? CHAIN_SEPARATOR : "";
  return digest(nameOf(loader), 8) + digestOfLoader(own!.query) + separator + chain;
}
