import semver from "semver";
import { valueAt, type Place } from "../files/places.ts";
import { readTexts } from "../files/texts.ts";
import { PNPM_SETTINGS } from "../project/workspaces.ts";
import { throughNpx, versionOnPath } from "./command.ts";
import type { Manager } from "./manager.ts";
import { dropFormerTarballs, PNPM_LOCK } from "./pnpm-lock.ts";

export const PNPM_STATE = "node_modules/.modules.yaml";

export function pnpm(root: string, declaredVersion?: string): Manager {
  const texts = readTexts(root, ["package.json", PNPM_SETTINGS, PNPM_STATE]);
  const installer = valueAt(texts, { file: PNPM_STATE, keys: ["packageManager"] });
  const wanted = semver.coerce(declaredVersion ?? String(installer))?.version;
  const found = versionOnPath("pnpm", root);
  // Another major would rewrite the lock file, and read its overrides from another place.
  const onPath = found && (!wanted || semver.major(found) === semver.major(wanted)) ? found : undefined;
  const version = onPath ?? wanted;
  const command = onPath ? ["pnpm"] : throughNpx(`pnpm@${version ?? "latest"}`, "pnpm");

  // pnpm 11 reads overrides only from its settings. 10 reads them there only if package.json has none.
  const inSettings = { file: PNPM_SETTINGS, keys: ["overrides"] };
  const inManifest = { file: "package.json", keys: ["pnpm", "overrides"] };
  const resolutions = { file: "package.json", keys: ["resolutions"] };
  const has = (place: Place): boolean => Object.keys(valueAt(texts, place) ?? {}).length > 0;
  const isRecent = !version || semver.major(version) >= 11;
  const overrides = isRecent || (has(inSettings) && !has(inManifest) && !has(resolutions)) ? inSettings : inManifest;
  return {
    name: "pnpm",
    lockFile: PNPM_LOCK,
    command,
    installArguments: ["install", "--no-frozen-lockfile"],
    overrides,
    otherOverrides: [resolutions],
    ...(isRecent && { scriptPermission: (name) => ({ file: PNPM_SETTINGS, keys: ["allowBuilds", name] }) }),
    evict: () => dropFormerTarballs(root, overrides),
    overrideKeys: ({ dependant, name, range, major }) => [
      semver.validRange(range) ? `${dependant}>${name}@${major}` : `${dependant}>${name}`,
    ],
  };
}
