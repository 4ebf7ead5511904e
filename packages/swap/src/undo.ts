import { readTexts, writeTexts } from "./files/texts.ts";
import { reinstallWithout } from "./install/reinstall.ts";
import { allOrNothing } from "./install/transaction.ts";
import { surveyInstalled } from "./installed/survey.ts";
import { concerns, editsInForce, withEdits, type Edit } from "./plan/edit.ts";
import { labelOf, standInFor } from "./plan/sources.ts";
import { openProject, type Project } from "./project/project.ts";
import type { Options } from "./settings.ts";
import { readBackup, writeBackup } from "./state/backup.ts";
import { readRecord } from "./state/record.ts";
import { keepTarballs, RECORD } from "./state/state-folder.ts";
import { formatTable } from "./table.ts";

function tableOfEdits(edits: Edit[], lastHeading: string): string {
  const rows = edits.map(({ loader, stockVersion }) => [
    loader,
    labelOf(standInFor(loader, stockVersion)),
    stockVersion,
  ]);
  return formatTable([["Loader", "Was", lastHeading], ...rows]);
}

/** Copies of ours that the user's own dependencies or overrides hold in place. */
async function remainingCopies(project: Project, edits: Edit[]): Promise<string[]> {
  const { copies } = await surveyInstalled(project);
  return copies
    .filter(({ isOurs, loader, version }) => isOurs && edits.some((edit) => concerns(edit, loader, version)))
    .flatMap(({ needs }) => needs.map(({ dependant, name }) => `${dependant} still gets our ${name}.`));
}

/** Goes back to the published loaders, and gives the report. */
export async function undo(options: Options = {}): Promise<string> {
  const project = openProject(options);
  const { root } = project;
  const recorded = readRecord(root);
  if (recorded.length === 0) return "This project is not swapped: there is nothing to undo.";
  const manifests = readTexts(root, project.manifests);
  const edits = editsInForce(manifests, recorded);
  if (options.dryRun) return `${tableOfEdits(edits, "Would become")}\n\nThis was a dry run: nothing has changed.`;

  const unswapped = readBackup(project) ?? withEdits(manifests, edits, ({ before }) => before);
  await allOrNothing(project, edits, () => reinstallWithout(project, edits, unswapped));
  writeTexts(root, { [RECORD]: null });
  writeBackup(project, undefined);
  keepTarballs(root, []);
  const remaining = await remainingCopies(project, recorded);
  return [tableOfEdits(edits, "Became"), "", ...remaining, "The swap is undone."].join("\n");
}
