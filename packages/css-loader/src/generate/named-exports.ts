import { exportSpecifier, objectLiteral, stringLiteral } from "@loadwright/loader-kit";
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
  return names && [...names].map(([key, text]) => [key, placeholders.expressionFor(text)] as const);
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

/** Two statements that export all the names. */
export function exportAllNames(names: NameExpressions): string {
  if (names.length === 0) return "";
  const variables = names.map(([, expression], index) => `_${index} = ${expression}`);
  const specifiers = names.map(([key], index) => exportSpecifier(`_${index}`, key));
  return `var ${variables.join(", ")};\nexport { ${specifiers.join(", ")} };\n`;
}

/** An object literal of the variables that `exportAllNames` declares. */
export function objectOfExports(names: NameExpressions): string {
  return objectLiteral(names.map(([key], index) => [key, `_${index}`]));
}

/** An object of texts as one string, which the bundler parses far faster than a literal, but cannot see into. */
export function parsedNames(names: readonly [key: string, text: string][]): string {
  let [json, all] = ["", ""];
  for (const [key, text] of names) {
    json += `${json && ","}"${key}":"${text}"`;
    all += key + text;
  }
  if (/^[\w -]*$/.test(all)) return `JSON.parse('{${json}}')`;
  return `JSON.parse(${stringLiteral(JSON.stringify(Object.fromEntries(names)))})`;
}
