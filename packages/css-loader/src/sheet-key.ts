import { hash } from "node:crypto";
import { relativePath, type LoaderContext } from "@loadwright/loader-kit";

const digest = (text: string, length: number): string => hash("sha256", text, "base64url").slice(0, length);

/**
 * Identifies a sheet in the page, whichever module brings it there. The first eight characters stand for the file,
 * and the rest for the loaders that made the text. A CSS Module counts as one sheet whatever ran before this loader,
 * so that it is injected once even if `importLoaders` gives its composed copy fewer loaders.
 */
export function sheetKey(loader: LoaderContext, isModule: boolean): string {
  const { rootContext, loaderIndex } = loader;
  const chain = loader.loaders.slice(loaderIndex, isModule ? loaderIndex + 1 : undefined);
  const requests = chain.map(({ request }, index) =>
    index === 0 ? chain[0]!.query : loader.utils.contextify(rootContext, request),
  );
  return (
    digest(relativePath(rootContext, loader.resourcePath) + loader.resourceQuery + loader.resourceFragment, 8) +
    digest(requests.join("!"), 4)
  );
}
