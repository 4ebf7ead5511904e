import path from "node:path";
import { isUserCrash, runUserCode, statIfPresent, type LoaderContext } from "@loadwright/loader-kit";
import type { Babel, BabelOptions, BabelResult } from "./babel-types.ts";
import { gainedImports, mayBeCommonJs, moduleFormat } from "./commonjs.ts";
import { isPluginCrash } from "./errors.ts";
import { avoidingStaleLocks } from "./plugin-locks.ts";
import { transformReusingPlugins } from "./resolved-options.ts";
import { releasingTree } from "./tree-cache.ts";
import { inTurn } from "./turns.ts";

const MAP_COMMENT = "# sourceMappingURL=";

/** The file that Babel takes an input map from when it is given none. A wrong guess only watches one file more. */
function linkedMap(source: string, { filename, sourceMaps, inputSourceMap }: BabelOptions): string[] {
  const at = sourceMaps && inputSourceMap !== false ? source.lastIndexOf(MAP_COMMENT) : -1;
  if (at < 0 || typeof filename !== "string") return [];
  const [name = ""] = source.slice(at + MAP_COMMENT.length, at + 1024).split(/[\s*]/, 1);
  const file = path.resolve(path.dirname(filename), name);
  return statIfPresent(file)?.isFile() ? [file] : [];
}

type Visit = (this: unknown, ...values: unknown[]) => unknown;

/** Too slow for every file: it has each visitor say which plugin it belongs to. */
function namingPlugins(options: BabelOptions): BabelOptions {
  const wrapPluginVisitorMethod = (name: string, _phase: string, visit: Visit): Visit =>
    function (...values) {
      return runUserCode(`the Babel plugin "${name}"`, () => visit.apply(this, values));
    };
  return { ...options, wrapPluginVisitorMethod };
}

async function run(
  loader: LoaderContext,
  babel: Babel,
  source: string,
  options: BabelOptions,
): Promise<BabelResult | null> {
  try {
    return await transformReusingPlugins(loader, babel, source, options);
  } catch (error) {
    if (!isPluginCrash(error)) throw error;
    // Babel does not say which plugin crashed, so the crash is repeated.
    const again: unknown = await avoidingStaleLocks(babel, namingPlugins(options), (current) =>
      babel.transformAsync(source, current),
    ).catch((repeated: unknown) => repeated);
    throw isUserCrash(again) ? again : error;
  }
}

async function runInFormat(
  loader: LoaderContext,
  babel: Babel,
  source: string,
  options: BabelOptions,
): Promise<BabelResult | null> {
  const format = moduleFormat(loader);
  if (!mayBeCommonJs(format, source, options)) return run(loader, babel, source, options);
  const result = await run(loader, babel, source, { ...options, ast: true });
  if (gainedImports(format, result?.ast)) return run(loader, babel, source, { ...options, sourceType: "unambiguous" });
  return result && { ...result, ast: options.ast ? result.ast : null };
}

/** Babel's result as plain data, which is the same from the cache. */
export async function transform(
  loader: LoaderContext,
  babel: Babel,
  source: string,
  options: BabelOptions,
): Promise<BabelResult | null> {
  const runBabel = (): Promise<BabelResult | null> => runInFormat(loader, babel, source, options);
  // Whoever asks for the tree may go on working with its paths.
  const result = await inTurn(options.ast ? runBabel : () => releasingTree(babel, runBabel));
  if (!result) return null;
  const { code, map, ast, metadata, sourceType } = result;
  // An input map may have come without its sources' text.
  if (map && !map.sourcesContent?.length) map.sourcesContent = [source];
  const externalDependencies = [...(result.externalDependencies ?? []), ...linkedMap(source, options)];
  return { code, map, ast, metadata, sourceType, externalDependencies };
}
