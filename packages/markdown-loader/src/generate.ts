import { declareHtmlAssets, exportString, htmlExpression, jsonLiteral, propertyKey } from "@loadwright/loader-kit";
import type { LinkedHtml } from "@loadwright/loader-kit";
import type { TocEntry } from "./headings.ts";

/** JSON would lose YAML's `.inf` and `.nan`, and read a `__proto__` key as the prototype. */
function valueLiteral(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(valueLiteral).join(",")}]`;
  if (typeof value === "number") return String(value);
  if (typeof value !== "object" || value === null || value instanceof Date) return jsonLiteral(value ?? null);
  const entries = Object.entries(value).map(([key, child]) => `${propertyKey(key)}:${valueLiteral(child)}`);
  return `{${entries.join(",")}}`;
}

export function generateModule(
  linked: LinkedHtml,
  named: { frontMatter: Record<string, unknown>; toc: TocEntry[] },
  esModule: boolean,
): string {
  const html = htmlExpression(linked);
  const head = declareHtmlAssets(linked, esModule);
  const exported = Object.entries(named).map(
    ([name, value]) => `${esModule ? "export var " : "exports."}${name} = ${valueLiteral(value)};\n`,
  );
  // A string cannot carry further exports, so CommonJS gets the shape of a compiled ES module.
  const main = esModule
    ? `${exportString(html, true)}\n`
    : `Object.defineProperty(exports, "__esModule", { value: true });\nexports.default = ${html};\n` +
      "exports.toString = function () { return exports.default; };\n";
  return head + main + exported.join("");
}
