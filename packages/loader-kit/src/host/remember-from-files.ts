import { perCompilation } from "./lifetimes.ts";
import type { LoaderContext, ResolveOptions } from "./loader-context.ts";

const RECORDED = ["addDependency", "addMissingDependency", "addContextDependency", "addBuildDependency"] as const;
type Registration = (typeof RECORDED)[number];

/** The files, missing files and folders that an answer was worked out from. */
export class Dependencies {
  readonly #paths = new Map<Registration, Set<string>>(RECORDED.map((method) => [method, new Set()]));
  readonly #requests: [options: ResolveOptions | undefined, context: string, request: string][] = [];

  /** A loader context that registers as the given one does, and notes each path here too. */
  record(loader: LoaderContext): LoaderContext {
    const methods: Partial<LoaderContext> = {
      getResolve: (options) => {
        const resolve = loader.getResolve(options);
        return (context, request) => {
          this.#requests.push([options, context, request]);
          return resolve(context, request);
        };
      },
    };
    for (const [method, paths] of this.#paths) {
      methods[method] = (path) => {
        paths.add(path);
        loader[method](path);
      };
    }
    // Plain assignment would reach any setter of the real context.
    return Object.create(loader, Object.getOwnPropertyDescriptors(methods)) as LoaderContext;
  }

  /** A resolver does not say where it looked, but registers that itself. So each request is resolved again. */
  async resolveAgain(loader: LoaderContext): Promise<void> {
    await Promise.allSettled(this.#requests.map(([options, ...request]) => loader.getResolve(options)(...request)));
  }

  registerWith(loader: LoaderContext): void {
    for (const [method, paths] of this.#paths) for (const path of paths) loader[method](path);
  }
}

interface Remembered<Value> {
  dependencies: Dependencies;
  outcome: { value: Value } | { error: unknown };
}

/**
 * Works out an answer from files once per build and key. Whatever `compute` registers on the context that it is given
 * is registered with every module that asks, also when `compute` throws or rejects. Register a file before reading it.
 * Further arguments serve the first call only, so the key must stand for them.
 */
export function rememberFromFiles<Value, Rest extends unknown[] = []>(
  compute: (loader: LoaderContext, key: string, ...rest: Rest) => Value,
): (loader: LoaderContext, key: string, ...rest: Rest) => Value {
  const answersOf = perCompilation(() => new Map<string, Remembered<Value>>());
  return (loader, key, ...rest) => {
    const answers = answersOf(loader);
    const known = answers.get(key);
    if (!known) {
      const dependencies = new Dependencies();
      try {
        const value = compute(dependencies.record(loader), key, ...rest);
        answers.set(key, { dependencies, outcome: { value } });
        return value;
      } catch (error) {
        answers.set(key, { dependencies, outcome: { error } });
        throw error;
      }
    }
    const { dependencies, outcome } = known;
    if ("value" in outcome && outcome.value instanceof Promise) {
      return outcome.value.finally(() => {
        dependencies.registerWith(loader);
        return dependencies.resolveAgain(loader);
      }) as Value;
    }
    dependencies.registerWith(loader);
    if ("error" in outcome) throw outcome.error;
    return outcome.value;
  };
}
