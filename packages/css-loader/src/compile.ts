import { applyEdits, callOption, mayBeExtracted, TextError, type LoaderContext } from "@loadwright/loader-kit";
import type { CompiledSheet } from "./generate/compiled-sheet.ts";
import { finishForOutput } from "./rewrite/finish.ts";
import { findCollisions } from "./rewrite/collisions.ts";
import { createNamer } from "./resolve/local-ident.ts";
import { moduleJson } from "./generate/module-json.ts";
import { renameLocals, type Renaming } from "./rewrite/rename.ts";
import type { ModuleSettings } from "./module-settings.ts";
import { writeTypesFile } from "./generate/types-file.ts";
import type { ResolvedOptions } from "./options.ts";
import { readSheet, type Sheet } from "./scan/read-sheet.ts";
import { resolveAssets } from "./resolve/assets.ts";
import { Reporter, type SheetInput } from "./resolve/reporter.ts";
import { resolveImports } from "./resolve/at-imports.ts";
import { resolveNameImports } from "./resolve/name-imports.ts";
import { exportedTexts, orderEdits } from "./rewrite/edits.ts";
import { buildSourceMap } from "./rewrite/source-map.ts";

function scan(
  source: string,
  options: ResolvedOptions,
  settings: ModuleSettings | undefined,
  reporter: Reporter,
): Sheet {
  try {
    return readSheet(source, settings);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    // With nothing to rewrite, the text is not ours to judge: it may be meant for another tool.
    if (!settings && !options.url && !options.import && !options.layers) return { ...readSheet(""), text: source };
    throw reporter.describe(error.offset, error.message);
  }
}

async function rename(
  loader: LoaderContext,
  sheet: Sheet,
  settings: ModuleSettings | undefined,
  reporter: Reporter,
): Promise<Renaming> {
  if (!sheet.module || !settings) return { edits: [], generated: new Map() };
  const namer = await createNamer(loader, settings);
  const renaming = renameLocals(sheet.text, sheet.module.names, namer);
  if (namer.mayCollide) {
    for (const { offset, reason } of findCollisions(loader, renaming))
      reporter.finding("warning", sheet.inputOffset(offset), reason);
  }
  for (const { name, start } of sheet.module.names.undefinedAnimations()) {
    if (renaming.generated.get(name)?.name === name) continue;
    const reason = `This file has no @keyframes "${name}", so the renamed animation does not run. Add them here, or write global(${name}).`;
    reporter.finding("warning", sheet.inputOffset(start), reason);
  }
  return renaming;
}

/** Scan, resolve, rewrite. */
export async function compileSheet(
  loader: LoaderContext,
  options: ResolvedOptions,
  settings: ModuleSettings | undefined,
  input: SheetInput,
): Promise<CompiledSheet> {
  const reporter = new Reporter(loader, input);
  const sheet = scan(input.source, options, settings, reporter);
  const wanted = settings?.exportOnlyLocals ? { ...options, url: false, import: false, sourceMap: false } : options;
  for (const { offset, message } of wanted.import ? [...sheet.warnings, ...sheet.importWarnings] : sheet.warnings) {
    reporter.warn(offset, message);
  }
  for (const { offset, message } of sheet.module?.findings ?? []) reporter.finding("warning", offset, message);

  const [assets, atImports, nameImports, renaming] = await Promise.all([
    resolveAssets(loader, wanted, sheet, reporter),
    resolveImports(loader, wanted, sheet, reporter, mayBeExtracted(loader)),
    resolveNameImports(loader, options, sheet.module?.importedFiles ?? [], reporter),
    rename(loader, sheet, settings, reporter),
  ]);
  await reporter.finish();

  const unordered = sheet.removals.concat(
    assets.edits,
    atImports.edits,
    renaming.edits,
    sheet.module?.names.edits ?? [],
  );
  const edits = orderEdits(sheet.text, unordered);
  const edited = applyEdits(sheet.text, edits);
  const { css, finishing, imports } = finishForOutput(loader, wanted, edited, atImports.imports);
  const wantsMap = wanted.sourceMap ?? loader.sourceMap;
  const compiled: CompiledSheet = {
    css,
    map: wantsMap ? await buildSourceMap(loader, input, { sheet, edits, edited, finishing }) : undefined,
    placeholders: sheet.placeholders,
    assets: assets.uses,
    imports,
    nameImports,
    names: undefined,
  };
  if (!sheet.module || !settings) return compiled;

  const texts = exportedTexts(sheet, sheet.module, renaming, assets.edits);
  const names = new Map<string, string>();
  for (const [name, text] of texts) for (const key of settings.exportKeys(name)) names.set(key, text);
  await callOption("modules.getJSON", () => settings.getJSON?.(moduleJson(loader, compiled, texts)));
  if (settings.types) await writeTypesFile(loader, options, settings, [...names.keys()]);
  return { ...compiled, names };
}
