// How a loader that inlines files tells css-loader where each URL was written. `url-fallback.ts` is the other end.
import path from "node:path";
import { unescape } from "node:querystring";
import { statIfPresent } from "../config-files/file-lookup.ts";
import { isObject } from "../host/is-object.ts";
import { acrossPackages } from "../host/lifetimes.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { moduleFolder } from "../host/module-folder.ts";
import { currentCompilation } from "../host/private-fields.ts";
import { traceUses, urlUses, type MappedCss, type TracedUse } from "./url-uses.ts";

/** The loaders are installed and versioned apart: a new shape needs a new key. */
const KEY = "loadwright/url-origins/1";

export interface InlinedCss {
  css: string;
  /** The files that went into it, or a function that lists them. */
  files: readonly string[] | (() => readonly string[]);
  /** The same rules with a source map, in any style. It is called only if a URL is not found. */
  mapped: () => MappedCss | Promise<MappedCss>;
}

export interface UrlOrigins {
  files: () => readonly string[];
  trace: () => Promise<TracedUse[]>;
}

const offersByBuild = acrossPackages(KEY, () => new WeakMap<object, Map<string, UrlOrigins[]>>());

/**
 * `meta` would not do, as most loaders drop it. Nor would the loader's context, which Rspack makes anew after each of
 * its built-in loaders.
 */
function offersOfBuild(loader: LoaderContext): Map<string, UrlOrigins[]> {
  const registry = offersByBuild();
  const build = currentCompilation(loader) ?? loader.loaders;
  if (!registry.has(build)) registry.set(build, new Map());
  return registry.get(build)!;
}

const moduleKey = ({ loaders, resource }: LoaderContext): string =>
  [...loaders.map(({ request }) => request), resource].join("!");

function tracesIn(meta: unknown): TracedUse[][] {
  return isObject(meta) && Array.isArray(meta[KEY]) ? (meta[KEY] as TracedUse[][]) : [];
}

function hasUrlOfOtherFolder(loader: LoaderContext, css: string, files: readonly string[]): boolean {
  const folders = [...new Set(files.map((file) => path.dirname(file)))];
  return [...new Set(urlUses(css).map(({ url }) => url))].some((url) => {
    const isIn = (folder: string): boolean => statIfPresent(path.join(folder, unescape(url)))?.isFile() ?? false;
    return !isIn(moduleFolder(loader)) && folders.some(isIn);
  });
}

/** Lets css-loader ask where the URLs of this loader's result were written. Gives the `meta` to hand on. */
export async function offerUrlOrigins(
  loader: LoaderContext,
  incomingMeta: unknown,
  { css, files, mapped }: InlinedCss,
): Promise<object | undefined> {
  const traces = tracesIn(incomingMeta);
  if (/url\(|image-set\(|@import/i.test(css)) {
    let traced: Promise<TracedUse[]> | undefined;
    const origins: UrlOrigins = {
      files: typeof files === "function" ? files : () => files,
      trace: () => (traced ??= Promise.resolve(mapped()).then(traceUses)),
    };
    const [offers, key] = [offersOfBuild(loader), moduleKey(loader)];
    offers.set(key, [origins, ...(offers.get(key) ?? [])]);
    // No function leaves a worker, so there the answer is worked out ahead if it is likely to be wanted.
    if (!currentCompilation(loader) && hasUrlOfOtherFolder(loader, css, origins.files()))
      return { [KEY]: [await origins.trace(), ...traces] };
  }
  return traces.length > 0 ? { [KEY]: traces } : undefined;
}

/** What the earlier loaders of this module have offered, the latest first. */
export function offeredUrlOrigins(loader: LoaderContext, meta: unknown): UrlOrigins[] {
  const fromWorkers = tracesIn(meta).map((uses) => ({
    files: () => uses.flatMap(({ files }) => files),
    trace: () => Promise.resolve(uses),
  }));
  return [...(offersOfBuild(loader).get(moduleKey(loader)) ?? []), ...fromWorkers];
}
