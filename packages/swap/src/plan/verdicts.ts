import { idOf, valueAt } from "../files/places.ts";
import type { Texts } from "../files/texts.ts";
import { isDirect, type Copy, type Need } from "../installed/copy.ts";
import type { Project } from "../project/project.ts";
import { majorOf } from "../replacements.ts";
import { concerns, type Edit } from "./edit.ts";
import { dependencyPlaceOf, overridesReaching, placesOf } from "./need-places.ts";
import { obstacleTo } from "./obstacles.ts";
import { overriddenPackages } from "./own-overrides.ts";
import { reasonToSkip, type Selection } from "./selection.ts";

/** What becomes of a copy. With neither field it is ours by the user's own doing. */
export interface Verdict {
  copy: Copy;
  /** The published version that ours stands in for, or is about to. */
  stockVersion?: string;
  obstacle?: string;
}

/** One override cannot send one copy to ours and another one elsewhere. */
function withoutClashes(verdicts: Verdict[], project: Project): Verdict[] {
  const copies = verdicts.map(({ copy }) => copy);
  const idsOf = ({ copy }: Verdict): string[] => placesOf(copy, copies, project).map(idOf);
  const aimOf = ({ stockVersion }: Verdict): string | undefined => stockVersion && majorOf(stockVersion);
  const reaching = (verdict: Verdict): string[] => [
    ...idsOf(verdict),
    ...overridesReaching(verdict.copy, project).map(idOf),
  ];
  const clashes = (one: Verdict, other: Verdict): boolean =>
    aimOf(one) !== aimOf(other) && idsOf(one).some((id) => reaching(other).includes(id));

  const judged = verdicts.filter(({ stockVersion, obstacle }) => stockVersion ?? obstacle);
  const clashing = judged.find((one) => one.stockVersion && judged.some((other) => clashes(one, other)));
  if (!clashing) return verdicts;
  const left = { copy: clashing.copy, obstacle: `${project.manager.name} cannot tell it from another copy` };
  return withoutClashes(verdicts.with(verdicts.indexOf(clashing), left), project);
}

/** The copies that stand under a published name, with the ranges that they had before an earlier swap. */
function asDeclared(copies: Copy[], root: string, earlier: Edit[]): Copy[] {
  const asItWas = (need: Need): Need => {
    const id = isDirect(need) && idOf(dependencyPlaceOf(need, root));
    return { ...need, range: earlier.find((edit) => idOf(edit) === id)?.before ?? need.range };
  };
  return copies
    .map((copy) => ({ ...copy, needs: copy.needs.filter(({ name }) => !name.startsWith("@loadwright/")).map(asItWas) }))
    .filter(({ needs, bundledBy }) => needs.length > 0 || bundledBy);
}

/** Judges the project as it would be without an earlier swap, whose edits `unswapped` lacks. */
export function judgeCopies(
  installed: Copy[],
  project: Project,
  unswapped: Texts,
  { edits: earlier, selection }: { edits: Edit[]; selection: Selection },
): Verdict[] {
  const { root, manager } = project;
  const copies = asDeclared(installed, root, earlier);
  const overridden = overriddenPackages(unswapped, manager);

  const verdicts = copies.map((copy): Verdict => {
    const { isOurs, loader, version } = copy;
    const stockVersion = earlier.find((edit) => concerns(edit, loader, version))?.stockVersion;
    const reason = (!isOurs || stockVersion) && reasonToSkip(loader, selection);
    if (reason) return { copy, obstacle: reason };
    if (isOurs) return { copy, stockVersion };
    // Ours would go inside the dependant's override, where a plain version has no room for it.
    const isBlocked = placesOf(copy, copies, project).some(
      ({ file, keys }) => typeof valueAt(unswapped, { file, keys: keys.slice(0, -1) }) === "string",
    );
    const isOverridden = isBlocked || copy.needs.some(({ name }) => overridden.includes(name));
    const isOutOfReach =
      manager.missesAliases && copy.needs.some((need) => !isDirect(need) && need.range.startsWith("npm:"));
    const obstacle =
      obstacleTo(copy, { root, isOverridden }) ?? (isOutOfReach && `${manager.name} cannot override an alias`);
    return obstacle ? { copy, obstacle } : { copy, stockVersion: version };
  });
  return withoutClashes(verdicts, project);
}

export function isStillToSwap({ copy, stockVersion }: Verdict): boolean {
  return stockVersion !== undefined && !copy.isOurs;
}
