import { propertyKey, stringLiteral } from "@loadwright/loader-kit";

const IDENTIFIER_NAME = /^[a-z_$][\w$]*$/i;

export function exportSpecifier(variable: string, key: string): string {
  return `${variable} as ${IDENTIFIER_NAME.test(key) ? key : stringLiteral(key)}`;
}

/** Statements that export each name by itself, and an object literal of them all. */
export function exportNames(names: readonly (readonly [key: string, expression: string])[]): {
  code: string;
  object: string;
} {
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
