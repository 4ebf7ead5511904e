// The module for our style-loader, and for the sheets that it reaches through imports. It needs no runtime unless
// the sheet has imports or URLs, and no `module.id`, which would keep the bundler from concatenating it.
import { fileURLToPath } from "node:url";
import {
  escapeRequestPath,
  importAll,
  objectLiteral,
  requestLiteral,
  stringLiteral,
  runtimeRequest,
  type LoaderContext,
  type SheetModule,
} from "@loadwright/loader-kit";
import type { ModuleSettings } from "../module-settings.ts";
import type { ResolvedOptions } from "../options.ts";
import type { SheetImport } from "../resolve/at-imports.ts";
import type { CompiledSheet } from "./compiled-sheet.ts";
import { bindPlaceholders, Head, localsOf } from "./head.ts";
import { conditionArguments, listed, ownItem, separateItem } from "./list-items.ts";
import { exportAllNames, nameExpressions, objectOfExports, parsedNames } from "./named-exports.ts";
import { sheetKey } from "./sheet-key.ts";

const runtimeLiteral = runtimeRequest(new URL("runtime/index.js", import.meta.url), { bypassesRules: true });
const LEAN_LOADER = escapeRequestPath(fileURLToPath(new URL("lean.js", import.meta.url)));

/** The same request, for the entry of this loader that always gives the lean module. */
function leanRequest(loader: LoaderContext, request: string): string {
  const own = loader.loaders[loader.loaderIndex]!;
  return request.replace(`!${own.request}!`, () => `!${LEAN_LOADER}${own.query}!`);
}

/** A development build drops no unused names, so there they can be hidden from the bundler. */
function namesToParse(loader: LoaderContext, { names, placeholders }: CompiledSheet): string | undefined {
  if (!names || loader.mode !== "development") return undefined;
  const entries = [...names];
  return entries.some(([, text]) => placeholders.occurIn(text)) ? undefined : parsedNames(entries);
}

export function leanParts(
  loader: LoaderContext,
  { esModule }: ResolvedOptions,
  settings: ModuleSettings | undefined,
  sheet: CompiledSheet,
): SheetModule {
  const head = new Head(esModule);
  const bindModule = (literal: string): string =>
    head.bind("IMPORT", literal, (variable) => importAll(variable, literal, esModule));
  const runtime = (name: string): string => `${bindModule(runtimeLiteral(loader))}.${name}`;
  const moduleOf = (request: string): string => bindModule(requestLiteral(loader, leanRequest(loader, request)));
  const listOf = (request: string): string => moduleOf(request) + (esModule ? ".default" : "");
  bindPlaceholders(head, sheet, {
    url: (asset, { suffix, needsQuotes }) =>
      `${runtime("assetUrl")}(${asset}, ${stringLiteral(suffix)}, ${needsQuotes})`,
    namesOf: (request) => (settings?.namedExport ? moduleOf(request) : localsOf(listOf(request))),
    importedName: () => runtime("importedName"),
  });

  const key = sheetKey(loader, settings !== undefined);
  const itemsOf = (entry: SheetImport): string => {
    if ("css" in entry) return `[${separateItem(stringLiteral(`@${key}`), entry)}]`;
    const conditions = listed(conditionArguments(entry));
    return conditions ? `${runtime("withConditions")}(${listOf(entry.request)}, ${conditions})` : listOf(entry.request);
  };
  const composed = sheet.nameImports.flatMap(({ request }) => (request ? `${listOf(request)}, true` : []));
  const imports = [...sheet.imports.map(itemsOf), ...composed];
  const own = ownItem(stringLiteral(key), sheet);
  const list = imports.length > 0 ? `${runtime("joinLists")}([[${imports.join("], [")}]], ${own})` : `[${own}]`;
  const names = nameExpressions(sheet);
  const isNamed = names !== undefined && settings?.namedExport === true;
  return {
    esModule,
    head: head.code + (isNamed ? exportAllNames(names) : ""),
    list,
    names: names && (namesToParse(loader, sheet) ?? (isNamed ? objectOfExports(names) : objectLiteral(names))),
    hasMap: sheet.map !== undefined,
  };
}

export function leanModule({ esModule, head, list, names }: SheetModule, settings: ModuleSettings | undefined): string {
  const locals = settings && !settings.namedExport ? `list.locals = ${names};\n` : "";
  // Unlike `export default`, this leaves the export undefined, not unreadable, while an import cycle is open.
  return `${head}var list = ${list};\n${locals}${esModule ? "export { list as default };" : "module.exports = list;"}\n`;
}
