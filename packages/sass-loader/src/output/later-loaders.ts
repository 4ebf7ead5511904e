import { directReader, mayBeExtracted, type LoaderContext } from "@loadwright/loader-kit";

/** Whether the CSS may be joined to other sheets in a file, with no loader on the way that could trip on an escape. */
export function goesStraightIntoFile(loader: LoaderContext): boolean {
  const reader = directReader(loader);
  return reader === "built-in" || (reader !== undefined && mayBeExtracted(loader));
}
