import path from "node:path";
import { readText } from "../files/texts.ts";
import { isPeer } from "../installed/copy.ts";
import { throughNpx, versionOnPath } from "./command.ts";
import type { Manager } from "./manager.ts";

const isClassic = (version: string): boolean => version.startsWith("1.");

const COMMON = {
  lockFile: "yarn.lock",
  overrides: { file: "package.json", keys: ["resolutions"] },
} satisfies Partial<Manager>;

// Yarn installs no peers, so a peer gets whatever its parent gets and takes no override.

function classic(command: string[]): Manager {
  return {
    ...COMMON,
    name: "Yarn 1",
    command,
    installArguments: ["install", "--non-interactive", "--production=false"],
    overrideKeys: (need) => (isPeer(need) ? undefined : [`**/${need.dependant}/${need.name}`]),
  };
}

function berry(command: string[]): Manager {
  return {
    ...COMMON,
    name: "Yarn",
    command,
    installArguments: ["install", "--no-immutable"],
    overrideKeys: (need) => (isPeer(need) ? undefined : [`${need.name}@${need.range}`]),
  };
}

export function yarn(root: string, declaredVersion?: string): Manager {
  const hasBerryLock = readText(path.join(root, COMMON.lockFile))?.includes("\n__metadata:");
  const wantsClassic = declaredVersion ? isClassic(declaredVersion) : !hasBerryLock;
  const onPath = versionOnPath("yarn", root);
  const command = onPath && isClassic(onPath) === wantsClassic ? ["yarn"] : undefined;
  return wantsClassic
    ? classic(command ?? throughNpx(`yarn@${declaredVersion ?? 1}`, "yarn"))
    : berry(command ?? throughNpx(`@yarnpkg/cli-dist@${declaredVersion ?? 4}`, "yarn"));
}
