import semver from "semver";
import { valueAt } from "../files/places.ts";
import { readTexts } from "../files/texts.ts";
import { PNPM_SETTINGS } from "../project/workspaces.ts";
import { throughNpx, versionOnPath } from "./command.ts";
import { withoutRange, type Manager } from "./manager.ts";
import { dropFormerTarballs, PNPM_LOCK } from "./pnpm-lock.ts";

export const PNPM_STATE = "node_modules/.modules.yaml";

/** The `>` of `parent@1>child`, but not that of `child@>1`. */
const PARENT_SEPARATOR = /(?<![ |@])>/;

export function pnpm(root: string, declaredVersion?: string): Manager {
  const texts = readTexts(root, [PNPM_SETTINGS, PNPM_STATE]);
  const installer = valueAt(texts, { file: PNPM_STATE, keys: ["packageManager"] });
  const wanted = semver.coerce(declaredVersion ?? String(installer))?.version;
  const found = versionOnPath("pnpm", root);
  // Another major would rewrite the lock file, and read its overrides from another place.
  const onPath = found && (!wanted || semver.major(found) === semver.major(wanted)) ? found : undefined;
  const version = onPath ?? wanted;
  const command = onPath ? ["pnpm"] : throughNpx(`pnpm@${version ?? "latest"}`, "pnpm");

  // pnpm 11 reads overrides only from its settings, and 10 from one of the two places.
  const inSettings = { file: PNPM_SETTINGS, keys: ["overrides"] };
  const usesSettings = !version || semver.major(version) >= 11 || valueAt(texts, inSettings) !== undefined;
  const overrides = usesSettings ? inSettings : { file: "package.json", keys: ["pnpm", "overrides"] };
  return {
    name: "pnpm",
    lockFile: PNPM_LOCK,
    installCommand: [...command, "install", "--no-frozen-lockfile"],
    overrides,
    evict: () => dropFormerTarballs(root, overrides),
    overriddenIn: (given) => Object.keys(given).map((key) => withoutRange(key.split(PARENT_SEPARATOR).at(-1)!)),
    overrideKeys: ({ dependant, name, range, major }) => [
      semver.validRange(range) ? `${dependant}>${name}@${major}` : `${dependant}>${name}`,
    ],
  };
}
