import { checkOptions, messageOf, type Written } from "@loadwright/loader-kit";
import { ImageError } from "./image-error.ts";
import { queryFields } from "./options.ts";

export interface Query {
  options: Written<typeof queryFields>;
  /** The import itself asks for the object with `src` and `srcset`. */
  asksForVariants: boolean;
  /** It has the word `responsive`. */
  isResponsive: boolean;
}

const MISSPELLINGS = { width: "widths", format: "formats" };

const numberOrText = (text: string): number | string => (/^\d+$/.test(text) ? Number(text) : text.toLowerCase());

/** Reads `?widths=480,960&formats=avif,webp&quality=70`. Other names are left to other loaders and rules. */
export function readQuery(resourceQuery: string): Query {
  const parameters = new URLSearchParams(resourceQuery);
  for (const [misspelt, name] of Object.entries(MISSPELLINGS)) {
    if (parameters.has(misspelt)) throw new ImageError(`the query has "${misspelt}". Did you mean "${name}"?`);
  }
  const written = Object.entries(queryFields).flatMap(([name, { kind }]) => {
    if (!parameters.has(name)) return [];
    const items = parameters.getAll(name).flatMap((text) => text.split(/[,\s]/).filter(Boolean));
    return [[name, kind.item ? items.map(numberOrText) : numberOrText(items.join())] as const];
  });
  try {
    const schema = { packageName: `in the query ${resourceQuery}`, fields: queryFields };
    const options = checkOptions(schema, Object.fromEntries(written));
    const isResponsive = parameters.has("responsive");
    return { options, isResponsive, asksForVariants: isResponsive || hasVariants(options) };
  } catch (error) {
    throw new ImageError(messageOf(error));
  }
}

export function hasVariants({ widths = [], formats = [] }: Query["options"]): boolean {
  return widths.length + formats.length > 0;
}
