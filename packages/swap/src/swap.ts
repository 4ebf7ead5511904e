import semver from "semver";
import { valueAt } from "./files/places.ts";
import { readTexts, type Texts } from "./files/texts.ts";
import { checkSwapped, notesOnLostPeers } from "./install/check.ts";
import { installWith } from "./install/reinstall.ts";
import { allOrNothing } from "./install/transaction.ts";
import { surveyInstalled } from "./installed/survey.ts";
import { editsInForce, withEdits, type Edit, type Target } from "./plan/edit.ts";
import { packedSource, REGISTRY, type Source } from "./plan/sources.ts";
import { targetsOf } from "./plan/targets.ts";
import { isStillToSwap, judgeCopies } from "./plan/verdicts.ts";
import { openProject, type Project } from "./project/project.ts";
import type { Options } from "./settings.ts";
import { readBackup, writeBackup } from "./state/backup.ts";
import { readRecord, recordOf } from "./state/record.ts";
import { addTarballs, keepTarballs, listTarballs, STATE_FOLDER } from "./state/state-folder.ts";
import { SwapError } from "./swap-error.ts";
import { tableOfVerdicts } from "./table.ts";

function editOf(target: Target, unswapped: Texts, source: Source): Edit {
  const { file, keys, name, loader, stockVersion } = target;
  const before = valueAt(unswapped, target) as string | undefined;
  return { file, keys, name, loader, stockVersion, before, after: source.specifierOf(target) };
}

function closingWords({ manager }: Project, edits: Edit[], { tarballs }: Source): string {
  const changed = [...new Set(edits.map(({ file }) => file)), manager.lockFile].join(", ");
  const done = `Commit ${changed} and ${STATE_FOLDER}/. To go back, run the swap with --undo.`;
  if (tarballs.size === 0 || !manager.needsAbsolutePaths) return done;
  return `${done}\n${manager.name} needs the tarballs' absolute paths: where the project has another path, run the swap again.`;
}

/** npm only warns about `engines`, and the build would then fail inside a loader. */
function requireSupportedNode(version: string): void {
  if (semver.satisfies(version, "^20.19.0 || >=22.12.0", { includePrerelease: true })) return;
  throw new SwapError(`Loadwright needs Node 20.19, or 22.12 and later, but this is ${version}. Nothing has changed.`);
}

/** Swaps every copy that we can stand in for, and gives the report. */
export async function swap(options: Options = {}): Promise<string> {
  requireSupportedNode(process.version);
  const project = openProject(options);
  const { root, files, manager } = project;
  const texts = readTexts(root, files);
  const earlier = editsInForce(texts, readRecord(root));
  const unswapped = withEdits(texts, earlier, ({ before }) => before);

  const { copies, missing } = await surveyInstalled(project);
  const isInstalled = missing.length === 0;
  // A swapped project that has moved cannot be installed until the paths of its tarballs are written anew.
  if (!isInstalled && (earlier.length === 0 || copies.length > 0)) {
    throw new SwapError(`${missing[0]} is not installed in ${root}. Install with ${manager.name} first.`);
  }
  const verdicts = judgeCopies(copies, project, unswapped, earlier);
  const targets = isInstalled ? targetsOf(verdicts, project) : earlier;
  if (isInstalled && verdicts.length === 0) return "This project has none of the loaders that Loadwright replaces.";
  if (options.dryRun) return `${tableOfVerdicts(verdicts, "Would become")}\n\nThis was a dry run: nothing has changed.`;

  const source = options.pack && targets.length > 0 ? await packedSource(targets, project, options.pack) : REGISTRY;
  const edits = targets.map((target) => editOf(target, unswapped, source));
  const tarballs = [...source.tarballs.keys()];
  const isUpToDate =
    editsInForce(texts, edits).length === edits.length && tarballs.every((name) => listTarballs(root).includes(name));
  if (isInstalled && isUpToDate && !verdicts.some(isStillToSwap)) {
    return `${tableOfVerdicts(verdicts, "Became")}\n\nThere is nothing to swap: nothing has changed.`;
  }

  const backup = earlier.length === 0 ? texts : readBackup(project);
  const outcome = await allOrNothing(project, edits, async () => {
    addTarballs(root, source.tarballs);
    await installWith(project, { ...withEdits(unswapped, edits, ({ after }) => after), ...recordOf(edits) }, edits);
    const after = judgeCopies((await surveyInstalled(project)).copies, project, unswapped, edits);
    checkSwapped(verdicts, after);
    return after;
  });
  writeBackup(project, backup);
  keepTarballs(root, tarballs);
  const table = tableOfVerdicts(isInstalled ? verdicts : outcome, "Became");
  return [table, "", ...notesOnLostPeers(verdicts, outcome), closingWords(project, edits, source)].join("\n");
}
