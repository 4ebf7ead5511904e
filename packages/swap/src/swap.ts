import semver from "semver";
import { readTexts } from "./files/texts.ts";
import { applyPlan } from "./install/apply.ts";
import { notesOnLostPeers } from "./install/check.ts";
import { reinstallWithout } from "./install/reinstall.ts";
import { allOrNothing, openRecovered } from "./install/transaction.ts";
import type { Copy } from "./installed/copy.ts";
import { concerns, inForce, withoutChanges } from "./plan/edit.ts";
import { editsOf, planSwap, type Plan } from "./plan/plan.ts";
import { packedSource, REGISTRY } from "./plan/sources.ts";
import { isStillToSwap, type Verdict } from "./plan/verdicts.ts";
import type { Project } from "./project/project.ts";
import type { Options } from "./settings.ts";
import { readBackup, writeBackup } from "./state/backup.ts";
import { textsOfRecord, type SwapRecord } from "./state/record.ts";
import { addTarballs, keepTarballs, listTarballs, RECORD, STATE_FOLDER } from "./state/state-folder.ts";
import { asSwapError, SwapError } from "./swap-error.ts";
import { tableOfVerdicts } from "./table.ts";
import { startVerifying, verifierOf } from "./verify/verify.ts";

const paragraphs = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join("\n\n");

/** npm only warns about `engines`, and the build would then fail inside a loader. */
function requireSupportedNode(version: string): void {
  if (semver.satisfies(version, "^20.19.0 || >=22.12.0", { includePrerelease: true })) return;
  throw new SwapError(`Loadwright needs Node 20.19, or 22.12 and later, but this is ${version}. Nothing has changed.`);
}

function closingWords({ root, files }: Project, { texts }: Plan): string {
  const now = readTexts(root, [...files, RECORD]);
  const changed = files.filter((file) => now[file] !== texts[file]).join(", ");
  const commit = `Commit ${changed && `${changed} and `}${STATE_FOLDER}/.`;
  return now[RECORD] === null ? "No loader is swapped." : `${commit} To go back, run the swap with --undo.`;
}

function tableOfOutcome({ texts, isInstalled, verdicts }: Plan, { edits }: SwapRecord, outcome: Verdict[]): string {
  const renewed = edits.filter((edit) => !isInstalled || inForce(texts, [edit]).length === 0);
  const isRenewed = ({ loader, version }: Copy): boolean => renewed.some((edit) => concerns(edit, loader, version));
  const hasSwappedBack = verdicts.some(({ copy, obstacle }) => copy.isOurs && obstacle);
  return tableOfVerdicts(isInstalled && !hasSwappedBack ? verdicts : outcome, "Became", isRenewed);
}

async function swapProject(options: Options): Promise<string> {
  requireSupportedNode(process.version);
  const { project } = await openRecovered(options);
  const { root } = project;
  const verifier = verifierOf(project, options);
  const plan = await planSwap(project, options);
  const { texts, earlier, isInstalled, verdicts, targets, selection } = plan;
  if (isInstalled && verdicts.length === 0) return "This project has none of the loaders that Loadwright replaces.";
  const fastNotes = plan.fast?.notes.join("\n");
  const tableAsItIs = (heading: string): string => tableOfVerdicts(verdicts, heading, () => false);
  if (options.dryRun) {
    return paragraphs(tableAsItIs("Would become"), fastNotes, "This was a dry run: nothing has changed.");
  }

  const source = options.pack && targets.length > 0 ? await packedSource(targets, project, options.pack) : REGISTRY;
  const record = { edits: editsOf(plan, source), fast: plan.fast?.changes, selection };
  const changes = [...record.edits, ...(record.fast ?? [])];
  const tarballs = [...source.tarballs.keys()];
  const isUpToDate =
    isInstalled &&
    !verdicts.some(isStillToSwap) &&
    inForce(texts, changes).length === changes.length &&
    readTexts(root, [RECORD])[RECORD]?.replaceAll("\r", "") === (textsOfRecord(record)[RECORD] ?? undefined) &&
    tarballs.every((name) => listTarballs(root).includes(name));
  if (isUpToDate && (!verifier || changes.length === 0)) {
    return paragraphs(tableAsItIs("Became"), fastNotes, "There is nothing to swap: nothing has changed.");
  }

  const earlierChanges = [...earlier.edits, ...earlier.fast];
  const backup = earlierChanges.length === 0 ? texts : readBackup(project);
  const scope = { edits: [...earlier.edits, ...record.edits], fast: [...earlier.fast, ...(record.fast ?? [])] };
  const { report, failure } = await allOrNothing(project, scope, async () => {
    if (verifier && earlierChanges.length > 0) {
      const stock = backup ?? withoutChanges(readTexts(root, project.manifests), earlierChanges);
      await reinstallWithout(project, earlier.edits, stock);
    }
    const finishVerifying = verifier && (await startVerifying(verifier));
    addTarballs(root, source.tarballs);
    const outcome = await applyPlan(project, plan, record);
    const verdict = await finishVerifying?.();
    const notes = notesOnLostPeers(verdicts, outcome).join("\n");
    const findings = paragraphs(tableOfOutcome(plan, record, outcome), fastNotes, notes, verdict?.text);
    if (verdict?.failure && !options.keep) {
      const outcomeOfFailure =
        earlierChanges.length > 0
          ? "The project is still swapped as it was before this run; --undo would take that back."
          : "The swap is taken back; --keep would leave it in place.";
      throw new SwapError(`${verdict.failure} ${outcomeOfFailure}`, findings);
    }
    writeBackup(project, changes.length > 0 ? backup : undefined);
    return { report: paragraphs(findings, closingWords(project, plan)), failure: verdict?.failure };
  });
  keepTarballs(root, tarballs);
  if (failure) throw new SwapError(`${failure} The swap stays in place, because of --keep.`, report);
  return report;
}

/** Swaps every copy that we can stand in for, and gives the report. */
export function swap(options: Options = {}): Promise<string> {
  return swapProject(options).catch((error: unknown) => Promise.reject(asSwapError(error)));
}
