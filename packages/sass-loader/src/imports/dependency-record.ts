import type { LoaderContext } from "@loadwright/loader-kit";

const METHODS = ["addDependency", "addMissingDependency", "addContextDependency"] as const;

/** The paths that were given to each of the loader's methods. */
export type DependencyRecord = Record<(typeof METHODS)[number], Set<string>>;

export function emptyRecord(): DependencyRecord {
  return { addDependency: new Set(), addMissingDependency: new Set(), addContextDependency: new Set() };
}

export const isEmptyRecord = (record: DependencyRecord): boolean => METHODS.every((name) => record[name].size === 0);

/**
 * Notes what some work would register, instead of registering it. The bundlers' resolvers tell what they looked at
 * only by calling these methods. Nothing else may use the loader meanwhile.
 */
export async function recordDependencies<Result>(
  loader: LoaderContext,
  record: DependencyRecord,
  work: () => Promise<Result>,
): Promise<Result> {
  const own = Object.fromEntries(METHODS.map((name) => [name, Reflect.get(loader, name)]));
  for (const name of METHODS) loader[name] = (file) => void record[name].add(file);
  try {
    return await work();
  } finally {
    Object.assign(loader, own);
  }
}

/** Registers what is in a record and not yet in `registered`. */
export function replayDependencies(
  loader: LoaderContext,
  record: DependencyRecord,
  registered: DependencyRecord,
): void {
  for (const name of METHODS) {
    for (const file of record[name]) {
      if (registered[name].has(file)) continue;
      registered[name].add(file);
      loader[name](file);
    }
  }
}
