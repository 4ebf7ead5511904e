import path from "node:path";
import { detectManager } from "../managers/detect.ts";
import type { Manager } from "../managers/manager.ts";
import type { Options } from "../settings.ts";
import { relativePath } from "./folders.ts";
import { findWorkspaces, type Workspaces } from "./workspaces.ts";

export interface Project extends Workspaces {
  manager: Manager;
  /** The whole command that installs. */
  installCommand: string[];
  /** Every file that the swap or its install may change, from the root. */
  files: string[];
}

export function manifestFileOf(root: string, member: string): string {
  return relativePath(root, path.join(member, "package.json"));
}

export function openProject({ folder = ".", installArguments = [] }: Options): Project {
  const { root, members } = findWorkspaces(path.resolve(folder));
  const manager = detectManager(root);
  const manifests = members.map((member) => manifestFileOf(root, member));
  return {
    root,
    members,
    manager,
    installCommand: [...manager.installCommand, ...installArguments],
    files: [...new Set([...manifests, manager.overrides.file, manager.lockFile])],
  };
}
