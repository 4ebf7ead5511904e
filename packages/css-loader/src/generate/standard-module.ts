// The module for a consumer that we do not know. Tools read its text or run it outside the bundler, so it keeps to
// css-loader's statements and variables: default imports of CommonJS files, and the default export last.
import {
  mayBeExtracted,
  propertyKey,
  requestLiteral,
  runtimeRequest,
  stringLiteral,
  type LoaderContext,
} from "@loadwright/loader-kit";
import { behaviour } from "../majors.ts";
import type { ModuleSettings } from "../module-settings.ts";
import type { ResolvedOptions } from "../options.ts";
import type { AssetUse } from "../resolve/assets.ts";
import type { Conditions } from "../scan/imports.ts";
import type { CompiledSheet } from "./compiled-sheet.ts";
import { bindPlaceholders, Head, localsOf } from "./head.ts";
import { conditionArguments, listed, ownItem, separateItem } from "./list-items.ts";
import { exportEachName, nameExpressions, type NameExpressions } from "./named-exports.ts";
import { sheetKey } from "./sheet-key.ts";

const LIST = "___CSS_LOADER_EXPORT___";
const STYLE_SHEET = "___CSS_LOADER_STYLE_SHEET___";

const RUNTIMES = {
  API: runtimeRequest(new URL("runtime/api.js", import.meta.url)),
  API_SOURCEMAP: runtimeRequest(new URL(`runtime/${behaviour.mapRuntime}.js`, import.meta.url)),
  EXTERNALS: runtimeRequest(new URL("runtime/externalImports.js", import.meta.url)),
  GET_URL: runtimeRequest(new URL("runtime/getUrl.js", import.meta.url)),
};

class StandardHead extends Head {
  private readonly loader: LoaderContext;
  private readonly runtimes = new Set<string>();

  constructor(loader: LoaderContext, esModule: boolean) {
    super(esModule);
    this.loader = loader;
  }

  private importDefault(variable: string, literal: string): string {
    return this.esModule ? `import ${variable} from ${literal};\n` : `var ${variable} = require(${literal});\n`;
  }

  runtime(name: keyof typeof RUNTIMES): string {
    const variable = `___CSS_LOADER_${name}_IMPORT___`;
    if (!this.runtimes.has(name)) this.code += this.importDefault(variable, RUNTIMES[name](this.loader));
    this.runtimes.add(name);
    return variable;
  }

  defaultOf(kind: "AT_RULE_IMPORT" | "ICSS_IMPORT", request: string): string {
    return this.bind(kind, request, (variable) => this.importDefault(variable, requestLiteral(this.loader, request)));
  }

  namedExportsOf(request: string): string {
    const literal = requestLiteral(this.loader, request);
    return this.bind("ICSS_IMPORT_NAMED", request, (variable) => `import * as ${variable} from ${literal};\n`);
  }
}

function urlOptions({ suffix, needsQuotes }: AssetUse): string {
  const options = [suffix && `hash: ${stringLiteral(suffix)}`, needsQuotes && "needQuotes: true"].filter(Boolean);
  return options.length > 0 ? `, { ${options.join(", ")} }` : "";
}

function localsLiteral(names: NameExpressions): string {
  return `{${names.map(([key, expression]) => `\n\t${propertyKey(key)}: ${expression}`).join(",")}\n}`;
}

/** The statements that put into the list what stands before the sheet's own text. */
function importsCode(head: StandardHead, { esModule, exportType }: ResolvedOptions, sheet: CompiledSheet): string {
  const add = (variable: string, conditions: Conditions, once?: "true"): string => {
    const imported = exportType === "css-style-sheet" ? `"" + (${variable} || "")` : variable;
    const [media, ...others] = conditionArguments(conditions);
    const statement = `${LIST}.i(${listed([imported, media, once, ...others])});`;
    // In a cycle of imports, reading a default export that has not been reached throws.
    return esModule ? `try { ${statement} } catch (_) {}\n` : `${statement}\n`;
  };
  const atImports = sheet.imports.map((entry) =>
    "css" in entry
      ? `${LIST}.push(${separateItem("module.id", entry)});\n`
      : add(head.defaultOf("AT_RULE_IMPORT", entry.request), entry),
  );
  const composed = sheet.nameImports.map(({ request }) =>
    request ? add(head.defaultOf("ICSS_IMPORT", request), {}, "true") : "",
  );
  return [...atImports, ...composed].join("");
}

function defaultExport({ exportType }: ResolvedOptions): { code: string; value: string } {
  if (exportType === "array") return { code: "", value: LIST };
  if (exportType === "string") return { code: "", value: `${LIST}.toString()` };
  // `toString` is how a sheet that imports this one gets its text.
  const code = `var ${STYLE_SHEET} = new CSSStyleSheet();
${STYLE_SHEET}.replaceSync(${LIST}.toString());
${STYLE_SHEET}.toString = function () { return ${LIST}.toString(); };\n`;
  return { code, value: STYLE_SHEET };
}

export function standardModule(
  loader: LoaderContext,
  options: ResolvedOptions,
  settings: ModuleSettings | undefined,
  sheet: CompiledSheet,
): string {
  const { namedExport, exportOnlyLocals } = settings ?? {};
  const head = new StandardHead(loader, options.esModule);
  bindPlaceholders(head, sheet, {
    url: (asset, use) => `${head.runtime("GET_URL")}(${asset}${urlOptions(use)})`,
    namesOf(request) {
      if (namedExport) return head.namedExportsOf(request);
      const exported = head.defaultOf("ICSS_IMPORT", request);
      return exportOnlyLocals ? exported : localsOf(exported);
    },
    importedName: () => `${head.runtime("API")}.importedName`,
  });
  const names = nameExpressions(sheet);
  const exportAsDefault = options.esModule ? "export default" : "module.exports =";
  if (names && exportOnlyLocals) {
    const exports = namedExport ? exportEachName(names) : `${exportAsDefault} ${localsLiteral(names)};\n`;
    return `${head.code}// Exports\n${exports}`;
  }

  const api = head.runtime("API");
  const list = `var ${LIST} = ${api}(${sheet.map ? head.runtime("API_SOURCEMAP") : ""});\n`;
  let imports = importsCode(head, options, sheet);
  if (
    sheet.imports.some((entry) => listed(conditionArguments(entry)) !== "") &&
    (options.layers || mayBeExtracted(loader))
  ) {
    imports += `${head.runtime("EXTERNALS")}(${LIST});\n`;
  }
  const key = stringLiteral(sheetKey(loader, settings !== undefined));
  const own = `${LIST}.push(${ownItem("module.id", sheet)});\n${api}.identify(${LIST}, ${key});\n`;
  const namesCode = names && (namedExport ? exportEachName(names) : `${LIST}.locals = ${localsLiteral(names)};\n`);
  const { code, value } = defaultExport(options);
  const exports = `${namesCode ?? ""}${code}${exportAsDefault} ${value};\n`;
  return `// Imports\n${head.code}${list}${imports}// Module\n${own}// Exports\n${exports}`;
}
