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

export interface Edit extends Target {
  before?: string;
  after: string;
}

/** Whether a target is about this major of a loader. */
export function concerns(target: Target, loader: string, version = ""): boolean {
  return target.loader === loader && majorOf(target.stockVersion) === majorOf(version);
}

export function withEdits(texts: Texts, edits: Edit[], valueOf: (edit: Edit) => string | undefined): Texts {
  return edits.reduce((edited, edit) => withValue(edited, edit, valueOf(edit)), texts);
}

/** A value that the user has changed since is theirs. */
export function editsInForce(texts: Texts, edits: Edit[]): Edit[] {
  return edits.filter((edit) => valueAt(texts, edit) === edit.after);
}
