// `url()`, `new URL()` and a following loader each take one file, so they can have one width and one format.
import { isMarkup } from "../formats.ts";
import { ImageError } from "../image-error.ts";
import type { Settings } from "../options.ts";
import type { Query } from "../query.ts";
import type { Picture, Variant } from "./picture.ts";

export function asksForOneFile({ options: { widths = [], formats = [] }, isResponsive }: Query): boolean {
  return !isResponsive && new Set(widths).size <= 1 && new Set(formats).size <= 1;
}

/** The rule's `widths` and `formats` are for `srcset`, and do not count here. */
export function settingsForOneFile(settings: Settings, { options }: Query): Settings {
  return { ...settings, widths: options.widths ?? [], formats: options.formats ?? [] };
}

export function whyNotConverted(bytes: Buffer, formats: readonly string[]): string {
  const cause = isMarkup(bytes) ? "SVG is never converted" : "that would lose its transparency or animation";
  return `the query asks for ${formats.join(" or ")}, but this image keeps its own format, because ${cause}. Remove "formats" from the query.`;
}

export function onlyVariant({ fallback, sources }: Picture, bytes: Buffer, { formats = [] }: Settings): Variant {
  const variant = formats.length === 0 ? fallback[0] : sources[0]?.variants[0];
  if (!variant) throw new ImageError(whyNotConverted(bytes, formats));
  return variant;
}
