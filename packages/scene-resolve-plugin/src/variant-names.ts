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
  /** The extensions with two dots that the resolver may have added, such as `.web.js`. */
  compounds?: readonly string[];
}

/** Narrows a build's naming by what a request spells out: `./cart.js` its extension, `./cart.web` a platform. */
export function namingFor(written: string, tried: readonly string[], naming: Naming): Naming {
  const name = path.basename(written);
  const hasExtension = isScript(name) && tried.some((file) => path.basename(file) === name);
  const isSpelt = (compound: string): boolean => name.endsWith(compound) || name.endsWith(path.parse(compound).name);
  return {
    suffixes: naming.suffixes,
    scripts: hasExtension ? [] : naming.scripts,
    compounds: naming.compounds?.filter((one) => !isSpelt(one)),
  };
}

/**
 * The files that would be taken in place of the ones that a resolver tried, best first.
 * A file that already has a suffix of this build was asked for by name, and has no variants.
 */
export function variantsOf(tried: readonly string[], naming: Naming, platform = path): string[] {
  const { suffixes, scripts, compounds = [] } = naming;
  const extensionsByStem = new Map<string, Set<string>>();
  for (const file of tried) {
    for (const extension of [...compounds.filter((one) => file.endsWith(one)), platform.extname(file)]) {
      const stem = file.slice(0, file.length - extension.length);
      if (!extension || suffixes.some((suffix) => stem.replace(MODULE_MARK, "").endsWith(suffix))) continue;
      const known = extensionsByStem.get(stem) ?? [];
      extensionsByStem.set(stem, new Set([...(isScript(file) ? scripts : []), ...known, extension]));
    }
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
