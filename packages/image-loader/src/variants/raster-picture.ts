import type { Sharp } from "sharp";
import { compressRaster } from "../compress/compress-raster.ts";
import { FORMATS, type Format } from "../formats.ts";
import { ImageError } from "../image-error.ts";
import type { Settings } from "../options.ts";
import { causeOf, decoded, type Raster } from "../raster.ts";
import { withColoursOf, withGammaOf } from "../strip/png.ts";
import { isLosslessWebp } from "../strip/webp.ts";
import type { Picture, Variant } from "./picture.ts";

const PLACEHOLDER_SIZE = 16;

function encoder(image: Sharp, raster: Raster, format: Format, quality: number | undefined): Sharp {
  switch (format) {
    case "jpeg":
      return image.jpeg({ quality: quality ?? 85, mozjpeg: true });
    case "avif":
      return image.avif({ quality: quality ?? 60 });
    case "webp": {
      const lossless = quality === undefined && raster.format === "webp" && isLosslessWebp(raster.bytes);
      return image.webp({ quality: quality ?? 82, smartSubsample: true, lossless });
    }
    case "png":
      return image.png({ compressionLevel: 9, adaptiveFiltering: true, palette: raster.metadata.isPalette });
    case "gif":
      return image.gif({ keepDuplicateFrames: true });
  }
}

async function variantOf(raster: Raster, format: Format, width: number, { quality }: Settings): Promise<Variant> {
  const isOwnFormat = format === raster.format;
  const height = Math.max(1, Math.round((raster.height * width) / raster.width));
  const described = { width, height, extension: isOwnFormat ? undefined : FORMATS[format].extension };
  // Compressing may leave the orientation as a tag, which every browser obeys only in a JPEG.
  const mustTurn = raster.isTurned && format !== "jpeg" && !raster.hasUnreadFrames;
  if (isOwnFormat && width === raster.width && !mustTurn)
    return { ...described, bytes: await compressRaster(raster, quality) };

  const copyColours = raster.metadata.channels >= 3 ? withColoursOf : withGammaOf;
  try {
    const bytes = await encoder(
      raster.open().resize(width, height, { fit: "fill" }),
      raster,
      format,
      quality,
    ).toBuffer();
    return { ...described, bytes: isOwnFormat && format === "png" ? copyColours(raster.bytes, bytes) : bytes };
  } catch (error) {
    throw new ImageError(`the image cannot be written as ${format} of ${width} × ${height} pixels: ${causeOf(error)}.`);
  }
}

async function placeholderOf(raster: Raster): Promise<string> {
  const bytes = await raster
    .open(raster.bytes, { animated: false, keepProfile: false })
    .resize(PLACEHOLDER_SIZE, PLACEHOLDER_SIZE, { fit: "inside", withoutEnlargement: true })
    .webp({ quality: 80, alphaQuality: 50, smartSubsample: true })
    .toBuffer();
  return `data:image/webp;base64,${bytes.toString("base64")}`;
}

/** Decodes every frame in full, and so also finds damage, which a scaled decoding can miss. */
async function isTransparent(raster: Raster): Promise<boolean> {
  const alpha = await raster.open().ensureAlpha().extractChannel("alpha").raw().toBuffer();
  return alpha.some((value) => value < 255);
}

export async function rasterPicture(raster: Raster, settings: Settings): Promise<Picture> {
  const transparent = await decoded(isTransparent(raster));
  const asked = raster.hasUnreadFrames || !settings.widths?.length ? [raster.width] : settings.widths;
  const widths = [...new Set(asked.map((width) => Math.min(width, raster.width)))].sort((a, b) => a - b);
  const formats = [...new Set(settings.formats?.map((format) => (format === "jpg" ? "jpeg" : format)))].filter(
    (format) =>
      !raster.hasUnreadFrames &&
      (FORMATS[format].holdsAnimation || !raster.isAnimated) &&
      (FORMATS[format].holdsTransparency || !transparent),
  );
  const ownFormat = raster.format ?? (transparent ? "png" : "jpeg");

  const byFormat = new Map<Format, Variant[]>();
  for (const format of new Set([ownFormat, ...formats])) {
    const variants: Variant[] = [];
    for (const width of widths) variants.push(await variantOf(raster, format, width, settings));
    byFormat.set(format, variants);
  }
  return {
    fallback: byFormat.get(ownFormat)!,
    sources: formats.map((format) => ({ type: `image/${format}`, variants: byFormat.get(format)! })),
    placeholder: await placeholderOf(raster),
  };
}
