import type { Format } from "../formats.ts";
import type { Raster } from "../raster.ts";
import { blankAvif, blankXmp } from "./blank.ts";
import { orientationOnly } from "./exif.ts";
import { stripJpeg } from "./jpeg.ts";
import { stripPng } from "./png.ts";
import { stripWebp } from "./webp.ts";

/** The same coded pixels, with only their colour data and orientation. sharp cannot do this without encoding anew. */
export function stripMetadata({ bytes, metadata, isTurned }: Raster, format: Format): Buffer {
  const exif = isTurned ? orientationOnly(metadata.orientation!) : undefined;
  switch (format) {
    case "jpeg":
      return stripJpeg(bytes, exif);
    case "png":
      return stripPng(bytes, exif);
    case "webp":
      return stripWebp(bytes, exif);
    case "avif":
      return blankAvif(bytes, metadata);
    case "gif":
      return blankXmp(bytes);
  }
}
