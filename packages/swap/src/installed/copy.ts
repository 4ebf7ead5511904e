import type { DependencyField } from "../project/manifest.ts";

/** One package's dependency on a loader. */
export interface Need {
  dependant: string;
  dependantVersion?: string;
  /** The dependant's folder, if it is the project or one of its workspaces. */
  member?: string;
  field: DependencyField;
  /** What the dependant calls the loader, which may be an alias. */
  name: string;
  range: string;
}

/** One installed copy of a loader that we replace, or of our replacement under its name. */
export interface Copy {
  loader: string;
  /** A bundled copy may not say. */
  version?: string;
  isOurs: boolean;
  /** The package that ships this copy inside itself, where no override reaches. */
  bundledBy?: string;
  needs: Need[];
  /** The installed versions of its peers. */
  peers: Record<string, string>;
}

export interface Survey {
  copies: Copy[];
  /** Dependencies of the project that are not installed. */
  missing: string[];
  /** The installed versions of what the root depends on. */
  versions: Record<string, string | undefined>;
}

export function isPeer(need: Need): boolean {
  return need.field === "peerDependencies";
}

/** Whether the swap can write the need anew. A peer range is a promise to others, so it stays. */
export function isDirect(need: Need): boolean {
  return need.member !== undefined && !isPeer(need);
}
