// The module for an extraction plugin, which has the bundler parse, generate and run it only to read its exports.
// As CommonJS with the names in one string, it costs the bundler no runtime and no work per name.
import type { ModuleSettings } from "../module-settings.ts";
import type { ResolvedOptions } from "../options.ts";
import type { CompiledSheet } from "./compiled-sheet.ts";
import { ownItem } from "./list-items.ts";
import { parsedNames } from "./named-exports.ts";

export function standsAlone({ assets, imports, nameImports }: CompiledSheet): boolean {
  return assets.length + imports.length + nameImports.length === 0;
}

/** Only for a sheet that stands alone. */
export function extractedModule(
  { esModule }: ResolvedOptions,
  settings: ModuleSettings | undefined,
  sheet: CompiledSheet,
): string {
  const names = [...(sheet.names ?? [])];
  let code = `var list = [${ownItem("module.id", sheet)}];\nlist.toString = function () { return list[0][1]; };\n`;
  if (settings && !settings.namedExport) code += `list.locals = ${parsedNames(names)};\n`;
  if (!esModule) return `${code}module.exports = list;\n`;
  // The keys of an ES module are sorted.
  const named = settings?.namedExport ? parsedNames(names.sort(([a], [b]) => (a < b ? -1 : 1))) : "{}";
  return `${code}module.exports = Object.defineProperties(${named}, { __esModule: { value: true }, default: { value: list } });\n`;
}
