import { ImageError } from "../image-error.ts";
import { causeOf, loadSharp } from "../raster.ts";
import type { Picture } from "./picture.ts";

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
