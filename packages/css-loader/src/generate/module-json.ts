import { requestLiteral, stringLiteral, type LoaderContext } from "@loadwright/loader-kit";
import type { CompiledSheet } from "./compiled-sheet.ts";
import type { ModuleJson } from "../options.ts";

/** The argument of `getJSON`, with css-loader's names for things. */
export function moduleJson(loader: LoaderContext, sheet: CompiledSheet, texts: Map<string, string>): ModuleJson {
  const json: ModuleJson = {
    resourcePath: loader.resourcePath,
    imports: [],
    exports: [...texts].map(([name, value]) => ({ name, value })),
    replacements: [],
  };
  sheet.nameImports.forEach(({ request, file }, index) => {
    if (request === undefined) return;
    const importName = `___CSS_LOADER_ICSS_IMPORT_${file.index}___`;
    json.imports.push({ type: "icss_import", importName, url: requestLiteral(loader, request), icss: true, index });
    for (const { name, placeholder } of file.names.values()) {
      json.replacements.push({ replacementName: placeholder, importName, localName: name });
    }
  });
  sheet.imports.forEach((entry, index) => {
    if (!("request" in entry)) return;
    const importName = `___CSS_LOADER_AT_RULE_IMPORT_${index}___`;
    json.imports.push({ type: "rule_import", importName, url: requestLiteral(loader, entry.request), index });
  });
  sheet.assets.forEach(({ asset, placeholder, suffix, needsQuotes }, index) => {
    const importName = `___CSS_LOADER_URL_IMPORT_${index}___`;
    json.imports.push({ type: "url", importName, url: stringLiteral(asset.request), index });
    json.replacements.push({ replacementName: placeholder, importName, hash: suffix, needQuotes: needsQuotes });
  });
  return json;
}
