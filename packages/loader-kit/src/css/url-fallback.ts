import path from "node:path";
import type { LoaderContext } from "../host/loader-context.ts";
import { moduleFolder } from "../host/module-folder.ts";
import { readRegistered } from "../loader/read-registered.ts";
import { relativePath } from "../text/paths.ts";
import type { Place } from "../text/positions.ts";
import { normalizeMap, type SourceMap } from "../text/source-maps.ts";
import { offeredUrlOrigins, type UrlOrigins } from "./url-origins.ts";
import { comparableUrl, traceUses } from "./url-uses.ts";
import { indexWriters, type WritersOf } from "./url-writers.ts";

interface SheetInput {
  source: string;
  map: SourceMap | undefined;
  meta?: unknown;
}

/** Gives undefined unless the URL, taken from the module's folder, has a file. */
type Find<Found> = (url: string) => Promise<Found | undefined>;

const NOT_RELATIVE = /^(?:[a-z][a-z\d+.-]*:|[/#?]|$)/i;
const STYLESHEET = /\.(?:p?css|postcss|s[acs]ss|sss|less|styl)$/i;

/** What a URL may mean from the module's folder, given that a file in another folder wrote it. */
export function meaningsOfUrl(url: string, folder: string, from: string, platform: typeof path = path): string[] {
  const plainWay = relativePath(from, folder, platform);
  const way = plainWay.replace(/[%#?!]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  const pathEnd = url.search(/[?#]|$/);
  const joined = path.posix.join(way, url.slice(0, pathEnd));
  const beside = (joined.startsWith("../") ? "" : "./") + joined + url.slice(pathEnd);
  // Less puts the way to a partial before each of its URLs, even `~kit/a.png` and `@/a.png`.
  const prefix = [way, plainWay].find((one) => url.startsWith(`${one}/`));
  return prefix === undefined ? [beside] : [beside, url.slice(prefix.length + 1)];
}

function cached<Value>(compute: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => (values.has(key) ? values : values.set(key, compute(key))).get(key)!;
}

function originsFor(loader: LoaderContext, { source, map, meta }: SheetInput): UrlOrigins[] {
  const offered = offeredUrlOrigins(loader, meta);
  if (!map) return offered;
  const mapped = { css: source, map: normalizeMap(map, loader.resourcePath) };
  return [...offered, { files: () => mapped.map.sources, trace: () => Promise.resolve(traceUses(mapped)) }];
}

function inlinedFiles(loader: LoaderContext, origins: readonly UrlOrigins[]): string[] {
  // A loader that offers nothing has still registered the files that it inlined.
  const registered = (loader as { getDependencies?: () => string[] }).getDependencies?.() ?? [];
  const files = [...origins.flatMap((one) => one.files()), ...registered.filter((file) => STYLESHEET.test(file))];
  return [...new Set([loader.resourcePath, ...files])].filter((file) => path.isAbsolute(file));
}

async function readText(loader: LoaderContext, file: string): Promise<string> {
  return (await readRegistered(loader, file).catch(() => undefined))?.toString() ?? "";
}

function createFallback<Found>(loader: LoaderContext, input: SheetInput, find: Find<Found>): UrlFallback<Found> {
  const from = moduleFolder(loader);
  const origins = originsFor(loader, input);
  const files = inlinedFiles(loader, origins);
  const folders = [...new Set(files.map((file) => path.dirname(file)))].filter((folder) => folder !== from);

  const textOf = cached((file) => readText(loader, file));
  let writersOf: Promise<WritersOf> | undefined;

  const findingsOf = cached(async (url) => {
    const findings = new Map<string, { found: Found; written: string }>();
    for (const folder of folders) {
      for (const [index, meaning] of meaningsOfUrl(url, folder, from).entries()) {
        const found = findings.has(folder) ? undefined : await find(meaning);
        if (found !== undefined) findings.set(folder, { found, written: comparableUrl(index === 0 ? url : meaning) });
      }
    }
    return findings;
  });

  async function spelling(candidates: readonly string[], text: (file: string) => string): Promise<string[]> {
    const texts = await Promise.all(candidates.map(textOf));
    return candidates.filter((file, index) => texts[index]!.includes(text(file)));
  }

  return async (url, offset) => {
    if (NOT_RELATIVE.test(url)) return undefined;
    const findings = await findingsOf(url);
    if (findings.size === 0) return undefined;
    const findingOf = (file: string) => findings.get(path.dirname(file));

    writersOf ??= indexWriters(loader, input.source, origins);
    const writers = (await writersOf)(url, offset).files;
    const writer = writers.find(findingOf);
    if (writer !== undefined) return findingOf(writer)!.found;

    // No map leads to a mixin's caller, so a path that came as an argument is found by its text, if that is clear.
    const suspects = writers.length > 0 ? writers : files.filter((file) => !findingOf(file));
    if ((await spelling(suspects, () => comparableUrl(url))).length > 0) return undefined;
    const callers = await spelling(files.filter(findingOf), (file) => findingOf(file)!.written.replace(/\.\w+$/, ""));
    return new Set(callers.map(findingOf)).size === 1 ? findingOf(callers[0]!)!.found : undefined;
  };
}

/** `offset` is where the `url()` or `@import` starts in the loader's input. */
export type UrlFallback<Found> = (url: string, offset: number) => Promise<Found | undefined>;

/**
 * For a URL that finds nothing from the module: looks from the file that wrote it, which Sass, Less or a PostCSS plugin
 * inlined. It does no work before its first call.
 */
export function urlFallback<Found>(loader: LoaderContext, input: SheetInput, find: Find<Found>): UrlFallback<Found> {
  let fallback: UrlFallback<Found> | undefined;
  return (url, offset) => (fallback ??= createFallback(loader, input, find))(url, offset);
}

/** Gives the function that finds where a URL was written, for an input that was compiled without a source map. */
export async function placesOfUrls(
  loader: LoaderContext,
  { source, meta }: SheetInput,
): Promise<(url: string, offset: number) => Promise<Place | undefined>> {
  const writersOf = await indexWriters(loader, source, offeredUrlOrigins(loader, meta));
  const textOf = cached((file) => readText(loader, file));
  return async (url, offset) => {
    const {
      files: [file],
      line: mapped = 1,
    } = writersOf(url, offset);
    if (!file) return undefined;
    const text = await textOf(file);
    const lines = text.split(/\r\n?|\n/);
    // `additionalData` moves an entry's lines, so the nearest line that has the name counts.
    const name = path.posix.basename(comparableUrl(url));
    const named = lines.flatMap((one, index) =>
      one.includes(name) && /url\(|image-set\(|@import/i.test(one) ? index + 1 : [],
    );
    const isExact = file !== loader.resourcePath || named.length === 0;
    const line = isExact ? mapped : named.toSorted((a, b) => Math.abs(a - mapped) - Math.abs(b - mapped))[0]!;
    const written = lines[line - 1];
    return written === undefined
      ? undefined
      : { file, line, column: Math.max(written.search(/url\(|image-set\(|@import/i), 0) + 1, source: text };
  };
}
