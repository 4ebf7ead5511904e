import fs from "node:fs";
import path from "node:path";
import type { Manager } from "./manager.ts";
import { evictFromNpm } from "./npm-lock.ts";

export function npm(root: string): Manager {
  const lockFile = fs.existsSync(path.join(root, "npm-shrinkwrap.json")) ? "npm-shrinkwrap.json" : "package-lock.json";
  return {
    name: "npm",
    lockFile,
    command: ["npm"],
    installArguments: ["install", "--include=dev", "--no-audit", "--no-fund"],
    overrides: { file: "package.json", keys: ["overrides"] },
    // A tarball has no range, so of several overrides of its name npm takes the nearest, whatever the major.
    overrideKeys: ({ dependant, name, major, hasRivals }) => [...(hasRivals ? [dependant] : []), `${name}@${major}`],
    evict: (isChosen) => evictFromNpm(root, lockFile, isChosen),
    // npm fetches an override's tarball from the folder of each dependant, but checks the lock file from the root.
    relockArguments: ["--package-lock-only", "--ignore-scripts"],
  };
}
