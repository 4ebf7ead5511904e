/** A fault of the image, or of what was asked of it. The loader puts the file's name before it. */
export class ImageError extends Error {}

export function damaged(cause: string): ImageError {
  return new ImageError(`the image is damaged: ${cause}. Export it again.`);
}
