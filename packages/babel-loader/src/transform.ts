import path from "node:path";
import { statIfPresent } from "@loadwright/loader-kit";
import type { Babel, BabelOptions, BabelResult } from "./babel-types.ts";
import { avoidingStaleLocks } from "./plugin-locks.ts";

const MAP_COMMENT = "# sourceMappingURL=";

/** The file that Babel takes an input map from when it is given none. A wrong guess only watches one file more. */
function linkedMap(source: string, { filename, sourceMaps, inputSourceMap }: BabelOptions): string[] {
  const at = sourceMaps && inputSourceMap !== false ? source.lastIndexOf(MAP_COMMENT) : -1;
  if (at < 0 || typeof filename !== "string") return [];
  const [name = ""] = source.slice(at + MAP_COMMENT.length, at + 1024).split(/[\s*]/, 1);
  const file = path.resolve(path.dirname(filename), name);
  return statIfPresent(file)?.isFile() ? [file] : [];
}

/** Babel's result as plain data, which is the same from the cache. */
export async function transform(babel: Babel, source: string, options: BabelOptions): Promise<BabelResult | null> {
  const result = await avoidingStaleLocks(babel, options, (current) => babel.transformAsync(source, current));
  if (!result) return null;
  const { code, map, ast, metadata, sourceType } = result;
  const externalDependencies = [...(result.externalDependencies ?? []), ...linkedMap(source, options)];
  return { code, map, ast, metadata, sourceType, externalDependencies };
}
