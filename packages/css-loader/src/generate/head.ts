import { declareAsset, isStandIn, stringLiteral } from "@loadwright/loader-kit";
import type { AssetUse } from "../resolve/assets.ts";
import type { CompiledSheet } from "./compiled-sheet.ts";

/** The statements at the top of a module, which bind each thing once. Variables are spelt as css-loader's. */
export class Head {
  code = "";
  protected readonly esModule: boolean;
  private readonly variables = new Map<string, Map<string, string>>();

  constructor(esModule: boolean) {
    this.esModule = esModule;
  }

  /** The variable of the given kind for `key`. */
  bind(kind: string, key: string, declare: (variable: string) => string): string {
    const ofKind = this.variables.get(kind) ?? new Map<string, string>();
    this.variables.set(kind, ofKind);
    let variable = ofKind.get(key);
    if (!variable) {
      ofKind.set(key, (variable = `___CSS_LOADER_${kind}_${ofKind.size}___`));
      this.code += declare(variable);
    }
    return variable;
  }

  value(kind: string, expression: string): string {
    return this.bind(kind, expression, (variable) => `var ${variable} = ${expression};\n`);
  }

  asset({ asset }: AssetUse): string {
    // As in css-loader, CommonJS output requires every asset, and so needs a rule for it.
    const reference = { ...asset, hasNoRule: false };
    return this.bind("URL_IMPORT", asset.request, (variable) => declareAsset(variable, reference, this.esModule));
  }
}

/** A sheet that is left to its own rule may be behind style-loader, which exports the names and not the list. */
export function localsOf(exported: string): string {
  return `(${exported}.locals || ${exported})`;
}

/** How one form of module writes what is known only when the bundle runs. */
export interface RuntimeValues {
  url(asset: string, use: AssetUse): string;
  /** The object in which another sheet's module has its names. */
  namesOf(request: string): string;
  /** The runtime's `importedName`. */
  importedName(): string;
}

/** Gives each of the sheet's placeholders a variable. */
export function bindPlaceholders(head: Head, sheet: CompiledSheet, values: RuntimeValues): void {
  const { placeholders } = sheet;
  for (const use of sheet.assets) {
    placeholders.bind(use.placeholder, head.value("URL_REPLACEMENT", values.url(head.asset(use), use)));
  }
  for (const { request, file, keys } of sheet.nameImports) {
    [...file.names.values()].forEach(({ name, placeholder }, index) => {
      if (request === undefined) return placeholders.bind(placeholder, stringLiteral(name));
      if (keys[index] === undefined) return placeholders.bind(placeholder, '"undefined"');
      const key = stringLiteral(keys[index]);
      const read = `function () { return ${values.namesOf(request)}[${key}]; }`;
      const forMessage = isStandIn() ? "" : `, ${key}, ${stringLiteral(file.url)}`;
      const checked = `${values.importedName()}(${read}${forMessage})`;
      placeholders.bind(placeholder, head.value("ICSS_REPLACEMENT", checked));
    });
  }
}
