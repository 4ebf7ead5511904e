import { ImageError } from "../image-error.ts";
import { causeOf, loadSharp, type Size } from "../raster.ts";

export interface Variant extends Size {
  bytes: Buffer;
  /** Undefined where it is the original's. */
  extension: string | undefined;
}

/** An image in several widths and formats. Each list goes from the narrowest to the widest. */
export interface Picture {
  /** For `<img>`. */
  fallback: Variant[];
  sources: { type: string; variants: Variant[] }[];
  placeholder: string;
}

/** A drawing fits every width as it is. Its placeholder is empty, because drawn text would differ between machines. */
export async function svgPicture(bytes: Buffer): Promise<Picture> {
  const sharp = await loadSharp();
  const { width, height } = await sharp(bytes, { limitInputPixels: false })
    .metadata()
    .catch((error: unknown) => {
      throw new ImageError(`the size of the SVG cannot be read (${causeOf(error)}). Give it a viewBox.`);
    });
  const empty = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>`;
  return {
    fallback: [{ bytes, width, height, extension: undefined }],
    sources: [],
    placeholder: `data:image/svg+xml;base64,${btoa(empty)}`,
  };
}
