import { defineLoader, Diagnostic, displayPath, effectsOn, emitAsFile, isAssetModule } from "@loadwright/loader-kit";
import { isLastLoader, moduleType, readOptions, type LoaderContext } from "@loadwright/loader-kit";
import { compressRaster } from "./compress/compress-raster.ts";
import { compressSvg } from "./compress/compress-svg.ts";
import { isLegacyBitmap, isMarkup } from "./formats.ts";
import { ImageError } from "./image-error.ts";
import { withName } from "./names.ts";
import { optionsSchema, type Settings } from "./options.ts";
import { hasVariants, readQuery } from "./query.ts";
import { readRaster } from "./raster.ts";
import { takeTurn } from "./take-turns.ts";
import { emitPicture } from "./variants/emit-picture.ts";
import type { Picture } from "./variants/picture.ts";
import { rasterPicture } from "./variants/raster-picture.ts";
import { svgPicture } from "./variants/svg-picture.ts";

export type { Options } from "./options.ts";
export const raw = true;

async function compress(loader: LoaderContext, bytes: Buffer, settings: Settings): Promise<Buffer> {
  if (isLegacyBitmap(bytes)) return bytes;
  if (isMarkup(bytes)) return compressSvg(loader, bytes, settings.svgo);
  return takeTurn(async () => compressRaster(await readRaster(bytes, settings), settings.quality));
}

async function makePicture(loader: LoaderContext, bytes: Buffer, settings: Settings): Promise<Picture> {
  if (isMarkup(bytes)) return svgPicture(await compressSvg(loader, bytes, settings.svgo));
  return takeTurn(async () => rasterPicture(await readRaster(bytes, settings), settings));
}

/** `url()` and `new URL()` make an asset module of a file whatever its rule, and can use only one file. */
function isRequestedAsUrl(loader: LoaderContext): boolean {
  return isAssetModule(loader) && isLastLoader(loader) && effectsOn(loader, loader.resource, "url").type === undefined;
}

function refuseVariants(loader: LoaderContext): never {
  const obstacle = isLastLoader(loader) ? `has type: "${moduleType(loader)}"` : "has another loader after this one";
  throw new ImageError(
    isRequestedAsUrl(loader)
      ? "a URL stands for one file, so it cannot have variants. Drop the query, or import the image from JavaScript."
      : `variants are exported as JavaScript, but the image's rule ${obstacle}. Give image-loader a rule of its own, with no type: it then emits plain images too.`,
  );
}

async function load(loader: LoaderContext, bytes: Buffer): Promise<Buffer | string> {
  const query = readQuery(loader.resourceQuery);
  const settings = { ...readOptions(loader, optionsSchema), ...query.options };
  // A worker may hide the type, and cannot emit a file anyway.
  const isReadAsJavaScript = isLastLoader(loader) && moduleType(loader)?.startsWith("javascript/");

  if (query.asksForVariants || (hasVariants(settings) && !isRequestedAsUrl(loader))) {
    if (isReadAsJavaScript === false) refuseVariants(loader);
    return emitPicture(loader, await makePicture(loader, bytes, settings), settings);
  }
  const compressed = await compress(loader, bytes, settings);
  return isReadAsJavaScript ? emitAsFile(loader, compressed, withName(settings, { width: "full" })) : compressed;
}

export default defineLoader(async (loader, { content }) => {
  try {
    return { content: await load(loader, typeof content === "string" ? Buffer.from(content) : content) };
  } catch (error) {
    if (!(error instanceof ImageError)) throw error;
    throw new Diagnostic(`${displayPath(loader, loader.resourcePath)}: ${error.message}`);
  }
});
