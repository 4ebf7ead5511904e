import {
  declareAsset,
  importAll,
  jsonLiteral,
  objectLiteral,
  requestLiteral,
  runtimeRequest,
  stringLiteral,
  type LoaderContext,
  type SheetModule,
  type SourceMap,
} from "@loadwright/loader-kit";
import { exportNames } from "./named-exports.ts";
import type { ModuleSettings } from "../module-settings.ts";
import type { ResolvedOptions } from "../options.ts";
import type { Placeholders } from "../scan/placeholders.ts";
import type { AssetUse } from "../resolve/assets.ts";
import type { SheetImport } from "../resolve/at-imports.ts";
import type { NameImport } from "../resolve/name-imports.ts";
import { sheetKey } from "./sheet-key.ts";

export interface CompiledSheet {
  css: string;
  map: SourceMap | undefined;
  placeholders: Placeholders;
  assets: AssetUse[];
  imports: SheetImport[];
  nameImports: NameImport[];
  /** The exported keys, with texts that may hold placeholders. */
  names: Map<string, string> | undefined;
}

const runtime = runtimeRequest(new URL("runtime/sheet-list.js", import.meta.url));

/** The statements at the top of the module, which bind its imports. */
class Head {
  code = "";
  private readonly loader: LoaderContext;
  private readonly esModule: boolean;
  private readonly bindings = new Map<string, string>();

  constructor(loader: LoaderContext, esModule: boolean) {
    this.loader = loader;
    this.esModule = esModule;
  }

  private bind(key: string, prefix: string, declare: (name: string) => string): string {
    if (!this.bindings.has(key)) {
      const name = prefix + this.bindings.size;
      this.bindings.set(key, name);
      this.code += declare(name);
    }
    return this.bindings.get(key)!;
  }

  module(request: string): string {
    return this.bind(request, "sheet", (name) => importAll(name, requestLiteral(this.loader, request), this.esModule));
  }

  defaultOf(request: string): string {
    return this.module(request) + (this.esModule ? ".default" : "");
  }

  runtime(name: string): string {
    const bound = this.bind("runtime", "runtime", (all) => importAll(all, runtime(this.loader), this.esModule));
    return `${bound}.${name}`;
  }

  asset({ asset }: AssetUse): string {
    // As in css-loader, CommonJS output requires every asset, and so needs a rule for it.
    const declare = (name: string): string => declareAsset(name, { ...asset, hasNoRule: false }, this.esModule);
    return this.bind(`asset ${asset.request}`, "asset", declare);
  }

  value(expression: string): string {
    return this.bind(expression, "value", (name) => `var ${name} = ${expression};\n`);
  }
}

function bindPlaceholders(head: Head, sheet: CompiledSheet, settings: ModuleSettings | undefined): void {
  for (const use of sheet.assets) {
    const parameters = [head.asset(use), stringLiteral(use.suffix), use.needsQuotes];
    sheet.placeholders.bind(use.placeholder, head.value(`${head.runtime("url")}(${parameters.join(", ")})`));
  }
  const namesOf = (request: string): string => {
    if (settings?.namedExport) return head.module(request);
    const exported = `(${head.defaultOf(request)} || {})`;
    return settings?.exportOnlyLocals ? exported : `(${exported}.locals || {})`;
  };
  for (const { request, file, keys } of sheet.nameImports) {
    [...file.names.values()].forEach(({ name, placeholder }, index) => {
      if (request === undefined) return sheet.placeholders.bind(placeholder, stringLiteral(name));
      const key = stringLiteral(keys[index]!);
      const value = `${namesOf(request)}[${key}]`;
      sheet.placeholders.bind(
        placeholder,
        head.value(`${head.runtime("imported")}(${value}, ${key}, ${stringLiteral(file.url)})`),
      );
    });
  }
}

/** The rows of `createList`'s last parameter. */
function importRows(head: Head, { imports, nameImports }: CompiledSheet, asText: boolean): string[] {
  // Without lists there are no module ids: the variable's name tells one import from another.
  const listOf = (request: string): string =>
    asText ? `[["${head.module(request)}", String(${head.defaultOf(request)} || "")]]` : head.defaultOf(request);
  const rows = imports.map((entry) => {
    const list = "css" in entry ? `[[module.id, ${stringLiteral(entry.css)}]]` : listOf(entry.request);
    const conditions = [entry.media, entry.supports, entry.layer];
    const given = conditions.slice(0, conditions.findLastIndex((condition) => condition !== undefined) + 1);
    return `[${[list, "false", ...given.map((condition) => stringLiteral(condition ?? ""))].join(", ")}]`;
  });
  return [...rows, ...nameImports.flatMap(({ request }) => (request ? `[${listOf(request)}, true]` : []))];
}

/** The module's code and, where style-loader can take it over, its parts. */
export function generateModule(
  loader: LoaderContext,
  { esModule, exportType }: ResolvedOptions,
  settings: ModuleSettings | undefined,
  sheet: CompiledSheet,
): { code: string; parts?: SheetModule } {
  const head = new Head(loader, esModule);
  bindPlaceholders(head, sheet, settings);
  const names =
    sheet.names && Array.from(sheet.names, ([key, text]) => [key, sheet.placeholders.expressionFor(text)] as const);
  const named = names && settings?.namedExport ? exportNames(names) : undefined;
  const namedExports = named?.code ?? "";
  const locals = names && !named ? objectLiteral(names) : undefined;
  // Unlike `export default`, this leaves the export undefined, not unreadable, while an import cycle is open.
  const exportDefault = (value: string): string =>
    `var styles = ${value};\n${esModule ? "export { styles as default };" : "module.exports = styles;"}\n`;
  if (settings?.exportOnlyLocals)
    return { code: head.code + (locals ? exportDefault(locals) : namedExports || "export {};\n") };

  const rows = importRows(head, sheet, exportType !== "array");
  const key = stringLiteral(sheetKey(loader, settings !== undefined));
  const css = sheet.placeholders.expressionFor(sheet.css);
  const item = (id: string): string => `[${id}, ${css}, ""${sheet.map ? `, ${jsonLiteral(sheet.map)}` : ""}]`;
  const alone = rows.length === 0;
  const headWithoutList = head.code;
  const joined = (): string => `${head.runtime("createList")}(${item("module.id")}, ${key}, [${rows.join(", ")}])`;
  // Most sheets need no runtime, which an extraction plugin would otherwise run once for each of them.
  const list = sheet.map ? `${head.runtime("withMaps")}(${joined()})` : alone ? undefined : joined();
  const text = list ? `${list}.toString()` : css;

  if (exportType === "string") return { code: head.code + exportDefault(text) + namedExports };
  if (exportType === "css-style-sheet") {
    // `toString` is how a sheet that imports this one gets its text.
    const fill = `var text = ${text};\nstyles.replaceSync(text);\nstyles.toString = function () { return text; };\n`;
    return { code: head.code + exportDefault("new CSSStyleSheet()") + fill + namedExports };
  }
  const listCode = list
    ? exportDefault(list)
    : `${exportDefault(`[${item("module.id")}]`)}styles[0].key = ${key};\nstyles.toString = function () { return styles[0][1]; };\n`;
  return {
    code: head.code + listCode + (locals ? `styles.locals = ${locals};\n` : namedExports),
    parts: {
      esModule,
      head: (alone ? headWithoutList : head.code) + namedExports,
      list: alone ? `[${item(key)}]` : joined(),
      names: named?.object ?? locals,
      hasMap: sheet.map !== undefined,
    },
  };
}
