import { createHash } from "node:crypto";
import path from "node:path";
import { relativePath } from "../project/folders.ts";
import type { Project } from "../project/project.ts";
import { STATE_FOLDER } from "../state/state-folder.ts";
import { majorOf, replacementOf } from "../replacements.ts";
import type { Pack, StandIn } from "../settings.ts";
import type { Target } from "./edit.ts";

/** Where our packages come from. */
export interface Source {
  specifierOf: (target: Target) => string;
  /** What the state folder must hold, by file name. */
  tarballs: Map<string, Uint8Array>;
}

export function standInFor(loader: string, version: string): StandIn {
  return { name: replacementOf(loader)!.name, major: majorOf(version) };
}

export function labelOf({ name, major }: StandIn): string {
  return `${name}@${major}`;
}

export const REGISTRY: Source = {
  specifierOf({ loader, stockVersion }) {
    const { name, major } = standInFor(loader, stockVersion);
    // Not just `^6`: npm would take the published 6.11.0 that is installed as good enough for the alias.
    return `npm:${name}@^${major}.100${major.includes(".") ? "" : ".0"}`;
  },
  tarballs: new Map(),
};

/** Named by content, because package managers keep what they once read from a path. */
function fileNameOf({ name, major }: StandIn, bytes: Uint8Array): string {
  return `${path.basename(name)}-${major}-${createHash("sha256").update(bytes).digest("hex").slice(0, 8)}.tgz`;
}

export async function packedSource(targets: Target[], { root }: Project, pack: Pack): Promise<Source> {
  const wanted = targets.map(({ loader, stockVersion }) => standInFor(loader, stockVersion));
  const standIns = [...new Map(wanted.map((standIn) => [labelOf(standIn), standIn])).values()];
  const contents = await pack(standIns);
  const names = new Map(standIns.map((standIn, index) => [labelOf(standIn), fileNameOf(standIn, contents[index]!)]));
  return {
    specifierOf({ file, loader, stockVersion }) {
      const tarball = path.join(root, STATE_FOLDER, names.get(labelOf(standInFor(loader, stockVersion)))!);
      return `file:./${relativePath(path.join(root, file, ".."), tarball)}`;
    },
    tarballs: new Map([...names.values()].map((name, index) => [name, contents[index]!])),
  };
}
