import semver from "semver";
import { isPeer, type Copy } from "../installed/copy.ts";
import { majorOf, replacementOf } from "../replacements.ts";

export interface Circumstances {
  root: string;
  /** Whether one of the user's own overrides decides what the copy is. */
  isOverridden: boolean;
}

/** A range, a tag, an alias or a catalog's entry. Anything else has a protocol or a path. */
function isFromRegistry(range: string): boolean {
  return /^(npm|catalog):/.test(range) || !/[:/]/.test(range);
}

function unmetPeer({ loader, peers }: Copy): string | undefined {
  if ("node-sass" in peers && !("sass" in peers || "sass-embedded" in peers))
    return "ours is not tested with node-sass";
  const unmet = Object.entries(replacementOf(loader)!.peerDependencies).find(
    ([name, range]) => name in peers && !semver.satisfies(peers[name]!, range, { includePrerelease: true }),
  );
  return unmet && `it runs with ${unmet[0]} ${peers[unmet[0]]}, and ours needs ${unmet[1]}`;
}

/** Why a copy must be left alone, if it must. */
export function obstacleTo(copy: Copy, { root, isOverridden }: Circumstances): string | undefined {
  if (copy.bundledBy) return `bundled in ${copy.bundledBy}`;
  const majors = replacementOf(copy.loader)!.loadwright.majors.map(String);
  if (!majors.includes(majorOf(copy.version ?? ""))) {
    return `we cover ${majors.length > 1 ? `${majors[0]} to ${majors.at(-1)}` : `only ${majors[0]}`}`;
  }
  if (isOverridden) return "your own override is in the way";
  const fork = copy.needs.find(({ range }) => !isFromRegistry(range));
  if (fork) return `it comes from ${fork.range}`;
  if (copy.needs.some((need) => need.member === root && isPeer(need))) return "the project has it only as a peer";
  return unmetPeer(copy);
}
