import type { Place } from "../files/places.ts";
import type { Need } from "../installed/copy.ts";

export interface NeedOfMajor extends Need {
  major: string;
  /** Whether another major is installed under the same name. */
  hasRivals: boolean;
}

export type PackageTest = (name: string, version: string) => boolean;

/** All that differs between package managers. */
export interface Manager {
  name: string;
  lockFile: string;
  installCommand: string[];
  overrides: Place;
  /** The names of the packages that overrides replace. */
  overriddenIn(overrides: Record<string, unknown>): string[];
  /** The keys within the overrides that reach a need, or nothing if it takes no override. */
  overrideKeys(need: NeedOfMajor): string[] | undefined;
  /** Clears the way for an install that is to replace these packages. */
  evict?(isChosen: PackageTest): void;
  needsAbsolutePaths?: boolean;
}

/** `@scope/name` of `@scope/name@^1.0.0`. */
export function withoutRange(descriptor: string): string {
  const at = descriptor.indexOf("@", 1);
  return at === -1 ? descriptor : descriptor.slice(0, at);
}
