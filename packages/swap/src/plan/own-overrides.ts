import { isObject, valueAt } from "../files/places.ts";
import type { Texts } from "../files/texts.ts";
import type { Manager } from "../managers/manager.ts";

/** The `>` of `parent@1>child`, but not that of `child@>1`. */
const PARENT_SEPARATOR = /(?<![ |@])>/;

/** The last package of `parent/@scope/child@1`, without its range. */
const LAST_PACKAGE = /(?<=^|\/)((?:@[^/]+\/)?[^/@]+)(?:@[^/]*)?$/;

function namesIn(overrides: unknown): string[] {
  return Object.entries(isObject(overrides) ? overrides : {}).flatMap(([key, value]) => [
    LAST_PACKAGE.exec(key.split(PARENT_SEPARATOR).at(-1)!)?.[1] ?? key,
    ...namesIn(value),
  ]);
}

/** The packages that the user's overrides name, in the form of any package manager. */
export function overriddenPackages(unswapped: Texts, { overrides, otherOverrides = [] }: Manager): string[] {
  return [overrides, ...otherOverrides].flatMap((place) => namesIn(valueAt(unswapped, place)));
}
