// Before a run changes anything it notes how the project was, so that the next run can put it back after a kill.
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { remove, removeIfEmpty } from "../files/disk.ts";
import { parseFile, valueAt, withValue, type Place } from "../files/places.ts";
import { readText, readTexts, writeTexts, type Texts } from "../files/texts.ts";
import type { Change, Edit } from "../plan/edit.ts";
import { DEPENDENCY_FIELDS } from "../project/manifest.ts";
import type { Project } from "../project/project.ts";
import { BACKUP, IGNORE_LIST, listTarballs, RECORD, STATE_FOLDER, UNFINISHED } from "./state-folder.ts";

const JOURNAL = `${UNFINISHED}/journal.json`;

/** What a run may write or take back. */
export interface Scope {
  edits: Edit[];
  fast: Change[];
}

export interface Journal extends Scope {
  texts: Texts;
  tarballs: string[];
}

export function openJournal({ root, files }: Project, scope: Scope): Journal {
  const texts = readTexts(root, [...files, RECORD, BACKUP, IGNORE_LIST]);
  const journal = { ...scope, texts, tarballs: listTarballs(root) };
  try {
    writeTexts(root, { [`${UNFINISHED}/.gitignore`]: "*\n", [JOURNAL]: JSON.stringify(journal) });
  } catch (error) {
    closeJournal(root);
    throw error;
  }
  return journal;
}

export function closeJournal(root: string): void {
  for (const name of [JOURNAL, UNFINISHED]) remove(path.join(root, name));
  removeIfEmpty(path.join(root, STATE_FOLDER));
}

export function readJournal(root: string): Journal | undefined {
  const text = readText(path.join(root, JOURNAL));
  return text === null ? undefined : (parseFile(JOURNAL, text) as Journal);
}

/**
 * The journal's files, but with what the user has written in a manifest since. The earlier lock file does not fit
 * changed dependencies, so then it is left out.
 */
export function textsToRestore({ root, manifests, files }: Project, { texts, edits, fast }: Journal): Texts {
  const places: Place[] = [...edits, ...fast];
  const reverted = (from: Texts): Texts =>
    places.reduce((result, place) => withValue(result, place, valueAt(texts, place) as Change["before"]), from);
  const [now, then] = [reverted(readTexts(root, manifests)), reverted(texts)];
  const changed = manifests.filter((file) => now[file] !== (then[file] ?? null));
  const hasOtherDependencies = changed.some((file) =>
    [...DEPENDENCY_FIELDS, "overrides", "resolutions"]
      .map((field) => ({ file, keys: [field] }))
      .some((place) => !isDeepStrictEqual(valueAt(now, place), valueAt(then, place))),
  );
  const isLeftOut = (file: string): boolean =>
    hasOtherDependencies && files.includes(file) && !manifests.includes(file);
  return Object.fromEntries([
    ...Object.entries(texts).filter(([file]) => !isLeftOut(file)),
    ...changed.map((file) => [file, now[file] ?? null] as const),
  ]);
}
