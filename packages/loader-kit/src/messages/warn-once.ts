// A warning that many modules give is shown once per build. The bundler keeps a warning with the module that gave it,
// so every module gives it, and the copies are dropped when the build is done.
import path from "node:path";
import { afterEachBuild, type FinishedBuild } from "../host/build-hooks.ts";
import { perCompilation, perCompiler } from "../host/lifetimes.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { cachesOnDisk, currentCompilation } from "../host/private-fields.ts";
import type { Diagnostic } from "./diagnostics.ts";

interface Copy {
  build: FinishedBuild;
  index: number;
  headline: string;
  module: string;
}

function copiesIn(build: FinishedBuild, headlines: ReadonlySet<string>): Copy[] {
  const own = Array.from(build.warnings).flatMap((warning, index) => {
    const lines = warning.message.split("\n", 3).map((line) => line.replace(/^[\s│⚠]+/, "").trimEnd());
    const headline = lines.find((line) => headlines.has(line));
    if (headline === undefined) return [];
    const { module } = warning as { module?: { resource?: string } | null };
    return { build, index, headline, module: module?.resource ?? "" };
  });
  return [...own, ...(build.children ?? []).flatMap((child) => copiesIn(child, headlines))];
}

/** The copy that stays is chosen by its module's name, since the order of building varies. */
function dropRepeats(root: FinishedBuild, headlines: ReadonlySet<string>): void {
  const copies = copiesIn(root, headlines);
  const kept = new Map<string, Copy>();
  for (const copy of copies) {
    const other = kept.get(copy.headline);
    if (!other || copy.module < other.module) kept.set(copy.headline, copy);
  }
  // Each splice is a call into Rust on Rspack, so neighbours go together.
  const runs: { build: FinishedBuild; index: number; length: number }[] = [];
  for (const { build, index } of copies.filter((copy) => kept.get(copy.headline) !== copy)) {
    const run = runs.at(-1);
    if (run?.build === build && run.index + run.length === index) run.length++;
    else runs.push({ build, index, length: 1 });
  }
  for (const { build, index, length } of runs.reverse()) build.warnings.splice(index, length);
}

/** The first lines of all warnings given so far, by which their copies are known in the bundler's wrapping. */
const knownHeadlines = perCompiler((loader) => {
  const headlines = new Set<string>();
  afterEachBuild(loader, (build) => dropRepeats(build, headlines));
  return headlines;
});

/** For each headline, the modules that had the warning in this build, and the file of the latest. */
const giversInBuild = perCompilation(() => new Map<string, { modules: Set<string>; latestFile: string }>());

/** Gives a warning that many modules would give, such as one about a shared file, once per build. */
export function warnOnce(loader: LoaderContext, warning: Diagnostic): void {
  if (!currentCompilation(loader)) return loader.emitWarning(warning);
  const headline = warning.message.split("\n", 1)[0]!.trimEnd();
  knownHeadlines(loader).add(headline);
  const module = `${loader.loaderIndex}!${loader.remainingRequest}`;
  const earlier = giversInBuild(loader).get(headline);
  if (earlier?.modules.has(module)) return;
  const modules = (earlier?.modules ?? new Set<string>()).add(module);
  giversInBuild(loader).set(headline, { modules, latestFile: loader.resourcePath });
  // A build that comes wholly from disk runs no loader, so nothing would drop the copies. There only the first module
  // keeps the warning, and each other one is built again with the one before it, ready to take the warning over.
  if (earlier && cachesOnDisk(loader) && path.isAbsolute(earlier.latestFile)) loader.addDependency(earlier.latestFile);
  else loader.emitWarning(warning);
}
