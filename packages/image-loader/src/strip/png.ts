import { crc32 } from "node:zlib";
import { damaged } from "../image-error.ts";

export interface PngChunk {
  type: string;
  /** With its length, type and checksum. */
  bytes: Buffer;
}

const SIGNATURE_LENGTH = 8;
const COLOUR_CHUNKS = new Set(["gAMA", "cHRM", "sRGB", "iCCP", "cICP", "mDCV", "cLLI"]);
const PIXEL_CHUNKS = new Set(["IHDR", "PLTE", "tRNS", "IDAT", "acTL", "fcTL", "fdAT", "IEND"]);

export function pngChunks(png: Buffer): PngChunk[] {
  const chunks: PngChunk[] = [];
  for (let at = SIGNATURE_LENGTH; chunks.at(-1)?.type !== "IEND";) {
    const end = at + 12 + (at + 4 <= png.length ? png.readUInt32BE(at) : 0);
    if (end > png.length) throw damaged("the file ends too early");
    const [type, bytes] = [png.toString("latin1", at + 4, at + 8), png.subarray(at, end)];
    // The decoder never looks at the later frames of an animation.
    if (type === "fdAT" && crc32(bytes.subarray(4, -4)) !== png.readUInt32BE(end - 4)) {
      throw damaged("a frame has a wrong checksum");
    }
    chunks.push({ type, bytes });
    at = end;
  }
  return chunks;
}

function exifChunk(exif: Buffer): PngChunk {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from("eXIf"), exif, Buffer.alloc(4)]);
  bytes.writeUInt32BE(exif.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return { type: "eXIf", bytes };
}

const colourChunks = (png: Buffer): PngChunk[] => pngChunks(png).filter(({ type }) => COLOUR_CHUNKS.has(type));

function pixelsWith(png: Buffer, further: readonly PngChunk[]): Buffer {
  const [header, ...rest] = pngChunks(png).filter(({ type }) => PIXEL_CHUNKS.has(type));
  return Buffer.concat([
    png.subarray(0, SIGNATURE_LENGTH),
    ...[header!, ...further, ...rest].map(({ bytes }) => bytes),
  ]);
}

export function stripPng(png: Buffer, exif: Buffer | undefined): Buffer {
  return pixelsWith(png, [...colourChunks(png), ...(exif ? [exifChunk(exif)] : [])]);
}

/** sharp drops gamma and the like, which browsers obey. */
export function withColoursOf(original: Buffer, png: Buffer): Buffer {
  return pixelsWith(png, colourChunks(original));
}

/** As `withColoursOf`, for a grey image that sharp has written in colour. It has then applied any ICC profile. */
export function withGammaOf(original: Buffer, png: Buffer): Buffer {
  return colourChunks(original).some(({ type }) => type === "iCCP") ? png : withColoursOf(original, png);
}
