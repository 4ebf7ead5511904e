import { SourceMap as MapIndex, type SourceMapPayload } from "node:module";
import type { SourceMap } from "@loadwright/loader-kit";
import { scanCss } from "./scan-css.ts";

function lineOf(offset: number, lineStarts: readonly number[]): number {
  let [low, high] = [0, lineStarts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (lineStarts[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** For each use of each URL, in order, the files that it came from: its value's, its declaration's, then its rules'. */
export function originsOfUrls({ css, map }: { css: string; map: SourceMap }): Map<string, string[][]> {
  const index = new MapIndex(map as SourceMapPayload);
  const lineStarts = [0, ...Array.from(css.matchAll(/\n/g), (match) => match.index + 1)];
  function fileAt(offset: number): string[] {
    const line = lineOf(offset, lineStarts);
    const found = index.findEntry(line, offset - lineStarts[line]!);
    return "originalSource" in found && found.originalSource ? [found.originalSource] : [];
  }

  const origins = new Map<string, string[][]>();
  for (const { url, start, enclosing } of scanCss(css).urls) {
    if (!origins.has(url)) origins.set(url, []);
    origins.get(url)!.push([start, ...enclosing].flatMap(fileAt));
  }
  return origins;
}
