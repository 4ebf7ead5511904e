import { exportSpecifier, propertyKey } from "@loadwright/loader-kit";
import type { CompiledSheet } from "./compiled-sheet.ts";

export type NameExpressions = readonly (readonly [key: string, expression: string])[];

const IDENTIFIER_NAME = /^[a-z_$][\w$]*$/i;

/** Reserved words, and the globals that a sheet's module uses. */
const UNUSABLE = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield CSSStyleSheet URL module undefined`.split(
    /\s+/,
  ),
);

const canBeVariable = (key: string): boolean =>
  IDENTIFIER_NAME.test(key) && !UNUSABLE.has(key) && !/^__\w+__$/.test(key);

/** The sheet's names, once its placeholders are bound. Undefined for plain CSS. */
export function nameExpressions({ names, placeholders }: CompiledSheet): NameExpressions | undefined {
  return names && Array.from(names, ([key, text]) => [key, placeholders.expressionFor(text)] as const);
}

/** A statement for each name, which is where typings loaders look for them. */
export function exportEachName(names: NameExpressions): string {
  const statements = names.map(([key, expression], index) => {
    if (canBeVariable(key)) return `export var ${key} = ${expression};\n`;
    const variable = `___CSS_LOADER_NAME_${index}___`;
    return `var ${variable} = ${expression};\nexport { ${exportSpecifier(variable, key)} };\n`;
  });
  return statements.join("");
}

/** Two statements that export all the names, and an object literal of them. */
export function exportAllNames(names: NameExpressions): { code: string; object: string } {
  if (names.length === 0) return { code: "", object: "{}" };
  let [variables, specifiers, properties] = ["", "", ""];
  names.forEach(([key, expression], index) => {
    const [comma, variable] = [index === 0 ? "" : ", ", `_${index}`];
    variables += `${comma}${variable} = ${expression}`;
    specifiers += comma + exportSpecifier(variable, key);
    properties += `${comma}${propertyKey(key)}: ${variable}`;
  });
  return { code: `var ${variables};\nexport { ${specifiers} };\n`, object: `{${properties}}` };
}
