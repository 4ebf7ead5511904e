// With the files from before the swap, undoing gives back the very same install, down to the last dependency.
import { createHash } from "node:crypto";
import path from "node:path";
import { readText, readTexts, writeTexts, type Texts } from "../files/texts.ts";
import type { Project } from "../project/project.ts";
import { BACKUP, IGNORE_LIST, RECORD } from "./state-folder.ts";

interface Backup {
  swappedHash?: string;
  texts?: Texts;
}

function hashOf({ root, files }: Project): string {
  return createHash("sha256")
    .update(JSON.stringify(readTexts(root, files)))
    .digest("hex");
}

function parseBackup(text: string | null): Backup {
  try {
    return (JSON.parse(text ?? "{}") as Backup | null) ?? {};
  } catch {
    // Undoing has a way that needs no backup.
    return {};
  }
}

/** Gives nothing once the project has changed, since the backup would take those changes away. */
export function readBackup(project: Project): Texts | undefined {
  const { swappedHash, texts } = parseBackup(readText(path.join(project.root, BACKUP)));
  if (!texts || swappedHash !== hashOf(project)) return undefined;
  return Object.fromEntries(project.files.map((file) => [file, texts[file] ?? null]));
}

export function writeBackup(project: Project, texts: Texts | undefined): void {
  const isSwapped = readText(path.join(project.root, RECORD)) !== null;
  writeTexts(project.root, {
    [BACKUP]: texts ? JSON.stringify({ swappedHash: hashOf(project), texts }) : null,
    // The usual .gitignore of a Node project has *.tgz, and no other checkout could install without the tarballs.
    [IGNORE_LIST]: isSwapped ? `${path.basename(BACKUP)}\n!*.tgz\n` : null,
  });
}
