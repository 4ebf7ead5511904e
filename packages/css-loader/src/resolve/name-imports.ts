import type { LoaderContext } from "@loadwright/loader-kit";
import type { ResolvedOptions } from "../options.ts";
import type { ImportedFile } from "../scan/modules/imported-names.ts";
import { findExportedKeys } from "./exported-keys.ts";
import { explainHiddenFile } from "./hidden-file.ts";
import type { Reporter } from "./reporter.ts";
import { findSheet, leftToBundler, NAME_IMPORTS, sheetTarget, withoutPrefix } from "./sheet-target.ts";

export interface NameImport {
  /** Undefined for a file that is aliased to `false`. */
  request: string | undefined;
  file: ImportedFile;
  /** The other module's export for each of `file.names`. Undefined for a name that it lacks. */
  keys: (string | undefined)[];
}

async function resolveNameImport(
  loader: LoaderContext,
  options: ResolvedOptions,
  file: ImportedFile,
  reporter: Reporter,
): Promise<NameImport> {
  const url = withoutPrefix(file.url);
  const resource = (await findSheet(loader, url, NAME_IMPORTS)) ?? leftToBundler(loader, url);
  if (resource === undefined) {
    const fix = (await explainHiddenFile(loader, url, NAME_IMPORTS)) ?? "Correct the path.";
    reporter.error(file.offset, `Cannot find "${file.url}". ${fix}`);
  }
  if (!resource) return { request: undefined, file, keys: [] };

  const target = sheetTarget(loader, options, file.url, resource);
  const wanted = [...file.names.values()];
  const found = await findExportedKeys(
    loader,
    options,
    target,
    wanted.map(({ name }) => name),
  );
  const keys = found.map((result, index) => {
    if ("key" in result) return result.key;
    const { name, offset } = wanted[index]!;
    reporter.finding("error", offset, `"${file.url}" has no class or value named "${name}".${result.fault}`);
    return undefined;
  });
  return { request: target.request, file, keys };
}

/** Finds the files that `composes`, `@value` and `:import` name, and checks that they have what is asked of them. */
export function resolveNameImports(
  loader: LoaderContext,
  options: ResolvedOptions,
  files: readonly ImportedFile[],
  reporter: Reporter,
): Promise<NameImport[]> {
  return Promise.all(files.map((file) => resolveNameImport(loader, options, file, reporter)));
}
