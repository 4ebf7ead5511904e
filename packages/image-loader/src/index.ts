import { defineLoader, Diagnostic, displayPath, effectsOn, emitAsFile, isAssetModule } from "@loadwright/loader-kit";
import {
  createQueue,
  isLastLoader,
  moduleType,
  perProcess,
  readOptions,
  type LoaderContext,
} from "@loadwright/loader-kit";
import { compressRaster } from "./compress/compress-raster.ts";
import { compressSvg } from "./compress/compress-svg.ts";
import { isLegacyBitmap, isMarkup } from "./formats.ts";
import { ImageError } from "./image-error.ts";
import { withName } from "./names.ts";
import { optionsSchema, type Settings } from "./options.ts";
import { hasVariants, readQuery } from "./query.ts";
import { readRaster } from "./raster.ts";
import { emitPicture } from "./variants/emit-picture.ts";
import { svgPicture, type Picture } from "./variants/picture.ts";
import { rasterPicture } from "./variants/raster-picture.ts";
import { asksForOneFile, onlyVariant, settingsForOneFile, whyNotConverted } from "./variants/single-variant.ts";

export type { Options } from "./options.ts";
export const raw = true;

/**
 * The bundler starts every image together, and decoded they would not all fit in memory. Node has four threads for
 * the whole process, and the bundler needs one of them to read files.
 */
const sharpQueue = perProcess(() => createQueue(3));

async function compress(loader: LoaderContext, bytes: Buffer, settings: Settings): Promise<Buffer> {
  if (isLegacyBitmap(bytes)) return bytes;
  if (isMarkup(bytes)) return compressSvg(loader, bytes, settings.svgo);
  return sharpQueue()(async () => compressRaster(await readRaster(bytes, settings), settings.quality));
}

async function makePicture(loader: LoaderContext, bytes: Buffer, settings: Settings): Promise<Picture> {
  if (isMarkup(bytes)) return svgPicture(await compressSvg(loader, bytes, settings.svgo));
  return sharpQueue()(async () => rasterPicture(await readRaster(bytes, settings), settings));
}

/** `url()` and `new URL()` make an asset module of a file whatever its rule, and can use only one file. */
function isRequestedAsUrl(loader: LoaderContext): boolean {
  return isAssetModule(loader) && isLastLoader(loader) && effectsOn(loader, loader.resource, "url").type === undefined;
}

function refuseVariants(loader: LoaderContext): never {
  const obstacle = isLastLoader(loader) ? `has type: "${moduleType(loader)}"` : "has another loader after this one";
  throw new ImageError(
    isRequestedAsUrl(loader)
      ? "a URL points to one file, so its query can have only one width and one format. For more, import the image from JavaScript."
      : `several variants are exported as JavaScript, but the image's rule ${obstacle}. Give image-loader a rule of its own, with no type: it then emits plain images too.`,
  );
}

function describe(loader: LoaderContext, reason: string): Diagnostic {
  return new Diagnostic(`${displayPath(loader, loader.resourcePath)}: ${reason}`);
}

async function load(loader: LoaderContext, bytes: Buffer): Promise<Buffer | string> {
  const query = readQuery(loader.resourceQuery);
  const settings = { ...readOptions(loader, optionsSchema), ...query.options };
  // A worker may hide the type, and cannot emit a file anyway.
  const isReadAsJavaScript = isLastLoader(loader) && moduleType(loader)?.startsWith("javascript/");

  if (query.asksForVariants && isReadAsJavaScript === false && asksForOneFile(query)) {
    const narrowed = settingsForOneFile(settings, query);
    const variant = onlyVariant(await makePicture(loader, bytes, narrowed), bytes, narrowed);
    return isRequestedAsUrl(loader) ? emitAsFile(loader, variant.bytes, withName(settings, variant)) : variant.bytes;
  }
  if (query.asksForVariants || (hasVariants(settings) && !isRequestedAsUrl(loader))) {
    if (isReadAsJavaScript === false) refuseVariants(loader);
    const picture = await makePicture(loader, bytes, settings);
    const { formats = [] } = query.options;
    if (formats.length > 0 && picture.sources.length === 0) {
      loader.emitWarning(describe(loader, whyNotConverted(bytes, formats)));
    }
    return emitPicture(loader, picture, settings);
  }
  const compressed = await compress(loader, bytes, settings);
  return isReadAsJavaScript ? emitAsFile(loader, compressed, withName(settings, { width: "full" })) : compressed;
}

export default defineLoader(async (loader, { content }) => {
  try {
    return { content: await load(loader, typeof content === "string" ? Buffer.from(content) : content) };
  } catch (error) {
    throw error instanceof ImageError ? describe(loader, error.message) : error;
  }
});
