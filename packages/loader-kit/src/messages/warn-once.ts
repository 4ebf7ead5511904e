import { afterEachBuild, type FinishedBuild } from "../host/build-hooks.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { currentCompilation } from "../host/private-fields.ts";
import type { Diagnostic } from "./diagnostics.ts";

const givenInBuild = new WeakMap<object, Set<string>>();

/** The first lines of all warnings given so far, by which their copies are known in the bundler's wrapping. */
const headlines = new Set<string>();

/** A rebuilt module repeats what a cached one still holds, and a child compiler what its parent said. */
function dropRepeats(build: FinishedBuild, seen = new Set<string>()): void {
  const repeats = Array.from(build.warnings).flatMap(({ message }, index) => {
    const lines = message.split("\n", 3).map((line) => line.replace(/^[\s│⚠]+/, "").trimEnd());
    const headline = lines.find((line) => headlines.has(line));
    if (headline === undefined) return [];
    if (seen.has(headline)) return [index];
    seen.add(headline);
    return [];
  });
  for (const index of repeats.reverse()) build.warnings.splice(index, 1);
  for (const child of build.children ?? []) dropRepeats(child, seen);
}

const keepFirstCopies = (build: FinishedBuild): void => dropRepeats(build);

/** Gives a warning that many modules would give, such as one about a shared file, once per build. */
export function warnOnce(loader: LoaderContext, warning: Diagnostic): void {
  const headline = warning.message.split("\n", 1)[0]!.trimEnd();
  const build = currentCompilation(loader);
  if (build) {
    const given = givenInBuild.get(build) ?? new Set();
    if (given.has(headline)) return;
    givenInBuild.set(build, given.add(headline));
    headlines.add(headline);
    afterEachBuild(loader, keepFirstCopies);
  }
  loader.emitWarning(warning);
}
