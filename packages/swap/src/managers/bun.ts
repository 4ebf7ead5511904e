import fs from "node:fs";
import path from "node:path";
import semver from "semver";
import { valueAt } from "../files/places.ts";
import { readTexts } from "../files/texts.ts";
import { isPeer } from "../installed/copy.ts";
import { throughNpx, versionOnPath } from "./command.ts";
import type { Manager } from "./manager.ts";

export function bun(root: string, declaredVersion?: string): Manager {
  const has = (file: string): boolean => fs.existsSync(path.join(root, file));
  const onPath = versionOnPath("bun", root);
  const version = onPath ?? declaredVersion;
  const overridesByNameOnly = version !== undefined && semver.lt(version, "1.5.0");
  const hasField = (field: string): boolean =>
    valueAt(readTexts(root, ["package.json"]), { file: "package.json", keys: [field] }) !== undefined;
  return {
    name: "Bun",
    lockFile: has("bun.lockb") && !has("bun.lock") ? "bun.lockb" : "bun.lock",
    command: onPath ? ["bun"] : throughNpx(`bun@${version ?? "latest"}`, "bun"),
    installArguments: ["install"],
    // Bun reads `resolutions` only where there is no `overrides`.
    overrides: {
      file: "package.json",
      keys: [hasField("resolutions") && !hasField("overrides") ? "resolutions" : "overrides"],
    },
    overridesByNameOnly,
    missesAliases: true,
    overrideKeys(need) {
      const { name, major, range } = need;
      if (overridesByNameOnly) return [name];
      // A peer takes whichever copy is there, as long as that is in its range.
      if (isPeer(need) && need.hasRivals) return undefined;
      return [semver.validRange(range) ? `${need.dependant}>${name}@${major}` : `${need.dependant}>${name}`];
    },
  };
}
