/**
 * Keeps "undefined" out of a class list. It fails in a cycle, and where the build could not check the name.
 * Without a `name` it gives what css-loader would.
 */
export function importedName(read: () => string | undefined, name?: string, file?: string): string {
  try {
    var value = read();
    // oxlint-disable-next-line no-unused-vars -- ES5 needs the binding.
  } catch (_unfinished) {
    // The other module has not run to its end.
  }
  if (value == null && name)
    throw new Error("Cannot read " + name + " from " + file + ": is the name gone, or do the files import each other?");
  return "" + value;
}
