import { crc32, deflateSync } from "node:zlib";
import sharp from "sharp";

/** Stands in every kind of metadata, where a camera would write the place. */
export const PLACE = "Secret Street";
export const EXIF = { IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 3230/100", GPSMapDatum: PLACE } };
export const XMP = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description xmlns:exif="http://ns.adobe.com/exif/1.0/" exif:GPSLatitude="${PLACE}"/></rdf:RDF></x:xmpmeta>`;

export function drawn(width, height, pixelAt, frames = 1) {
  const pixels = Array.from({ length: width * height * frames }, (_, index) =>
    pixelAt(index % width, Math.floor(index / width) % height, Math.floor(index / width / height)),
  );
  const raw = { width, height: height * frames, channels: pixels[0].length, ...(frames > 1 && { pageHeight: height }) };
  return sharp(Buffer.from(pixels.flat()), { raw });
}

const grain = (x, y) => (Math.imul(x * 7919 + y * 104_729, 2_654_435_761 + x * y) >>> 16) & 255;

/** Red on the left and blue on the right, with a little grain. */
export const photo = (width = 96, height = 64) =>
  drawn(width, height, (x, y) => [230 - (200 * x) / width, 60 + y + (grain(x, y) % 4), 30 + (200 * x) / width]);
export const noise = (width = 48, height = 32) =>
  drawn(width, height, (x, y) => [grain(x, y), grain(y, x), grain(x + y, x)]);
export const flat = (background) => sharp({ create: { width: 32, height: 32, channels: 3, background } });

/** Clear on the left, and more opaque to the right. */
export const glass = () => drawn(32, 32, (x, y) => [200, y * 8, 40, x < 8 ? 0 : x * 8]);

export const TIMING = { delay: [100, 200, 300], loop: 2 };
export const animation = () => drawn(32, 16, (x, _, frame) => (x >> 3 === frame ? [255, 0, 0] : [0, 0, 255]), 3);

const words = (...values) =>
  Buffer.concat(values.map((value) => Buffer.from(value.toString(16).padStart(8, "0"), "hex")));

export function pngChunk(type, ...data) {
  const body = Buffer.concat([type, ...data].map((part) => Buffer.from(part)));
  return Buffer.concat([words(body.length - 4), body, words(crc32(body))]);
}

export const withChunks = (png, ...chunks) => Buffer.concat([png.subarray(0, 33), ...chunks, png.subarray(33)]);

/** A PNG of the given stated size. Only one of a single pixel has all its data. */
export function handMadePng(width, height, before = [], after = []) {
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    pngChunk("IHDR", words(width, height), [8, 2, 0, 0, 0]),
    ...before,
    pngChunk("IDAT", deflateSync(Buffer.from([0, 255, 0, 0]))),
    ...after,
    pngChunk("IEND"),
  ]);
}

export function apng(...further) {
  const control = (sequence) => pngChunk("fcTL", words(sequence, 1, 1, 0, 0), [0, 1, 0, 10, 0, 0]);
  const second = pngChunk("fdAT", words(2), deflateSync(Buffer.from([0, 0, 0, 255])));
  return handMadePng(1, 1, [pngChunk("acTL", words(2, 0)), ...further, control(0)], [control(1), second]);
}

export function withSegment(jpeg, marker, text) {
  const head = Buffer.from([0xff, marker, (text.length + 2) >> 8, (text.length + 2) & 255]);
  return Buffer.concat([jpeg.subarray(0, 2), head, Buffer.from(text, "latin1"), jpeg.subarray(2)]);
}

/** XMP stands in a GIF as plain text, followed by a ramp that leads any reader of sub-blocks to the end. */
export function gifWithXmp(gif) {
  const ramp = Buffer.from([1, ...Array.from({ length: 256 }, (_, index) => 255 - index), 0]);
  return Buffer.concat([
    gif.subarray(0, -1),
    Buffer.from(`!\xff\x0bXMP DataXMP${XMP}`, "latin1"),
    ramp,
    gif.subarray(-1),
  ]);
}

export const metadataOf = (bytes) => sharp(bytes).metadata();

/** Every frame, the right way up and in sRGB. */
export const pixelsOf = (bytes) => sharp(bytes, { autoOrient: true, animated: true }).ensureAlpha().raw().toBuffer();

/** The mean difference of the samples, from 0 to 255. */
export async function difference(a, b) {
  const [first, second] = [await pixelsOf(a), await pixelsOf(b)];
  if (first.length !== second.length) return Infinity;
  return first.reduce((sum, value, index) => sum + Math.abs(value - second[index]), 0) / first.length;
}
