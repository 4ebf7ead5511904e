import type { Format } from "../formats.ts";
import { ImageError } from "../image-error.ts";
import { decoded, type Raster } from "../raster.ts";
import { stripMetadata } from "../strip/strip-metadata.ts";
import { isLosslessWebp } from "../strip/webp.ts";
import { recodeGif, recodeLosslessWebp, recodePng } from "./lossless.ts";
import { recodeLossy } from "./lossy.ts";
import { pixelsOf } from "./pixels.ts";

async function recode(raster: Raster, format: Format, pixels: Buffer, quality: number | undefined): Promise<Buffer[]> {
  if (raster.hasUnreadFrames) return [];
  if (format === "png") return recodePng(raster, pixels);
  if (format === "gif") return recodeGif(raster, pixels);
  if (format === "webp" && isLosslessWebp(raster.bytes)) return recodeLosslessWebp(raster);
  // These are compact already, and slow to encode.
  if ((format === "avif" || raster.isAnimated) && quality === undefined) return [];
  const bytes = await recodeLossy(raster, pixels, quality);
  return bytes ? [bytes] : [];
}

/** The smallest version of an image that looks the same. It is never larger than the original. */
export async function compressRaster(raster: Raster, quality: number | undefined): Promise<Buffer> {
  const { format, bytes, metadata, isTurned } = raster;
  if (!format) {
    throw new ImageError(`browsers do not show ${metadata.format.toUpperCase()}. Import it with ?formats=webp.`);
  }
  const pixels = await decoded(pixelsOf(raster.open()));
  const stripped = stripMetadata(raster, format);
  const [smallest] = (await recode(raster, format, pixels, quality)).sort((a, b) => a.length - b.length);
  // Turned pixels are right in every program, and so better than a tag even where the tag would be smaller.
  return smallest && smallest.length <= (isTurned ? bytes.length : stripped.length - 1) ? smallest : stripped;
}
