/** How a text that is not valid UTF-8 divides. */
export interface StrayBytes {
  /** The offsets of the bytes that belong to no UTF-8 sequence. */
  offsets: number[];
  /** How many bytes outside ASCII do belong to one. */
  inSequences: number;
}

/** The length of the well-formed sequence at an offset, by table 3-7 of the Unicode Standard, or 0. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const second = bytes[at + 1] ?? 0;
  if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return 0;
  if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return 0;
  for (let next = 2; next < length; next++) if (((bytes[at + next] ?? 0) & 0xc0) !== 0x80) return 0;
  return length;
}

/** More than this are no strays, but a file in another encoding. */
const MAX_STRAYS = 1000;

/** Undefined where there are too many to call the text UTF-8. */
export function findStrayBytes(bytes: Uint8Array): StrayBytes | undefined {
  const offsets: number[] = [];
  let inSequences = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at]! < 0x80) continue;
    const length = sequenceLength(bytes, at);
    if (length === 0 && offsets.push(at) > MAX_STRAYS) return undefined;
    inSequences += length;
    at += Math.max(0, length - 1);
  }
  return { offsets, inSequences };
}
