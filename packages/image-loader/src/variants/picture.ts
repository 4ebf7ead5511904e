import type { Size } from "../raster.ts";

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
