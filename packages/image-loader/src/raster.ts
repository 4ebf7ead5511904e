import { messageOf } from "@loadwright/loader-kit";
import type { Metadata, Sharp, SharpOptions } from "sharp";
import { FORMATS, type Format } from "./formats.ts";
import { damaged, ImageError } from "./image-error.ts";
import type { Settings } from "./options.ts";
import { pngChunks } from "./strip/png.ts";
import { isTruncated } from "./truncation.ts";

export interface Size {
  width: number;
  height: number;
}

/** An image of pixels. Its size is that of one frame, the right way up. */
export interface Raster extends Size {
  bytes: Buffer;
  /** Undefined for one that browsers do not show, such as TIFF. */
  format: Format | undefined;
  metadata: Metadata;
  isAnimated: boolean;
  /** An APNG or an AVIF sequence, of which sharp reads only the first frame. */
  hasUnreadFrames: boolean;
  /** Its EXIF data asks for it to be turned or mirrored. */
  isTurned: boolean;
  /** Starts to decode the image, or another encoding of it: the right way up, and with all its frames. */
  open(bytes?: Buffer, options?: SharpOptions & { keepProfile?: boolean }): Sharp;
}

export async function loadSharp(): Promise<typeof import("sharp").default> {
  const { default: sharp } = await import("sharp");
  // AVIF's bytes depend on the number of threads, and so would differ from one machine to the next.
  sharp.concurrency(1);
  return sharp;
}

export function causeOf(error: unknown): string {
  return messageOf(error)
    .trim()
    .split("\n", 1)[0]!
    .replace(/[.:\s]+$/, "");
}

function formatOf({ format, compression }: Metadata): Format | undefined {
  if (format !== "heif") return Object.hasOwn(FORMATS, format) ? (format as Format) : undefined;
  if (compression === "av1") return "avif";
  throw new ImageError("HEIC cannot be read. Export the image as JPEG.");
}

function unreadable(bytes: Buffer, error: unknown): ImageError {
  if (bytes.length === 0) return damaged("the file is empty");
  if (bytes.toString("latin1", 0, 64).startsWith("version https://git-lfs")) {
    return new ImageError('this is a Git LFS pointer, and not the image. Run "git lfs pull".');
  }
  return new ImageError(`this is damaged, or no JPEG, PNG, GIF, WebP, AVIF, TIFF or SVG image (${causeOf(error)}).`);
}

function hasUnreadFrames(bytes: Buffer, format: Format | undefined): boolean {
  if (format === "png") return pngChunks(bytes).some(({ type }) => type === "acTL");
  return format === "avif" && bytes.subarray(8, bytes.readUInt32BE(0)).includes("avis");
}

/** Reads only the header, so that a small file which unpacks to a huge image is refused at no cost. */
export async function readRaster(bytes: Buffer, { maxPixels, failOn }: Settings): Promise<Raster> {
  const sharp = await loadSharp();
  let metadata: Metadata;
  try {
    metadata = await sharp(bytes, { limitInputPixels: false, failOn }).metadata();
  } catch (error) {
    throw unreadable(bytes, error);
  }
  const format = formatOf(metadata);
  if (failOn !== "none" && isTruncated(bytes, format)) throw damaged("the file ends too early");
  const frames = format && FORMATS[format].holdsAnimation ? (metadata.pages ?? 1) : 1;
  const isAnimated = frames > 1;
  // sharp cannot turn an animation.
  const isTurned = !isAnimated && (metadata.orientation ?? 1) > 1;
  const { width, height } = isTurned ? metadata.autoOrient : metadata;
  if (width * height * frames > maxPixels) {
    const size = `${width} × ${height} pixels${isAnimated ? ` in each of ${frames} frames` : ""}`;
    throw new ImageError(`the image has ${size}, past the limit of ${maxPixels}. Scale it down, or raise "maxPixels".`);
  }

  // An RGB profile stays, since sRGB would clip a wide gamut. CMYK and grey are converted by theirs.
  const isRgb = metadata.space === "srgb" || metadata.space === "rgb16";
  const input = { autoOrient: isTurned, animated: isAnimated, limitInputPixels: maxPixels, failOn };
  return {
    bytes,
    format,
    metadata,
    width,
    height,
    isAnimated,
    hasUnreadFrames: hasUnreadFrames(bytes, format),
    isTurned,
    open(encoded = bytes, { keepProfile = isRgb, ...options } = {}) {
      const image = sharp(encoded, { ...input, ...options });
      return keepProfile ? image.keepIccProfile() : image;
    },
  };
}

/** Runs a pipeline that decodes the original. */
export async function decoded<Result>(pipeline: Promise<Result>): Promise<Result> {
  try {
    return await pipeline;
  } catch (error) {
    throw damaged(causeOf(error));
  }
}
