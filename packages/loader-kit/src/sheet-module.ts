// What css-loader and style-loader must agree on.
import { Diagnostic, displayPath } from "./diagnostics.ts";
import { propertyKey, stringLiteral } from "./generated-code.ts";
import { moduleType } from "./host.ts";
import type { LoaderContext } from "./loader-context.ts";

/** The key of a `SheetModule` in a loader's `meta`. The two loaders are versioned apart: a new shape needs a new key. */
export const SHEET_MODULE = "loadwright/sheet-module/1";

/** An exported key and the JavaScript expression of its value. */
export type ExportedName = [key: string, expression: string];

/** The parts of css-loader's module, from which style-loader makes its own instead of importing it. */
export interface SheetModule {
  esModule: boolean;
  /** Statements that bind what the expressions use. */
  head: string;
  /** An expression for the list of sheets. */
  list: string;
  /** Undefined for plain CSS. */
  names: ExportedName[] | undefined;
  namedExport: boolean;
}

const IDENTIFIER_NAME = /^[a-z_$][\w$]*$/i;

export function exportSpecifier(variable: string, key: string): string {
  return `${variable} as ${IDENTIFIER_NAME.test(key) ? key : stringLiteral(key)}`;
}

export function namesObject(names: readonly ExportedName[]): string {
  return `{${names.map(([key, expression]) => `${propertyKey(key)}: ${expression}`).join(", ")}}`;
}

/** Statements that export each name, and the names again with the variables that now hold them. */
export function exportNames(names: readonly ExportedName[]): { code: string; bound: ExportedName[] } {
  const bound = names.map(([key], index): ExportedName => [key, `_${index}`]);
  if (names.length === 0) return { code: "", bound };
  const variables = names.map(([, expression], index) => `_${index} = ${expression}`).join(", ");
  const specifiers = bound.map(([key, variable]) => exportSpecifier(variable, key)).join(", ");
  return { code: `var ${variables};\nexport { ${specifiers} };\n`, bound };
}

/** Whether the bundler will read this module as CSS, so that JavaScript would be lost on it. */
export function usesBuiltInCss(loader: LoaderContext): boolean {
  return moduleType(loader)?.startsWith("css") ?? false;
}

/** As `usesBuiltInCss`, with a warning that says what to change. */
export function yieldsToBuiltInCss(loader: LoaderContext, packageName: string): boolean {
  if (!usesBuiltInCss(loader)) return false;
  loader.emitWarning(
    new Diagnostic(
      `${packageName} did nothing with ${displayPath(loader, loader.resourcePath)}, because the bundler's built-in CSS support handles it. Set type: "javascript/auto" on the rule to use the loader, or take the loader out of the rule.`,
    ),
  );
  return true;
}
