import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { requireWritable } from "../files/disk.ts";
import { writeTexts } from "../files/texts.ts";
import { surveyInstalled } from "../installed/survey.ts";
import { openProject, type Project } from "../project/project.ts";
import type { Options } from "../settings.ts";
import { closeJournal, openJournal, readJournal, textsToRestore, type Scope } from "../state/journal.ts";
import { keepTarballs, RECORD } from "../state/state-folder.ts";
import { asSwapError, SwapError } from "../swap-error.ts";
import { recoverCheckpoint, restoreCheckpoint } from "../verify/checkpoint.ts";
import { reinstallWithout } from "./reinstall.ts";

/** Does work that makes or takes back the changes in `scope`. If it fails, the project is put back as it was. */
export async function allOrNothing<Result>(
  project: Project,
  scope: Scope,
  work: () => Promise<Result>,
): Promise<Result> {
  const { root, manifests, manager } = project;
  for (const file of [".", ...manifests, manager.lockFile, RECORD]) requireWritable(path.join(root, file));
  const installed = await surveyInstalled(project);
  const isInstallAsItWas = async (): Promise<boolean> => isDeepStrictEqual(await surveyInstalled(project), installed);
  const journal = openJournal(project, scope);

  try {
    const result = await work();
    closeJournal(root);
    return result;
  } catch (thrown) {
    // If one of these throws, the journal stays for the next run.
    restoreCheckpoint(root);
    const { texts, tarballs } = journal;
    writeTexts(root, texts);
    // What made the first install fail, such as a script, may fail this one too, after it has done its work.
    if (!(await isInstallAsItWas())) {
      await reinstallWithout(project, scope.edits, texts).catch(() => writeTexts(root, texts));
    }
    keepTarballs(root, tarballs);
    closeJournal(root);
    const error = asSwapError(thrown);
    if (!(error instanceof SwapError)) throw error;
    const advice = (await isInstallAsItWas()) ? "" : ` Install with ${manager.name} to get the packages back too.`;
    throw new SwapError(
      `${error.message}\npackage.json and ${manager.lockFile} are as they were.${advice}`,
      error.report,
    );
  }
}

/** Opens the project, and first puts it back as it was before a run that was killed. */
export async function openRecovered(options: Options): Promise<{ project: Project; wasRecovered: boolean }> {
  const project = openProject(options);
  const { root } = project;
  const journal = readJournal(root);
  if (!journal) return { project, wasRecovered: false };
  if (options.dryRun) throw new SwapError("An earlier run was cut short. Run this without --dry-run to repair that.");
  console.error("An earlier run was cut short. Putting the project back as it was before it.");
  const older = recoverCheckpoint(root);
  if (older) console.error(`Files that have changed since then stay as they are. Their older versions are in ${older}`);
  await reinstallWithout(project, journal.edits, textsToRestore(project, journal));
  keepTarballs(root, journal.tarballs);
  closeJournal(root);
  return { project: openProject(options), wasRecovered: true };
}
