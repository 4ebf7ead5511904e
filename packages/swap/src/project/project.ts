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
  /** The files that have dependencies or overrides, from the root. */
  manifests: string[];
  /** The manifests, and what an install changes. */
  files: string[];
}

export function manifestFileOf(root: string, member: string): string {
  return relativePath(root, path.join(member, "package.json"));
}

export function openProject({ folder = ".", installArguments = [] }: Options): Project {
  const { root, members } = findWorkspaces(path.resolve(folder));
  const manager = detectManager(root);
  const manifests = [...new Set([...members.map((member) => manifestFileOf(root, member)), manager.overrides.file])];
  return {
    root,
    members,
    manager,
    installCommand: [...manager.command, ...manager.installArguments, ...installArguments],
    manifests,
    // npm also updates a yarn.lock that it finds.
    files: [...new Set([...manifests, manager.lockFile, "yarn.lock"])],
  };
}
