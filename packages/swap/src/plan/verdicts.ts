import { idOf, isObject, valueAt } from "../files/places.ts";
import type { Texts } from "../files/texts.ts";
import { isDirect, type Copy, type Need } from "../installed/copy.ts";
import type { Manager } from "../managers/manager.ts";
import { manifestFileOf, type Project } from "../project/project.ts";
import { majorOf } from "../replacements.ts";
import { concerns, type Edit } from "./edit.ts";
import { obstacleTo } from "./obstacles.ts";

/** What becomes of a copy. With neither field it is ours by the user's own doing. */
export interface Verdict {
  copy: Copy;
  /** The published version that ours stands in for, or is about to. */
  stockVersion?: string;
  obstacle?: string;
}

/** One key of an override cannot send one copy to ours and another one elsewhere. */
function withoutClashes(verdicts: Verdict[], manager: Manager): Verdict[] {
  const keysOf = ({ needs, version = "", bundledBy }: Copy): string[] =>
    needs
      .filter((need) => !bundledBy && !isDirect(need))
      .flatMap((need) => manager.overrideKey({ ...need, major: majorOf(version) }) ?? []);
  const aimOf = ({ stockVersion }: Verdict): string | undefined => stockVersion && majorOf(stockVersion);
  const clashes = (one: Verdict, other: Verdict): boolean =>
    aimOf(one) !== aimOf(other) && keysOf(one.copy).some((key) => keysOf(other.copy).includes(key));

  const clashing = verdicts.find(
    (one) =>
      one.stockVersion && verdicts.some((other) => (other.stockVersion ?? other.obstacle) && clashes(one, other)),
  );
  if (!clashing) return verdicts;
  const left = { copy: clashing.copy, obstacle: `${manager.name} cannot tell it from another copy` };
  return withoutClashes(verdicts.with(verdicts.indexOf(clashing), left), manager);
}

/** Judges the project as it would be without an earlier swap, whose edits `unswapped` lacks. */
export function judgeCopies(copies: Copy[], project: Project, unswapped: Texts, earlier: Edit[]): Verdict[] {
  const { root, manager } = project;
  const overrides = valueAt(unswapped, manager.overrides);
  const overridden = isObject(overrides) ? manager.overriddenIn(overrides) : [];

  const asItWas = (need: Need): Need => {
    const place = need.member && idOf({ file: manifestFileOf(root, need.member), keys: [need.field, need.name] });
    return { ...need, range: earlier.find((edit) => idOf(edit) === place)?.before ?? need.range };
  };
  const judge = (copy: Copy): Verdict => {
    const isItsEdit = (edit: Edit): boolean => concerns(edit, copy.loader, copy.version);
    if (copy.isOurs) return { copy, stockVersion: earlier.find(isItsEdit)?.stockVersion };
    const obstacle = obstacleTo(copy, { root, overridden });
    return obstacle ? { copy, obstacle } : { copy, stockVersion: copy.version };
  };
  return withoutClashes(
    copies
      // One of ours under its own name replaces nothing.
      .map((copy) => ({
        ...copy,
        needs: copy.needs.filter(({ name }) => !name.startsWith("@loadwright/")).map(asItWas),
      }))
      .filter(({ needs, bundledBy }) => needs.length > 0 || bundledBy)
      .map(judge),
    manager,
  );
}

export function isStillToSwap({ copy, stockVersion }: Verdict): boolean {
  return stockVersion !== undefined && !copy.isOurs;
}
