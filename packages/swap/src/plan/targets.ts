import { idOf } from "../files/places.ts";
import type { Project } from "../project/project.ts";
import type { Target } from "./edit.ts";
import { placesOf } from "./need-places.ts";
import type { Verdict } from "./verdicts.ts";

/** The dependencies and overrides that bring the verdicts about. */
export function targetsOf(verdicts: Verdict[], project: Project): Target[] {
  const copies = verdicts.map(({ copy }) => copy);
  const targets = verdicts.flatMap(({ copy, stockVersion }) =>
    stockVersion
      ? placesOf(copy, copies, project).map((place) => ({ ...place, loader: copy.loader, stockVersion }))
      : [],
  );
  const distinct = new Map(targets.map((target) => [idOf(target), target]));
  return [...distinct.keys()].sort().map((id) => distinct.get(id)!);
}
