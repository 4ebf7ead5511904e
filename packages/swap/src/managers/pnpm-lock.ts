import path from "node:path";
import { isMap, isScalar, parseAllDocuments } from "yaml";
import { isObject, valueAt, type Place } from "../files/places.ts";
import { readText, readTexts, writeTexts } from "../files/texts.ts";
import { STATE_FOLDER } from "../state/state-folder.ts";

export const PNPM_LOCK = "pnpm-lock.yaml";

/** `css-loader-6-1a2b.tgz` of `@loadwright/css-loader@file:.loadwright/css-loader-6-1a2b.tgz(webpack@5.99.0)`. */
function tarballOf(reference: unknown): string | undefined {
  return String(reference).split("(")[0]!.split(`${STATE_FOLDER}/`)[1];
}

/** pnpm 12 refuses a lock file in which a package gets a tarball that no override gives it, rather than update it. */
export function dropFormerTarballs(root: string, overridesPlace: Place): void {
  const text = readText(path.join(root, PNPM_LOCK));
  if (!text?.includes(`${STATE_FOLDER}/`)) return;
  const overrides = valueAt(readTexts(root, [overridesPlace.file]), overridesPlace);
  const current = Object.values(isObject(overrides) ? overrides : {}).map(tarballOf);

  const documents = parseAllDocuments(text);
  const lists = documents
    .map((document) => document.get("snapshots"))
    .flatMap((snapshots) => (isMap(snapshots) ? snapshots.items : []))
    // Our own packages are local, and may have what they like.
    .flatMap(({ key, value }) => (isMap(value) && !tarballOf(key) ? value.items.map((field) => field.value) : []))
    .filter(isMap);
  let hasChanged = false;
  for (const list of lists) {
    list.items = list.items.filter(({ value }) => {
      const tarball = isScalar(value) ? tarballOf(value.value) : undefined;
      const isKept = tarball === undefined || current.includes(tarball);
      hasChanged ||= !isKept;
      return isKept;
    });
  }
  if (!hasChanged) return;
  writeTexts(root, { [PNPM_LOCK]: documents.map((document) => document.toString({ lineWidth: 0 })).join("") });
}
