export type Format = "jpeg" | "png" | "gif" | "webp" | "avif";

interface Traits {
  extension: string;
  holdsTransparency: boolean;
  /** Whether sharp can write an animation in it. */
  holdsAnimation: boolean;
}

export const FORMATS: Record<Format, Traits> = {
  jpeg: { extension: "jpg", holdsTransparency: false, holdsAnimation: false },
  png: { extension: "png", holdsTransparency: true, holdsAnimation: false },
  gif: { extension: "gif", holdsTransparency: true, holdsAnimation: true },
  webp: { extension: "webp", holdsTransparency: true, holdsAnimation: true },
  avif: { extension: "avif", holdsTransparency: true, holdsAnimation: false },
};

/** BMP, ICO and CUR, which browsers show and sharp cannot read. */
export function isLegacyBitmap(bytes: Buffer): boolean {
  const start = bytes.toString("latin1", 0, 4);
  return start.startsWith("BM") || start === "\0\0\x01\0" || start === "\0\0\x02\0";
}

/** Markup starts with "<", after a byte-order mark, white space and the zero bytes of UTF-16. */
export function isMarkup(bytes: Buffer): boolean {
  return /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\0]*<[\0!?a-z]/i.test(bytes.toString("latin1", 0, 1024));
}
