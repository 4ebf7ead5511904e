import { readTexts, writeTexts } from "./files/texts.ts";
import { reinstallWithout } from "./install/reinstall.ts";
import { allOrNothing, openRecovered } from "./install/transaction.ts";
import { surveyInstalled } from "./installed/survey.ts";
import { concerns, inForce, withoutChanges, type Edit } from "./plan/edit.ts";
import { labelOf, standInFor } from "./plan/sources.ts";
import type { Project } from "./project/project.ts";
import type { Options } from "./settings.ts";
import { readBackup, writeBackup } from "./state/backup.ts";
import { readRecord } from "./state/record.ts";
import { keepTarballs, RECORD } from "./state/state-folder.ts";
import { asSwapError } from "./swap-error.ts";
import { formatTable } from "./table.ts";

function tableOfEdits(edits: Edit[], lastHeading: string): string[] {
  const rows = edits.map(({ loader, stockVersion }) => [
    loader,
    labelOf(standInFor(loader, stockVersion)),
    stockVersion,
  ]);
  return rows.length > 0 ? [formatTable([["Loader", "Was", lastHeading], ...rows]), ""] : [];
}

/** Copies of ours that the user's own dependencies or overrides hold in place. */
async function remainingCopies(project: Project, edits: Edit[]): Promise<string[]> {
  const { copies } = await surveyInstalled(project);
  return copies
    .filter(({ isOurs, loader, version }) => isOurs && edits.some((edit) => concerns(edit, loader, version)))
    .flatMap(({ needs }) => needs.map(({ dependant, name }) => `${dependant} still gets our ${name}.`));
}

async function undoProject(options: Options): Promise<string> {
  const { project, wasRecovered } = await openRecovered(options);
  const { root } = project;
  const record = readRecord(root);
  if (!record) return wasRecovered ? "The swap is undone." : "This project is not swapped: there is nothing to undo.";
  const manifests = readTexts(root, project.manifests);
  const [edits, fast] = [inForce(manifests, record.edits), inForce(manifests, record.fast ?? [])];
  if (options.dryRun) {
    const ofFast = fast.length > 0 ? ["What --fast wrote and installed would be taken back."] : [];
    return [...tableOfEdits(edits, "Would become"), ...ofFast, "This was a dry run: nothing has changed."].join("\n");
  }

  const unswapped = readBackup(project) ?? withoutChanges(manifests, [...edits, ...fast]);
  await allOrNothing(project, { edits, fast }, async () => {
    await reinstallWithout(project, edits, unswapped);
    writeTexts(root, { [RECORD]: null });
    writeBackup(project, undefined);
  });
  keepTarballs(root, []);
  const ofFast = fast.length > 0 ? ["What --fast wrote and installed is taken back."] : [];
  const remaining = await remainingCopies(project, record.edits);
  return [...tableOfEdits(edits, "Became"), ...remaining, ...ofFast, "The swap is undone."].join("\n");
}

/** Goes back to the published loaders, and gives the report. */
export function undo(options: Options = {}): Promise<string> {
  return undoProject(options).catch((error: unknown) => Promise.reject(asSwapError(error)));
}
