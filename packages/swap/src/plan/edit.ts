import { valueAt, withValue, type Place } from "../files/places.ts";
import type { Texts } from "../files/texts.ts";
import { majorOf } from "../replacements.ts";

/** A dependency or an override that is to point at one of our packages. */
export interface Target extends Place {
  /** What the dependant calls the loader. */
  name: string;
  loader: string;
  /** The version of the published loader that was installed. */
  stockVersion: string;
}

/** A value that the swap writes, and what stood there before. */
export interface Change extends Place {
  before?: string | boolean;
  after: string | boolean;
}

export interface Edit extends Target, Change {
  before?: string;
  after: string;
}

/** Whether a target is about this major of a loader. */
export function concerns(target: Target, loader: string, version = ""): boolean {
  return target.loader === loader && majorOf(target.stockVersion) === majorOf(version);
}

export function withChanges(texts: Texts, changes: Change[]): Texts {
  return changes.reduce((changed, change) => withValue(changed, change, change.after), texts);
}

export function withoutChanges(texts: Texts, changes: Change[]): Texts {
  return changes.reduce((changed, change) => withValue(changed, change, change.before), texts);
}

/** A value that the user has changed since is theirs. */
export function inForce<Kind extends Change>(texts: Texts, changes: Kind[]): Kind[] {
  return changes.filter((change) => valueAt(texts, change) === change.after);
}
