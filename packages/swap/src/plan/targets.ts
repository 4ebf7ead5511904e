import semver from "semver";
import { idOf, type Place } from "../files/places.ts";
import { isDirect } from "../installed/copy.ts";
import type { NeedOfMajor, Route } from "../managers/manager.ts";
import { manifestFileOf, type Project } from "../project/project.ts";
import { majorOf } from "../replacements.ts";
import type { Target } from "./edit.ts";
import type { Verdict } from "./verdicts.ts";

/** npm takes the first override that fits, so the needs that several would fit must have theirs early. */
function rankOf({ member, range, major }: NeedOfMajor, root: string): number {
  if (member === root) return 0;
  return semver.validRange(range) && !semver.subset(range, major) ? 1 : 2;
}

function placeOf(need: NeedOfMajor, route: Route, { root, manager }: Project): Place | undefined {
  if (route === "dependency") return { file: manifestFileOf(root, need.member!), keys: [need.field, need.name] };
  const key = manager.overrideKey(need);
  return key === undefined ? undefined : { file: manager.overrides.file, keys: [...manager.overrides.keys, key] };
}

/** The dependencies and overrides that bring the verdicts about, in the order in which to write them. */
export function targetsOf(verdicts: Verdict[], project: Project): Target[] {
  const { root, manager } = project;
  const needs = verdicts
    .flatMap(({ copy: { needs, loader }, stockVersion }) =>
      stockVersion ? needs.map((need) => ({ ...need, loader, stockVersion, major: majorOf(stockVersion) })) : [],
    )
    .sort((a, b) => a.name.localeCompare(b.name, "en") || rankOf(a, root) - rankOf(b, root));

  const targets = new Map<string, Target>();
  for (const need of needs) {
    const { name, loader, stockVersion } = need;
    const namesakes = needs.filter((other) => other.name === name);
    for (const route of manager.routesOf?.(need, namesakes) ?? [isDirect(need) ? "dependency" : "override"]) {
      const place = placeOf(need, route, project);
      if (place && !targets.has(idOf(place))) targets.set(idOf(place), { ...place, name, loader, stockVersion });
    }
  }
  return [...targets.values()];
}
