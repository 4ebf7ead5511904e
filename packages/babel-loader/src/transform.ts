import { createQueue, isUserCrash, perCompiler, runUserCode } from "@loadwright/loader-kit";
import type { LoaderContext } from "@loadwright/loader-kit";
import type { Babel, BabelOptions, BabelResult } from "./babel-types.ts";
import { gainedImports, mayBeCommonJs, moduleFormat } from "./commonjs.ts";
import { gainedDevelopmentJsx } from "./development-jsx.ts";
import { isPluginCrash } from "./errors.ts";
import { linkedMapFiles } from "./linked-map.ts";
import { avoidingStaleLocks } from "./plugin-locks.ts";
import { checkLimits } from "./read-source.ts";
import { runBabel } from "./run-babel.ts";
import { releasingTree } from "./tree-cache.ts";

/** Babel's asynchronous API pauses at each plugin, so files that start together would all be in memory at once. */
const queueOf = perCompiler(() => createQueue());

type Visit = (this: unknown, ...values: unknown[]) => unknown;

/** Babel does not say which plugin crashed. So the crash is repeated with named visitors, which is too slow for every file. */
async function namePlugin(babel: Babel, source: string, options: BabelOptions, crash: unknown): Promise<unknown> {
  const wrapPluginVisitorMethod = (name: string, _phase: string, visit: Visit): Visit =>
    function (...values) {
      return runUserCode(`the Babel plugin "${name}"`, () => visit.apply(this, values));
    };
  const again: unknown = await avoidingStaleLocks(babel, { ...options, wrapPluginVisitorMethod }, (current) =>
    babel.transformAsync(source, current),
  ).catch((repeated: unknown) => repeated);
  return isUserCrash(again) ? again : crash;
}

/** The result as it is also kept in the cache. */
function plainResult(result: BabelResult, source: string, options: BabelOptions): BabelResult {
  const { code, map, ast, metadata, sourceType } = result;
  // An input map may have come without its sources' text.
  if (map && !map.sourcesContent?.length) map.sourcesContent = [source];
  const externalDependencies = [...(result.externalDependencies ?? []), ...linkedMapFiles(source, options)];
  return { code, map, ast: options.ast ? ast : null, metadata, sourceType, externalDependencies };
}

/** Compiles one file with Babel. Null if Babel is told to leave the file alone. */
export async function transform(
  loader: LoaderContext,
  babel: Babel,
  source: string,
  given: BabelOptions,
): Promise<BabelResult | null> {
  // Only a `config` hook can have added these since the configs were merged.
  if ((given.ignore || given.only) && !(await babel.loadPartialConfigAsync(given))) return null;
  checkLimits(loader, source);

  return queueOf(loader)(async (leaveQueue) => {
    // If a plugin waits for something, the next file starts.
    const whenWaiting = setImmediate(leaveQueue);
    const format = moduleFormat(loader);
    const needsTree = mayBeCommonJs(format, source, given);
    let options = needsTree ? { ...given, ast: true } : given;
    const compile = (): Promise<BabelResult | null> => runBabel(loader, babel, source, options);
    // Whoever asks for the tree may go on working with its paths.
    const run = given.ast ? compile : () => releasingTree(babel, compile);
    try {
      let result = await run();
      if (needsTree && gainedImports(format, result?.ast)) {
        options = { ...given, sourceType: "unambiguous" };
        result = await run();
      }
      if (options.envName === "development" && gainedDevelopmentJsx(loader, source, result)) {
        options = { ...options, envName: "production" };
        result = await run();
      }
      return result && plainResult(result, source, given);
    } catch (error) {
      throw isPluginCrash(error) ? await namePlugin(babel, source, options, error) : error;
    } finally {
      clearImmediate(whenWaiting);
    }
  });
}
