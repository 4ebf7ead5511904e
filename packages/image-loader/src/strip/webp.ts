const HEADER_LENGTH = 12;
const [EXIF_FLAG, XMP_FLAG] = [0x08, 0x04];
const NEEDED = new Set(["VP8X", "ICCP", "ANIM", "ANMF", "ALPH", "VP8 ", "VP8L"]);

const typeOf = (chunk: Buffer): string => chunk.toString("latin1", 0, 4);

function chunksOf(webp: Buffer): Buffer[] {
  const chunks: Buffer[] = [];
  const end = Math.min(webp.length, 8 + webp.readUInt32LE(4));
  for (let at = HEADER_LENGTH; at + 8 <= end; at += chunks.at(-1)!.length) {
    const length = webp.readUInt32LE(at + 4);
    chunks.push(webp.subarray(at, at + 8 + length + (length % 2)));
  }
  return chunks;
}

export function isLosslessWebp(webp: Buffer): boolean {
  return chunksOf(webp).some((chunk) => typeOf(chunk) === "VP8L");
}

export function stripWebp(webp: Buffer, exif: Buffer | undefined): Buffer {
  const kept = chunksOf(webp).filter((chunk) => NEEDED.has(typeOf(chunk)));
  if (exif) kept.push(Buffer.from("EXIF"), Buffer.from([exif.length, 0, 0, 0]), exif);
  const stripped = Buffer.concat([webp.subarray(0, HEADER_LENGTH), ...kept]);
  stripped.writeUInt32LE(stripped.length - 8, 4);
  if (typeOf(kept[0]!) === "VP8X") {
    const flagsAt = HEADER_LENGTH + 8;
    stripped[flagsAt] = (stripped[flagsAt]! & ~(EXIF_FLAG | XMP_FLAG)) | (exif ? EXIF_FLAG : 0);
  }
  return stripped;
}
