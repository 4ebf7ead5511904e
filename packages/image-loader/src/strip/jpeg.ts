import { EXIF_MARK } from "./exif.ts";

const [APP0, APP1, APP2, APP14, APP15, COMMENT, END] = [0xe0, 0xe1, 0xe2, 0xee, 0xef, 0xfe, 0xd9];

/** The application segments that say how the colours are coded. */
const NEEDED = new Map([
  [APP0, "JFIF\0"],
  [APP2, "ICC_PROFILE\0"],
  [APP14, "Adobe"],
]);

/** Inside the coded pixels, FF is followed by 00 or by a restart marker. It can also be repeated as padding. */
function nextSegment(bytes: Buffer, from: number): number {
  for (let at = bytes.indexOf(0xff, from); at >= 0 && at + 1 < bytes.length; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1]!;
    if (marker >= 0xc0 && marker !== 0xff && (marker < 0xd0 || marker > 0xd8)) return at;
  }
  return bytes.length;
}

function isNeeded(segment: Buffer): boolean {
  const marker = segment[1]!;
  if (marker !== COMMENT && (marker < APP0 || marker > APP15)) return true;
  const name = NEEDED.get(marker);
  return name !== undefined && segment.toString("latin1", 4, 4 + name.length) === name;
}

function exifSegment(exif: Buffer): Buffer {
  return Buffer.concat([Buffer.from([0xff, APP1, 0, 2 + EXIF_MARK.length + exif.length]), EXIF_MARK, exif]);
}

/** What follows the image goes too: phones put further pictures and videos there, each with its own location. */
export function stripJpeg(bytes: Buffer, exif: Buffer | undefined): Buffer {
  const kept: Buffer[] = [];
  let at = nextSegment(bytes, 2);
  while (at + 4 <= bytes.length && bytes[at + 1] !== END) {
    const end = nextSegment(bytes, at + 2 + bytes.readUInt16BE(at + 2));
    const segment = bytes.subarray(at, end);
    if (isNeeded(segment)) kept.push(segment);
    at = end;
  }
  if (exif) kept.splice(kept[0]?.[1] === APP0 ? 1 : 0, 0, exifSegment(exif));
  return Buffer.concat([bytes.subarray(0, 2), ...kept, bytes.subarray(at, at + 2)]);
}
