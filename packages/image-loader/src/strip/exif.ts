export const EXIF_MARK: Buffer = Buffer.from("Exif\0\0", "latin1");

const [ORIENTATION_TAG, SHORT] = [0x0112, 3];

/** EXIF data with one entry, the orientation. No EXIF data that has an orientation is shorter. */
export function orientationOnly(orientation: number): Buffer {
  const exif = Buffer.alloc(26);
  exif.write("MM\0*\0\0\0\x08\0\x01", "latin1");
  exif.writeUInt16BE(ORIENTATION_TAG, 10);
  exif.writeUInt16BE(SHORT, 12);
  exif.writeUInt32BE(1, 14);
  exif.writeUInt16BE(orientation, 18);
  return exif;
}
