import { hash } from "node:crypto";
import path from "node:path";
import { matchResource, relativePath, relativeRequest, type LoaderContext } from "@loadwright/loader-kit";

const digest = (text: string, length: number): string => hash("sha256", text, "base64url").slice(0, length);

const chainDigests = new Map<string, string>();

/** CSS-in-JS tools make many sheets from one file, and tell them apart by the name before `!=!`. */
function nameOf(loader: LoaderContext): string {
  const { rootContext, resourcePath, resourceQuery, resourceFragment } = loader;
  const relative = (file: string): string => (path.isAbsolute(file) ? relativePath(rootContext, file) : file);
  const own = relative(resourcePath) + resourceQuery + resourceFragment;
  const virtual = matchResource(loader);
  // The extraction plugins put the file's own path there.
  return virtual && !/^$|^[?#]|^\.webpack\[/.test(virtual.replace(resourcePath, ""))
    ? `${relative(virtual)}!${own}`
    : own;
}

/**
 * Identifies a sheet in the page, whichever module brings it there. The first eight characters stand for the file,
 * and the rest for the loaders that made the text. A CSS Module counts as one sheet whatever ran before this loader,
 * so that it is injected once even if `importLoaders` gives its composed copy fewer loaders.
 */
export function sheetKey(loader: LoaderContext, isModule: boolean): string {
  const { rootContext, loaderIndex } = loader;
  const chain = loader.loaders.slice(loaderIndex, isModule ? loaderIndex + 1 : undefined);
  const requests = chain.map(({ request }, index) =>
    index === 0 ? chain[0]!.query : relativeRequest(rootContext, request),
  );
  const chainText = requests.join("!");
  if (!chainDigests.has(chainText)) chainDigests.set(chainText, digest(chainText, 4));
  return digest(nameOf(loader), 8) + chainDigests.get(chainText)!;
}
