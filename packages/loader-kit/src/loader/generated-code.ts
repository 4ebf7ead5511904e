import path from "node:path";
import { fileURLToPath } from "node:url";
import { isReadOnlyAsCode } from "../host/last-loader.ts";
import { perProcess } from "../host/lifetimes.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { moduleFolder } from "../host/module-folder.ts";
import { escapeRequestPath } from "../text/paths.ts";
import { relativeRequest } from "../text/relative-request.ts";

const NEEDS_NO_ESCAPE = /^[\w ./-]*$/;
const IDENTIFIER_NAME = /^[a-z_$][\w$]*$/i;
const UNSAFE_IN_SCRIPT = /[\u2028\u2029]|<(?=\/script|!--)/gi;

/** JSON that is also safe as JavaScript inside an HTML `<script>`. For objects with users' keys, mind `__proto__`. */
export function jsonLiteral(value: unknown): string {
  return JSON.stringify(value).replace(
    UNSAFE_IN_SCRIPT,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function stringLiteral(text: string): string {
  return text.length < 200 && NEEDS_NO_ESCAPE.test(text) ? `"${text}"` : jsonLiteral(text);
}

/** A key for an object literal. A plain `"__proto__"` would set the prototype. */
export function propertyKey(name: string): string {
  return name === "__proto__" ? '["__proto__"]' : stringLiteral(name);
}

/** An item of `export { … }`, for any name. */
export function exportSpecifier(variable: string, key: string): string {
  return `${variable} as ${IDENTIFIER_NAME.test(key) ? key : stringLiteral(key)}`;
}

/** A literal for a request, with every absolute path in it made relative to the module. Escape a plain path first. */
export function requestLiteral(loader: LoaderContext, request: string): string {
  return stringLiteral(relativeRequest(moduleFolder(loader), request));
}

/** As `requestLiteral`, for a runtime file that every module imports. It is worked out once per folder. */
export function runtimeRequest(file: URL, { bypassesRules = false } = {}): (loader: LoaderContext) => string {
  const request = escapeRequestPath(fileURLToPath(file));
  const literals = perProcess(() => new Map<string | null, string>());
  return (loader) => {
    const byContext = literals();
    const { context } = loader;
    if (!byContext.has(context)) {
      // Rspack reads no prefix in the requests of a module that is a data URI.
      const prefix = bypassesRules && (!context || path.isAbsolute(context)) ? "!!" : "";
      const literal = requestLiteral(loader, prefix + request);
      // A module without a folder asks from its project's, which differs from build to build.
      if (moduleFolder(loader) !== context) return literal;
      byContext.set(context, literal);
    }
    return byContext.get(context)!;
  };
}

/** A longer expression is not written twice. */
const REPEATED_LENGTH = 300;

/**
 * A module whose value is the given string expression. Other tools know such a module by how it starts. The `toString`
 * export makes `"" + require(…)` give the value instead of "[object Module]"; production builds drop it where unused.
 */
export function exportString(expression: string, esModule: boolean): string {
  if (!esModule) return `module.exports = ${expression};`;
  const value = expression.length > REPEATED_LENGTH ? "/*#__PURE__*/ toString()" : expression;
  return `export default ${value};\nexport function toString() { return ${expression}; }`;
}

/** As `exportString`, but no more than the one statement where a loader or a wrapper may pick the text apart. */
export function exportAssetValue(loader: LoaderContext, expression: string, esModule: boolean): string {
  return esModule && !isReadOnlyAsCode(loader) ? `export default ${expression};` : exportString(expression, esModule);
}

/** An object literal, from keys and the expressions of their values. */
export function objectLiteral(entries: readonly (readonly [key: string, expression: string])[]): string {
  return `{${entries.map(([key, expression]) => `${propertyKey(key)}: ${expression}`).join(", ")}}`;
}

/** A statement that binds `name` to all the exports of a module. */
export function importAll(name: string, literal: string, esModule: boolean): string {
  return esModule ? `import * as ${name} from ${literal};\n` : `var ${name} = require(${literal});\n`;
}
