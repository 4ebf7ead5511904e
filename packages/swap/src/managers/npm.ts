import fs from "node:fs";
import path from "node:path";
import { isObject } from "../files/places.ts";
import { withoutRange, type Manager } from "./manager.ts";
import { evictFromNpm } from "./npm-lock.ts";

function overriddenIn(overrides: Record<string, unknown>): string[] {
  return Object.entries(overrides).flatMap(([key, value]) => [
    withoutRange(key),
    ...(isObject(value) ? overriddenIn(value) : []),
  ]);
}

export function npm(root: string): Manager {
  const lockFile = fs.existsSync(path.join(root, "npm-shrinkwrap.json")) ? "npm-shrinkwrap.json" : "package-lock.json";
  return {
    name: "npm",
    lockFile,
    installCommand: ["npm", "install", "--include=dev", "--no-audit", "--no-fund"],
    overrides: { file: "package.json", keys: ["overrides"] },
    overriddenIn,
    // A tarball has no range, so of several overrides of its name npm takes the nearest, whatever the major.
    overrideKeys: ({ dependant, name, major, hasRivals }) => [...(hasRivals ? [dependant] : []), `${name}@${major}`],
    evict: (isChosen) => evictFromNpm(root, lockFile, isChosen),
    // npm looks for an override's tarball from the folder of each dependant.
    needsAbsolutePaths: true,
  };
}
