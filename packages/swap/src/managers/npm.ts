import fs from "node:fs";
import path from "node:path";
import { isObject } from "../files/places.ts";
import { isDirect } from "../installed/copy.ts";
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
    overrideKey: ({ name, major }) => `${name}@${major}`,
    // A dependency on a tarball has no range, so the first override of its name catches it, whatever the major.
    // The root's own comes first, and must say the same. A workspace keeps its range where it could be caught wrongly.
    routesOf(need, namesakes) {
      if (namesakes.every(isDirect)) return ["dependency"];
      const isSafe = need.member === root || namesakes.every(({ major }) => major === need.major);
      return isDirect(need) && isSafe ? ["dependency", "override"] : ["override"];
    },
    evict: (isChosen) => evictFromNpm(root, lockFile, isChosen),
    // npm looks for an override's tarball from the folder of each dependant.
    needsAbsolutePaths: true,
  };
}
