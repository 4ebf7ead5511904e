import type { Place } from "../files/places.ts";
import { isDirect, isPeer, type Copy, type Need } from "../installed/copy.ts";
import { manifestFileOf, type Project } from "../project/project.ts";
import { majorOf, replacementOf } from "../replacements.ts";

export function dependencyPlaceOf({ member, field, name }: Need, root: string): Place {
  return { file: manifestFileOf(root, member!), keys: [field, name] };
}

/** The overrides that would reach a copy, though they are written for another. */
export function overridesReaching({ needs }: Copy, { manager: { overrides, overridesByNameOnly } }: Project): Place[] {
  return overridesByNameOnly ? needs.map(({ name }) => ({ ...overrides, keys: [...overrides.keys, name] })) : [];
}

/** The dependencies and overrides that decide what a copy's dependants get, each with their name for it. */
export function placesOf(copy: Copy, all: Copy[], { root, manager }: Project): (Place & { name: string })[] {
  if (copy.bundledBy) return [];
  const major = majorOf(copy.version ?? "");
  const rivals = all.filter(({ bundledBy, version = "" }) => !bundledBy && majorOf(version) !== major);
  return copy.needs.flatMap((need) => {
    const { name } = need;
    if (isDirect(need)) return { ...dependencyPlaceOf(need, root), name };
    // url-loader takes whichever file-loader is there, and is about to go itself.
    if (isPeer(need) && replacementOf(need.dependant.replace("@loadwright/", ""))) return [];
    const hasRivals = rivals.some(({ needs }) => needs.some((other) => other.name === name));
    const keys = manager.overrideKeys({ ...need, major, hasRivals });
    return keys ? { file: manager.overrides.file, keys: [...manager.overrides.keys, ...keys], name } : [];
  });
}
