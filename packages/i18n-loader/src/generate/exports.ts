import { exportSpecifier } from "@loadwright/loader-kit";

/** Names that mean something to a module: with an export called `then`, `import()` would never finish. */
const RESERVED = new Set(["default", "then", "__esModule", "__proto__", ""]);

const LONE_SURROGATE = /\p{Surrogate}/u;

/** The variable that holds the top-level entry at an index, in the module and in its types. */
export const variableOf = (index: number): string => `message${index}`;

export function namedExports(keys: readonly string[], allowsStrings: boolean): string {
  const specifiers = keys
    .flatMap((key, index) =>
      RESERVED.has(key) || LONE_SURROGATE.test(key) ? [] : exportSpecifier(variableOf(index), key),
    )
    .filter((specifier) => allowsStrings || !specifier.endsWith('"'));
  return `export {\n${specifiers.map((specifier) => `  ${specifier},\n`).join("")}};\n`;
}
