import { writeTexts, type Texts } from "../files/texts.ts";
import { runCommand } from "../managers/command.ts";
import { concerns, withEdits, type Edit } from "../plan/edit.ts";
import type { Project } from "../project/project.ts";
import { replacementOf } from "../replacements.ts";

/** Writes the files and installs, with new copies of the loaders that `replaced` is about. */
export async function installWith(project: Project, texts: Texts, replaced: Edit[] = []): Promise<void> {
  const { root, manager, installCommand } = project;
  writeTexts(root, texts);
  manager.evict?.((name, version) =>
    replaced.some((edit) => concerns(edit, name === replacementOf(edit.loader)?.name ? edit.loader : name, version)),
  );
  await runCommand(installCommand, root);
}

function stockSpecifier({ name, loader, stockVersion }: Edit): string {
  return name === loader ? stockVersion : `npm:${loader}@${stockVersion}`;
}

/** Makes the install match `texts`, which lack the edits and may lack the lock file. */
export async function reinstallWithout(project: Project, edits: Edit[], texts: Texts): Promise<void> {
  // Our versions satisfy the frameworks' ranges, so they would stay unless a lock file or a pin drives them out.
  if (!texts[project.manager.lockFile]) await installWith(project, withEdits(texts, edits, stockSpecifier), edits);
  await installWith(project, texts);
  writeTexts(project.root, texts);
}
