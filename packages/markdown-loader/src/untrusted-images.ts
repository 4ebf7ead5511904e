// Other people's text must not publish `../.env`, nor choose loaders by a `!` or a query.
import { realpath } from "node:fs/promises";
import path from "node:path";
import { unescape } from "node:querystring";
import { findHtmlAsset, relativePath, type LoaderContext } from "@loadwright/loader-kit";

const IMAGE_EXTENSION = /\.(?:a?png|avif|bmp|gif|ico|jpe?g|jxl|svg|webp)$/i;

/** A URL that fails this is not even looked up, so that the text cannot learn which other files exist. */
export function namesPlainImage(url: string): boolean {
  const name = unescape(url);
  return IMAGE_EXTENSION.test(name) && !/[!?\0]/.test(name);
}

async function isImageInProject(loader: LoaderContext, file: string): Promise<boolean> {
  // With `resolve.symlinks: false` the resolver gives the link. A virtual file has no real path.
  const [root, real] = await Promise.all([realpath(loader.rootContext), realpath(file).catch(() => file)]);
  const fromRoot = relativePath(root, real);
  return IMAGE_EXTENSION.test(real) && !fromRoot.startsWith("../") && !path.isAbsolute(fromRoot);
}

/** Whether links, aliases or the resolver's extensions take a URL to anything but an image inside the project. */
export async function leadsAstray(loader: LoaderContext, url: string): Promise<boolean> {
  const asset = await findHtmlAsset(loader, url);
  // What a plugin would answer cannot be judged.
  if (asset?.file === undefined) return asset?.unresolved === true;
  return asset.exactRequest!.includes("!") || !(await isImageInProject(loader, asset.file));
}
