import path from "node:path";
import type { Options } from "./options.ts";

const MODULE_MARK = /\.(?:modules?|icss)$/;

/** What may stand before a file's extension, the most specific first. */
export function suffixesOf({ scene, platform }: Options): string[] {
  const names = [scene && platform && `${scene}.${platform}`, scene, platform];
  return [...new Set(names.flatMap((name) => (name ? `.${name}` : [])))];
}

export const isScript = (file: string): boolean => /\.(?:[cm]?[jt]sx?|vue|svelte)$/.test(file);

/** `a.module.css` is a CSS Module only while its name ends so: its variant is `a.acme.module.css`. */
function withSuffix(stem: string, suffix: string, extension: string): string[] {
  const plain = stem + suffix + extension;
  return MODULE_MARK.test(stem) && !isScript(extension)
    ? [stem.replace(MODULE_MARK, (mark) => suffix + mark) + extension, plain]
    : [plain];
}

export interface Naming {
  suffixes: readonly string[];
  /** The script extensions that may stand for each other. */
  scripts: readonly string[];
}

/**
 * The files that would be taken in place of the ones that a resolver tried, best first.
 * A file that already has a suffix of this build was asked for by name, and has no variants.
 */
export function variantsOf(tried: readonly string[], { suffixes, scripts }: Naming, platform = path): string[] {
  const extensionsByStem = new Map<string, Set<string>>();
  for (const file of tried) {
    const extension = platform.extname(file);
    const stem = file.slice(0, file.length - extension.length);
    if (!extension) continue;
    if (suffixes.some((suffix) => stem.replace(MODULE_MARK, "").endsWith(suffix))) return [];
    const known = extensionsByStem.get(stem) ?? [];
    extensionsByStem.set(stem, new Set([...(isScript(file) ? scripts : []), ...known, extension]));
  }
  // `cart` comes before `cart/index`, in whatever order a resolver reports them.
  const isInside = (stem: string): number => Number(extensionsByStem.has(platform.dirname(stem)));
  return [...extensionsByStem]
    .sort(([a], [b]) => isInside(a) - isInside(b))
    .flatMap(([stem, extensions]) =>
      suffixes.flatMap((suffix) => [...extensions].flatMap((one) => withSuffix(stem, suffix, one))),
    );
}

/** A request for a file that holds no absolute path, unless the file is on another drive. */
export function requestFor(file: string, folder: string, platform = path): string {
  const relative = platform.relative(folder, file);
  if (platform.isAbsolute(relative)) return relative;
  const request = relative.replaceAll(platform.sep, "/");
  return request.startsWith("../") ? request : `./${request}`;
}
