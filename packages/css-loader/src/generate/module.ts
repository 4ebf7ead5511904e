import {
  handsOverAt,
  mayBeExtracted,
  SHEET_MODULE,
  type LoaderContext,
  type LoaderResult,
} from "@loadwright/loader-kit";
import type { ModuleSettings } from "../module-settings.ts";
import type { ResolvedOptions } from "../options.ts";
import type { CompiledSheet } from "./compiled-sheet.ts";
import { explainMissingDefaultExports } from "./default-import.ts";
import { extractedModule, standsAlone } from "./extracted-module.ts";
import { isRunForExtraction } from "./extraction.ts";
import { leanModule, leanParts } from "./lean-module.ts";
import { standardModule } from "./standard-module.ts";

/** Writes the cheapest form of the module that its consumer is known to read. */
export function generateModule(
  loader: LoaderContext,
  options: ResolvedOptions,
  settings: ModuleSettings | undefined,
  sheet: CompiledSheet,
  alwaysLean: boolean,
): LoaderResult {
  const exportsList = options.exportType === "array" && !settings?.exportOnlyLocals;
  if (exportsList && (alwaysLean || handsOverAt(loader, loader.loaderIndex))) {
    const parts = leanParts(loader, options, settings, sheet);
    return { content: leanModule(parts, settings), meta: { [SHEET_MODULE]: parts } };
  }
  if (exportsList && settings?.namedExport && mayBeExtracted(loader)) explainMissingDefaultExports(loader);
  if (exportsList && standsAlone(sheet) && isRunForExtraction(loader)) {
    return { content: extractedModule(options, settings, sheet) };
  }
  return { content: standardModule(loader, options, settings, sheet) };
}
