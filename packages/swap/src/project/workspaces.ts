import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { valueAt } from "../files/places.ts";
import { readTexts } from "../files/texts.ts";
import { SwapError } from "../swap-error.ts";
import { foldersUpFrom } from "./folders.ts";
import { readManifest } from "./manifest.ts";

export const PNPM_SETTINGS = "pnpm-workspace.yaml";

export interface Workspaces {
  root: string;
  /** The root, and the folder of each workspace. */
  members: string[];
}

function patternsOf(folder: string): string[] {
  const ofPnpm = valueAt(readTexts(folder, [PNPM_SETTINGS]), { file: PNPM_SETTINGS, keys: ["packages"] });
  if (Array.isArray(ofPnpm)) return ofPnpm.map(String);
  const { workspaces = [] } = readManifest(folder) ?? {};
  return Array.isArray(workspaces) ? workspaces : (workspaces.packages ?? []);
}

/** Yarn lets a workspace have workspaces of its own. */
function membersOf(root: string): string[] {
  const members = new Set([root]);
  for (const folder of members) {
    const manifests = patternsOf(folder).map((pattern) => `${pattern.replace(/\/$/, "")}/package.json`);
    const found = globSync(manifests, { cwd: folder, absolute: true, ignore: "**/node_modules/**" });
    for (const file of found.sort()) members.add(fs.realpathSync(path.dirname(file)));
  }
  return [...members];
}

/** Overrides count only at the root, so a workspace stands for the whole project that it is part of. */
export function findWorkspaces(named: string): Workspaces {
  if (!readManifest(named)) throw new SwapError(`${named} has no package.json. Name the folder of a project.`);
  const folder = fs.realpathSync(named);
  const root = foldersUpFrom(folder).findLast((candidate) => membersOf(candidate).includes(folder))!;
  if (!readManifest(root)) throw new SwapError(`${root} is the root of the workspaces, but has no package.json.`);
  return { root, members: membersOf(root) };
}
