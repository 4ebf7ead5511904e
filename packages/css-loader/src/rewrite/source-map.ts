import path from "node:path";
import { unescape } from "node:querystring";
import {
  Diagnostic,
  displayPath,
  hidesSources,
  limitOf,
  mapEdits,
  normalizeMap,
  readRegistered,
  relativePath,
  type Edit,
  type LoaderContext,
  type SourceMap,
} from "@loadwright/loader-kit";
import type { Sheet } from "../scan/read-sheet.ts";
import { urlKind } from "../resolve/url-kind.ts";

const MAX_POINTS = 3_000_000;

/** The map that a `sourceMappingURL` comment names. A missing or damaged one is no reason to fail a build. */
async function annotatedMap(loader: LoaderContext, url: string | undefined): Promise<SourceMap | undefined> {
  if (!url) return undefined;
  let file = loader.resourcePath;
  let json: string | undefined;
  if (urlKind(url) === "data") {
    const data = url.slice(url.indexOf(",") + 1);
    json = url.includes(";base64,") ? Buffer.from(data, "base64").toString() : unescape(data);
  } else if (urlKind(url) === "file" && url.endsWith(".map")) {
    file = path.resolve(path.dirname(file), unescape(url));
    json = (await readRegistered(loader, file).catch(() => undefined))?.toString();
  }
  try {
    const map = JSON.parse(json ?? "") as SourceMap;
    return typeof map.mappings === "string" ? normalizeMap(map, file) : undefined;
  } catch {
    return undefined;
  }
}

function projectUrl(loader: LoaderContext, source: string): string {
  if (!path.isAbsolute(source)) return source;
  const relative = relativePath(loader.rootContext, source);
  return `webpack://${relative.startsWith("../") ? "" : "./"}${relative}`;
}

export interface Rewrite {
  sheet: Sheet;
  edits: readonly Edit[];
  /** The text after `edits`, and the last edits, which were applied to it. */
  edited: string;
  finishing: readonly Edit[];
}

/** Where the points of the map of some edits lie in the edited text. */
function pointsAfter(edits: readonly Edit[], locations: readonly number[]): number[] {
  const points: number[] = [];
  let [shift, next] = [0, 0];
  for (const { start, end, text } of edits) {
    for (; next < locations.length && locations[next]! < end; next++) {
      if (locations[next]! < start) points.push(locations[next]! + shift);
    }
    points.push(start + shift, start + shift + text.length);
    shift += text.length - (end - start);
  }
  return points.concat(locations.slice(next).map((location) => location + shift));
}

/** A map has a point for each line and statement, and is built whole in memory. */
function refuseHugeMap(loader: LoaderContext, { text, locations }: Sheet): void {
  let points = locations.length;
  for (let at = text.indexOf("\n"); at >= 0 && points <= MAX_POINTS; at = text.indexOf("\n", at + 1)) points++;
  if (points <= limitOf(MAX_POINTS)) return;
  throw new Diagnostic(
    `${displayPath(loader, loader.resourcePath)} has more than ${MAX_POINTS.toLocaleString("en")} lines, statements and blocks, the limit for a source map. Split it, or set "sourceMap": false.`,
  );
}

/** Follows each step from the author's file to the output. */
export async function buildSourceMap(
  loader: LoaderContext,
  input: { source: string; map: SourceMap | undefined },
  { sheet, edits, edited, finishing }: Rewrite,
): Promise<SourceMap> {
  const { resourcePath } = loader;
  refuseHugeMap(loader, sheet);
  let map = input.map ?? (await annotatedMap(loader, sheet.mapUrl));
  if (sheet.expansion.length > 0) map = mapEdits({ source: input.source, map }, sheet.expansion, resourcePath);
  map = mapEdits({ source: sheet.text, map }, edits, resourcePath, sheet.locations);
  if (finishing.length > 0) {
    map = mapEdits({ source: edited, map }, finishing, resourcePath, pointsAfter(edits, sheet.locations));
  }
  const { sourcesContent, ...rest } = map;
  const sources = map.sources.map((source) => projectUrl(loader, source));
  return { ...rest, sources, ...(!hidesSources(loader) && { sourcesContent }), sourceRoot: "" };
}
