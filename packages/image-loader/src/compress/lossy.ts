import type { Raster } from "../raster.ts";
import { likeness, pixelsOf } from "./pixels.ts";

/** The least likeness to the original, in decibels, that counts as no visible loss. */
const FAITHFUL = 36;

const RISING_QUALITIES = [85, 92, 97];
const FALLING_QUALITIES = [75, 65, 50];

/** A smaller saving is not worth another generation of loss. */
const WORTHWHILE_SHARE = 0.95;

function encode(raster: Raster, quality: number): Promise<Buffer> {
  const { format, metadata } = raster;
  if (format === "webp") return raster.open().webp({ quality, smartSubsample: true }).toBuffer();
  if (format === "avif") return raster.open().avif({ quality }).toBuffer();
  const chromaSubsampling = metadata.chromaSubsampling?.startsWith("4:2:0") ? "4:2:0" : "4:4:4";
  const image = metadata.space === "b-w" ? raster.open().toColourspace("b-w") : raster.open();
  return image.jpeg({ quality, chromaSubsampling, mozjpeg: true }).toBuffer();
}

/** The image at the lowest quality that looks the same, or at the given one. Undefined if that saves nothing. */
export async function recodeLossy(
  raster: Raster,
  pixels: Buffer,
  givenQuality: number | undefined,
): Promise<Buffer | undefined> {
  if (givenQuality !== undefined) return encode(raster, givenQuality);
  const fits = ({ length }: Buffer): boolean =>
    length <= raster.bytes.length * (raster.isTurned ? 1 : WORTHWHILE_SHARE);
  const isFaithful = async (bytes: Buffer): Promise<boolean> =>
    likeness(pixels, await pixelsOf(raster.open(bytes))) >= FAITHFUL;

  for (const quality of RISING_QUALITIES) {
    const bytes = await encode(raster, quality);
    if (!fits(bytes)) break;
    if (await isFaithful(bytes)) return bytes;
  }
  // A photo that was already saved small can be turned only at a quality near its own.
  for (const quality of raster.isTurned ? FALLING_QUALITIES : []) {
    const bytes = await encode(raster, quality);
    if (fits(bytes)) return (await isFaithful(bytes)) ? bytes : undefined;
  }
  return undefined;
}
