import path from "node:path";

type Platform = Pick<typeof path, "relative" | "sep">;

/** The path from one folder to a file, with forward slashes on every system. */
export function relativePath(from: string, to: string, platform: Platform = path): string {
  // Nearly every file lies inside the folder, and `relative` is slow enough to show in a large build.
  const isInside = to.startsWith(from + platform.sep) && !/[\\/]\.{0,2}(?:[\\/]|$)/.test(to.slice(from.length));
  return (isInside ? to.slice(from.length + 1) : platform.relative(from, to)).replaceAll(platform.sep, "/");
}

/** Hides the `?` and `#` of a file's name from the bundler, which would read them as a query and a fragment. */
export function escapeRequestPath(file: string): string {
  return file.replace(/[?#]/g, "\0$&");
}

/** Rspack gives loaders requests in which a zero-width space escapes `#`, but resolves only those that have NUL. */
export function withNulEscapes(request: string): string {
  return request.replaceAll("\u200b#", "\0#");
}

/** Takes apart what the bundler's resolver returns. */
export function splitResource(resource: string): { file: string; query: string; fragment: string } {
  const [, file = "", query = "", fragment = ""] =
    /^((?:\0.|[^?#\0])*)(\?(?:\0.|[^#\0])*)?(#.*)?$/s.exec(withNulEscapes(resource)) ?? [];
  return { file: file.replace(/\0(.)/gs, "$1"), query, fragment };
}

export function isInstalled(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}
