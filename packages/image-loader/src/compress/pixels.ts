import type { Sharp } from "sharp";

/** Four bytes for each pixel: red, green, blue and alpha. */
export function pixelsOf(image: Sharp): Promise<Buffer> {
  return image.ensureAlpha().raw().toBuffer();
}

/** The peak signal-to-noise ratio of the pixels that can be seen, in decibels. Infinite for equal images. */
export function likeness(a: Buffer, b: Buffer): number {
  if (a.length !== b.length) return 0;
  let [squares, samples] = [0, 0];
  for (let at = 0; at < a.length; at += 4) {
    if (a[at + 3] === 0 && b[at + 3] === 0) continue;
    for (let sample = at; sample < at + 4; sample++) {
      const difference = a[sample]! - b[sample]!;
      squares += difference * difference;
    }
    samples += 3;
  }
  return squares === 0 ? Infinity : 10 * Math.log10((255 * 255 * samples) / squares);
}

export function fitsPalette(pixels: Buffer): boolean {
  const colours = new Set<number>();
  for (let at = 0; at < pixels.length && colours.size <= 256; at += 4) colours.add(pixels.readInt32LE(at));
  return colours.size <= 256;
}
