import { isDeepStrictEqual } from "node:util";
import type { Raster } from "../raster.ts";
import { withColoursOf } from "../strip/png.ts";
import { fitsPalette, likeness, pixelsOf } from "./pixels.ts";

async function hasPixels(raster: Raster, bytes: Buffer, pixels: Buffer): Promise<boolean> {
  return likeness(pixels, await pixelsOf(raster.open(bytes))) === Infinity;
}

/** Filters help photos and harm drawings, and a palette helps only where it holds every colour. */
export async function recodePng(raster: Raster, pixels: Buffer): Promise<Buffer[]> {
  const { space } = raster.metadata;
  const encode = async (options: { adaptiveFiltering: boolean } | { palette: true; dither: 0 }): Promise<Buffer> => {
    const image = raster.open(raster.bytes, { ignoreIcc: true }).toColourspace(space);
    return withColoursOf(raster.bytes, await image.png({ compressionLevel: 9, ...options }).toBuffer());
  };
  const versions = [await encode({ adaptiveFiltering: true }), await encode({ adaptiveFiltering: false })];
  if (space !== "srgb" || !fitsPalette(pixels)) return versions;
  const indexed = await encode({ palette: true, dither: 0 });
  return (await hasPixels(raster, indexed, pixels)) ? [...versions, indexed] : versions;
}

export async function recodeGif(raster: Raster, pixels: Buffer): Promise<Buffer[]> {
  const bytes = await raster.open().gif({ dither: 0, keepDuplicateFrames: true, reuse: false }).toBuffer();
  const { delay, loop } = await raster.open(bytes).metadata();
  const keepsTime = isDeepStrictEqual(delay, raster.metadata.delay) && loop === raster.metadata.loop;
  return keepsTime && (await hasPixels(raster, bytes, pixels)) ? [bytes] : [];
}

export async function recodeLosslessWebp(raster: Raster): Promise<Buffer[]> {
  return [await raster.open().webp({ lossless: true }).toBuffer()];
}
