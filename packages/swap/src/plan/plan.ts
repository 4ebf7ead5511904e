import { idOf, valueAt } from "../files/places.ts";
import { readTexts, type Texts } from "../files/texts.ts";
import { surveyInstalled } from "../installed/survey.ts";
import type { Project } from "../project/project.ts";
import type { Options } from "../settings.ts";
import type { Scope } from "../state/journal.ts";
import { readRecord } from "../state/record.ts";
import { SwapError } from "../swap-error.ts";
import { inForce, withoutChanges, type Edit, type Target } from "./edit.ts";
import { planFastMode, SWITCH, type FastMode } from "./fast-mode.ts";
import { reasonToSkip, selectionOf, type Selection } from "./selection.ts";
import type { Source } from "./sources.ts";
import { judgeCopies, type Verdict } from "./verdicts.ts";
import { placesOf } from "./need-places.ts";

/** What a run is to do. Making it changes nothing. */
export interface Plan {
  /** The project's files as they are. */
  texts: Texts;
  /** What an earlier swap wrote, as far as it still holds. */
  earlier: Scope;
  /** The files without that. */
  unswapped: Texts;
  isInstalled: boolean;
  selection: Selection;
  verdicts: Verdict[];
  targets: Target[];
  fast?: FastMode;
}

/** The dependencies and overrides that bring the verdicts about. */
function targetsOf(verdicts: Verdict[], project: Project): Target[] {
  const copies = verdicts.map(({ copy }) => copy);
  const targets = verdicts.flatMap(({ copy, stockVersion }) =>
    stockVersion
      ? placesOf(copy, copies, project).map((place) => ({ ...place, loader: copy.loader, stockVersion }))
      : [],
  );
  const distinct = new Map(targets.map((target) => [idOf(target), target]));
  return [...distinct.keys()].sort().map((id) => distinct.get(id)!);
}

export async function planSwap(project: Project, options: Options): Promise<Plan> {
  const { root, files, manager } = project;
  const texts = readTexts(root, files);
  const record = readRecord(root);
  const selection = selectionOf(options, record?.selection ?? {});
  const earlier = { edits: inForce(texts, record?.edits ?? []), fast: inForce(texts, record?.fast ?? []) };
  const unswapped = withoutChanges(texts, [...earlier.edits, ...earlier.fast]);

  const { copies, missing, versions } = await surveyInstalled(project);
  const isInstalled = missing.length === 0;
  // A swapped checkout that has absolute paths of another place cannot be installed until they are written anew.
  if (!isInstalled && (earlier.edits.length === 0 || copies.length > 0 || options.fast || options.verify)) {
    throw new SwapError(`${missing[0]} is not installed in ${root}. Install with ${manager.name} first.`);
  }
  const verdicts = judgeCopies(copies, project, unswapped, { edits: earlier.edits, selection });
  const targets = isInstalled
    ? targetsOf(verdicts, project)
    : earlier.edits.filter(({ loader }) => !reasonToSkip(loader, selection));
  const plan = { texts, earlier, unswapped, isInstalled, selection, verdicts, targets };

  const isStillFast = record?.fast && valueAt(texts, SWITCH) === true;
  if (isInstalled && (options.fast || isStillFast)) {
    const ours = verdicts.filter(({ obstacle }) => !obstacle).map(({ copy }) => copy);
    return { ...plan, fast: planFastMode(project, unswapped, { ours, versions, earlier: earlier.fast }) };
  }
  // The engines stay on record, for --undo, after the user has turned the switch off.
  return { ...plan, fast: earlier.fast.length > 0 ? { changes: earlier.fast, notes: [] } : undefined };
}

export function editsOf({ targets, unswapped }: Plan, source: Source): Edit[] {
  return targets.map((target) => {
    const { file, keys, name, loader, stockVersion } = target;
    const before = valueAt(unswapped, target) as string | undefined;
    return { file, keys, name, loader, stockVersion, before, after: source.specifierOf(target) };
  });
}
