import type { Place } from "../files/places.ts";
import type { Need } from "../installed/copy.ts";

export interface NeedOfMajor extends Need {
  major: string;
}

/** The ways to point a need at another package: in the dependant's own manifest, or in the root's overrides. */
export type Route = "dependency" | "override";

export type PackageTest = (name: string, version: string) => boolean;

/** All that differs between package managers. */
export interface Manager {
  name: string;
  lockFile: string;
  installCommand: string[];
  overrides: Place;
  /** The names of the packages that overrides replace. */
  overriddenIn(overrides: Record<string, unknown>): string[];
  /** The narrowest key that reaches a need, or nothing if it takes no override. */
  overrideKey(need: NeedOfMajor): string | undefined;
  /** Without this, a direct need is a dependency and any other an override. `namesakes` includes the need. */
  routesOf?(need: NeedOfMajor, namesakes: NeedOfMajor[]): Route[];
  /** Runs before an install that is to replace these packages. */
  evict?(isChosen: PackageTest): void;
  needsAbsolutePaths?: boolean;
}

/** `@scope/name` of `@scope/name@^1.0.0`. */
export function withoutRange(descriptor: string): string {
  const at = descriptor.indexOf("@", 1);
  return at === -1 ? descriptor : descriptor.slice(0, at);
}
