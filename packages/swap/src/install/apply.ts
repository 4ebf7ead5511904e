import { writeTexts } from "../files/texts.ts";
import { surveyInstalled } from "../installed/survey.ts";
import { concerns, withChanges } from "../plan/edit.ts";
import type { Plan } from "../plan/plan.ts";
import { judgeCopies, type Verdict } from "../plan/verdicts.ts";
import type { Project } from "../project/project.ts";
import { textsOfRecord, type SwapRecord } from "../state/record.ts";
import { checkSwapped } from "./check.ts";
import { driveOut, installWith } from "./reinstall.ts";

/** Writes and installs what the record lists, and gives the verdicts on what is installed then. */
export async function applyPlan(project: Project, plan: Plan, record: SwapRecord): Promise<Verdict[]> {
  const { unswapped, verdicts, earlier } = plan;
  const { edits, fast = [] } = record;
  const skipped = earlier.edits.filter((edit) =>
    verdicts.some(({ copy, obstacle }) => obstacle && copy.isOurs && concerns(edit, copy.loader, copy.version)),
  );
  writeTexts(project.root, { ...unswapped, ...textsOfRecord(record) });
  // Each install goes on from the lock file that it finds.
  const manifests = Object.fromEntries(project.manifests.map((file) => [file, unswapped[file] ?? null]));
  const swapped = withChanges(manifests, [...edits, ...fast]);
  await driveOut(project, skipped, swapped, edits);
  await installWith(project, swapped, edits);
  const outcome = judgeCopies((await surveyInstalled(project)).copies, project, unswapped, record);
  checkSwapped(
    verdicts,
    outcome,
    skipped.map(({ loader }) => loader),
  );
  return outcome;
}
