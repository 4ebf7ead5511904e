// What `--fast` writes: the switch, and the engines that the project's loaders can use.
import semver from "semver";
import { valueAt, type Place } from "../files/places.ts";
import type { Texts } from "../files/texts.ts";
import type { Copy } from "../installed/copy.ts";
import { registryLacks } from "../managers/command.ts";
import { DEPENDENCY_FIELDS } from "../project/manifest.ts";
import type { Project } from "../project/project.ts";
import type { Change } from "./edit.ts";

export interface FastMode {
  changes: Change[];
  /** For the report. */
  notes: string[];
}

/** An engine, or else why a loader gets none. */
type Engine = { name: string; range: string; users: string; hasInstallScript?: true } | string;

const SWC_USERS = ["babel-loader", "ts-loader"];
const SWC_RANGE = "^1.16.0";
const OLDEST_SASS = "1.70.0";
export const SWITCH: Place = { file: "package.json", keys: ["loadwright", "fast"] };

function swcFor(ours: Copy[]): Engine[] {
  const users = SWC_USERS.filter((user) => ours.some(({ loader }) => loader === user)).join(" and ");
  return users ? [{ name: "@swc/core", range: SWC_RANGE, users, hasInstallScript: true }] : [];
}

function sassFor(ours: Copy[], root: string, earlier: Change[]): Engine[] {
  const versions = ours.flatMap(({ loader, peers }) => (loader === "sass-loader" && peers.sass) || []);
  const [version, ...others] = semver.rsort([...new Set(versions)]);
  if (!version) return [];
  const name = "sass-embedded";
  const stays = (old: string, why: string): string => `sass ${old} stays in use: ${why}.`;
  if (semver.lt(version, OLDEST_SASS)) return [stays(version, `fast mode needs ${OLDEST_SASS} or later`)];
  const isKnown = earlier.some(({ after }) => after === version) || ours.some(({ peers }) => peers[name] === version);
  if (!isKnown && registryLacks(name, version, root)) return [stays(version, `there is no ${name} of that version`)];
  return [{ name, range: version, users: "sass-loader" }, ...others.map((old) => stays(old, `${name} is ${version}`))];
}

/** `ours` are the copies that are ours after the swap, and `versions` those of the root's dependencies. */
export function planFastMode(
  { root, manager }: Project,
  unswapped: Texts,
  { ours, versions, earlier }: { ours: Copy[]; versions: Record<string, string | undefined>; earlier: Change[] },
): FastMode {
  const changeOf = (place: Place, after: string | boolean): Change => ({
    ...place,
    before: valueAt(unswapped, place) as Change["before"],
    after,
  });
  const changes = valueAt(unswapped, SWITCH) === true ? [] : [changeOf(SWITCH, true)];
  const notes: string[] = [];

  for (const engine of [...swcFor(ours), ...sassFor(ours, root, earlier)]) {
    if (typeof engine === "string") {
      notes.push(engine);
      continue;
    }
    const { name, range, users, hasInstallScript } = engine;
    const placeIn = (field: string): Place => ({ file: "package.json", keys: [field, name] });
    const isUsersOwn = DEPENDENCY_FIELDS.some((field) => valueAt(unswapped, placeIn(field)) !== undefined);
    const installed = versions[name];
    if (isUsersOwn && installed && !semver.satisfies(installed, range)) {
      notes.push(`Your ${name} is ${installed}, and fast mode needs ${range} for ${users}. Upgrade it yourself.`);
      continue;
    }
    notes.push(`${name} ${range} compiles for ${users}.`);
    if (isUsersOwn && installed) continue;
    changes.push(changeOf(placeIn("devDependencies"), range));
    // The script only checks the binary, which comes in a package of its own.
    const permission = hasInstallScript && manager.scriptPermission?.(name);
    if (permission && valueAt(unswapped, permission) === undefined) changes.push(changeOf(permission, false));
  }
  if (notes.length === 0) notes.push("None of this project's loaders has a faster engine.");
  return { changes, notes: ["Fast mode is on.", ...notes.map((note) => `  ${note}`)] };
}
