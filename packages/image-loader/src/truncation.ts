// Decoders show the frames of a truncated animation that are complete, and say nothing about the rest.
import type { Format } from "./formats.ts";

const [GIF_EXTENSION, GIF_IMAGE] = [0x21, 0x2c];

const colourTableLength = (flags = 0): number => (flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0);

/** Many old GIFs lack only the closing byte, and lose nothing by it. */
function isTruncatedGif(gif: Buffer): boolean {
  let at = 13 + colourTableLength(gif[10]);
  let awaitsImage = false;
  while (gif[at] === GIF_EXTENSION || gif[at] === GIF_IMAGE) {
    awaitsImage = gif[at] === GIF_EXTENSION && gif[at + 1] === 0xf9;
    at += gif[at] === GIF_EXTENSION ? 2 : 11 + colourTableLength(gif[at + 9]);
    while (gif[at]) at += gif[at]! + 1;
    if (++at > gif.length) return true;
  }
  return awaitsImage && at === gif.length;
}

function isTruncatedAvif(avif: Buffer): boolean {
  for (let at = 0; at + 16 <= avif.length;) {
    const short = avif.readUInt32BE(at);
    const length = short === 1 ? Number(avif.readBigUInt64BE(at + 8)) : short;
    if (length < 8) return false;
    if (at + length > avif.length) return ["mdat", "moov"].includes(avif.toString("latin1", at + 4, at + 8));
    at += length;
  }
  return false;
}

/** Whether the file ends inside one of its blocks. The decoder notices that in a JPEG, and `pngChunks` in a PNG. */
export function isTruncated(bytes: Buffer, format: Format | undefined): boolean {
  if (format === "gif") return isTruncatedGif(bytes);
  if (format === "webp") return 8 + bytes.readUInt32LE(4) > bytes.length + 1;
  return format === "avif" && isTruncatedAvif(bytes);
}
