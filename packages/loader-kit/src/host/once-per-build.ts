import type { LoaderContext } from "./loader-context.ts";
import { currentCompilation } from "./private-fields.ts";

/** Remembers answers until the next rebuild. A worker cannot tell builds apart, so there they last for one file. */
export function oncePerBuild<Value>(
  compute: (loader: LoaderContext, key: string) => Value,
): (loader: LoaderContext, key: string) => Value {
  const builds = new WeakMap<object, Map<string, Value>>();
  return (loader, key) => {
    const build = currentCompilation(loader) ?? loader;
    let answers = builds.get(build);
    if (!answers) builds.set(build, (answers = new Map<string, Value>()));
    if (!answers.has(key)) answers.set(key, compute(loader, key));
    return answers.get(key)!;
  };
}
