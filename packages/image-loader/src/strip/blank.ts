// Metadata that is overwritten where it stands, so that no offset in the file has to change.
import type { Metadata } from "sharp";
import { EXIF_MARK, orientationOnly } from "./exif.ts";

const [LINE_FEED, SPACE] = [0x0a, 0x20];
const XMP_ELEMENTS = ["x:xmpmeta", "x:xapmeta", "rdf:RDF"];

export function blankXmp(bytes: Buffer): Buffer {
  const blanked = Buffer.from(bytes);
  for (const name of XMP_ELEMENTS) {
    const endTag = `</${name}>`;
    for (let start = blanked.indexOf(`<${name}`); start >= 0; start = blanked.indexOf(`<${name}`, start)) {
      const end = blanked.indexOf(endTag, start);
      if (end < 0) break;
      // Line breaks stay, for the place of an error in an SVG.
      for (let at = start; at < end + endTag.length; at++) if (blanked[at] !== LINE_FEED) blanked[at] = SPACE;
    }
  }
  return blanked;
}

/** AVIF has a box of its own for the orientation. */
export function blankAvif(bytes: Buffer, { exif }: Metadata): Buffer {
  const blanked = blankXmp(bytes);
  const data = exif?.subarray(exif.indexOf(EXIF_MARK) === 0 ? EXIF_MARK.length : 0);
  const start = data ? bytes.indexOf(data) : -1;
  if (data && start >= 0) orientationOnly(1).copy(blanked.subarray(start, start + data.length).fill(0));
  return blanked;
}
