import fs from "node:fs";
import path from "node:path";
import { writeTexts, type Texts } from "../files/texts.ts";
import { runInstall } from "../managers/command.ts";
import { concerns, inForce, withChanges, type Edit } from "../plan/edit.ts";
import type { Project } from "../project/project.ts";
import { replacementOf } from "../replacements.ts";

const FILE = "file:";

function withAbsolutePath(root: string, edit: Edit): Edit {
  const tarball = path.resolve(root, edit.file, "..", edit.after.slice(FILE.length));
  return { ...edit, after: FILE + tarball.replaceAll(path.sep, "/") };
}

/** The edits that the package manager can install only with absolute paths. A dependency must agree with its override. */
function absoluteEdits({ root, manager }: Project, edits: Edit[]): Edit[] {
  if (!manager.relockArguments) return [];
  const ofTarballs = edits.filter(({ after }) => after.startsWith(FILE));
  const overridden = ofTarballs.filter(({ keys }) => keys[0] === manager.overrides.keys[0]).map(({ name }) => name);
  return ofTarballs.filter(({ name }) => overridden.includes(name)).map((edit) => withAbsolutePath(root, edit));
}

/** Writes the files and installs, with new copies of the loaders that `replaced` is about. */
export async function installWith(project: Project, texts: Texts, replaced: Edit[] = []): Promise<void> {
  const { root, manager, installCommand } = project;
  const absolute = absoluteEdits(project, inForce(texts, replaced));
  writeTexts(root, withChanges(texts, absolute));
  manager.evict?.((name, version) =>
    replaced.some((edit) => concerns(edit, name === replacementOf(edit.loader)?.name ? edit.loader : name, version)),
  );
  await runInstall(installCommand, root);
  if (absolute.length === 0) return;
  writeTexts(root, Object.fromEntries(absolute.map(({ file }) => [file, texts[file]!])));
  if (fs.existsSync(path.join(root, manager.lockFile))) {
    await runInstall([...installCommand, ...manager.relockArguments!], root);
  }
}

function pinnedToStock(edit: Edit): Edit {
  const { name, loader, stockVersion } = edit;
  return { ...edit, after: name === loader ? stockVersion : `npm:${loader}@${stockVersion}` };
}

/** Our versions satisfy the frameworks' ranges, so they would stay unless a lock file or a pin drives them out. */
export async function driveOut(project: Project, edits: Edit[], texts: Texts, kept: Edit[] = []): Promise<void> {
  if (edits.length > 0) await installWith(project, withChanges(texts, edits.map(pinnedToStock)), [...edits, ...kept]);
}

/** Makes the install match `texts`, which may lack some of the edits and may lack the lock file. */
export async function reinstallWithout(project: Project, edits: Edit[], texts: Texts): Promise<void> {
  if (texts[project.manager.lockFile]) await installWith(project, texts);
  else {
    await driveOut(project, edits, texts);
    await installWith(project, texts, inForce(texts, edits));
  }
  writeTexts(project.root, texts);
}
