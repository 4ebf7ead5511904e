import type { Item } from "./registry.ts";
import type { Names } from "./styles.ts";

// Reads the module of any loader that makes CSS: ours, the published css-loader, or one that exports text.

type Exports = Record<string, unknown>;

export function defaultOf(exports: Exports): unknown {
  return exports && exports.__esModule ? exports.default : exports;
}

export function listOf(content: unknown, id: unknown): Item[] {
  return typeof content === "string" ? [[id, content]] : Array.isArray(content) ? (content as Item[]) : [];
}

/** The class names of a CSS Module, whether they are `locals` or named exports. */
export function namesOf(content: unknown, exports: Exports): Names | undefined {
  var names = content && (content as { locals?: Names }).locals;
  if (names || exports === content) return (names as Names) || undefined;
  var named: Names | undefined;
  Object.keys(exports).forEach(function (key) {
    if (key !== "default" && typeof exports[key] === "string") (named = named || {})[key] = exports[key];
  });
  return named;
}
