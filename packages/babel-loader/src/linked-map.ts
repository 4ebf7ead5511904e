// A file that was compiled before may link to its source map. Babel reads that map, and takes the comment out.
import fs from "node:fs";
import path from "node:path";
import { isObject, statIfPresent, type SourceMap } from "@loadwright/loader-kit";
import type { BabelOptions } from "./babel-types.ts";

const MAP_COMMENT = "# sourceMappingURL=";
const LAST_COMMENT = /^\/(?:\/# sourceMappingURL=(\S+)|\*# sourceMappingURL=([^\s*]+)\s*\*\/)\s*$/;

/** The file that Babel takes an input map from when it is given none. A wrong guess only watches one file more. */
export function linkedMapFiles(source: string, { filename, sourceMaps, inputSourceMap }: BabelOptions): string[] {
  const at = sourceMaps && inputSourceMap !== false ? source.lastIndexOf(MAP_COMMENT) : -1;
  if (at < 0 || typeof filename !== "string") return [];
  const [name = ""] = source.slice(at + MAP_COMMENT.length, at + 1024).split(/[\s*]/, 1);
  const file = path.resolve(path.dirname(filename), name);
  const mayAppear = name.endsWith(".map") && path.basename(name) === name;
  return mayAppear || statIfPresent(file)?.isFile() ? [file] : [];
}

function readMap(link: string, file: string | undefined): SourceMap | undefined {
  try {
    const inline = link.startsWith("data:") && Buffer.from(link.slice(link.indexOf(",") + 1), "base64");
    const map: unknown = JSON.parse(String(inline || fs.readFileSync(file!)));
    const isMap = isObject(map) && typeof map.mappings === "string" && Array.isArray(map.sources);
    return isMap ? (map as unknown as SourceMap) : undefined;
  } catch {
    // Babel passes over a map that it cannot read, too.
    return undefined;
  }
}

/** The input as Babel takes it: without the comment at its end, and with the map that was given or else is linked. */
export function followMapLink(source: string, options: BabelOptions): { source: string; map: SourceMap | undefined } {
  const { inputSourceMap, sourceMaps } = options;
  const given = isObject(inputSourceMap) ? (inputSourceMap as unknown as SourceMap) : undefined;
  const start = inputSourceMap === false ? -1 : source.lastIndexOf(MAP_COMMENT) - 2;
  const match = start < 0 ? null : LAST_COMMENT.exec(source.slice(start));
  // The same text can stand in a string at the file's end.
  if (!match || /["'`]/.test(match[0])) return { source, map: given };
  const map = given ?? (sourceMaps ? readMap(match[1] ?? match[2]!, linkedMapFiles(source, options)[0]) : undefined);
  return { source: source.slice(0, start), map };
}
