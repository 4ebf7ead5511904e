import fs from "node:fs";
import path from "node:path";
import semver from "semver";
import { readManifest } from "../project/manifest.ts";
import { SwapError } from "../swap-error.ts";
import { bun } from "./bun.ts";
import type { Manager } from "./manager.ts";
import { NPM_STATE } from "./npm-lock.ts";
import { npm } from "./npm.ts";
import { PNPM_LOCK } from "./pnpm-lock.ts";
import { pnpm, PNPM_STATE } from "./pnpm.ts";
import { yarn } from "./yarn.ts";

const MANAGERS = new Map<string, (root: string, declaredVersion?: string) => Manager>([
  ["npm", npm],
  ["pnpm", pnpm],
  ["yarn", yarn],
  ["bun", bun],
]);

/** What an install leaves behind comes before the lock files, of which a project may have a stale one. */
const SIGNS = [
  [PNPM_STATE, "pnpm"],
  [".pnp.cjs", "yarn"],
  ["node_modules/.yarn-state.yml", "yarn"],
  ["node_modules/.yarn-integrity", "yarn"],
  [NPM_STATE, "npm"],
  ["node_modules/.bun", "bun"],
  // Bun's hoisted install leaves nothing of its own, and Bun can write a yarn.lock beside its lock file.
  ["bun.lock", "bun"],
  ["bun.lockb", "bun"],
  [PNPM_LOCK, "pnpm"],
  ["yarn.lock", "yarn"],
] as const;

export function detectManager(root: string): Manager {
  const [declared, version] = readManifest(root)?.packageManager?.split("@") ?? [];
  const name = SIGNS.find(([file]) => fs.existsSync(path.join(root, file)))?.[1] ?? declared ?? "npm";
  const create = MANAGERS.get(name);
  if (!create)
    throw new SwapError(`This project is installed with ${name}. The swap works with npm, pnpm, Yarn and Bun.`);
  return create(root, (name === declared && semver.valid(version)) || undefined);
}
