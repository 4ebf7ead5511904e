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
  /** What starts the package manager. */
  command: string[];
  installArguments: string[];
  /** Where the swap writes its overrides. */
  overrides: Place;
  /** Where else the user may have some. */
  otherOverrides?: Place[];
  /** Whether an override reaches every dependency of its name, also the project's own. */
  overridesByNameOnly?: boolean;
  /** Whether no override reaches a package that its dependant has under an alias. */
  missesAliases?: boolean;
  /** The keys within the overrides that reach a need, or nothing if it takes no override. */
  overrideKeys(need: NeedOfMajor): string[] | undefined;
  /** Clears the way for an install that is to replace these packages. */
  evict?(isChosen: PackageTest): void;
  /**
   * For a package manager that needs an absolute path to put an override's tarball into the lock file, and then takes a
   * relative one: the install's further arguments that only bring the lock file up to date.
   */
  relockArguments?: string[];
  /** Where `false` lets a package with an install script be installed, if the package manager wants to be told. */
  scriptPermission?(name: string): Place;
}
