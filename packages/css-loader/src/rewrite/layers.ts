// Puts a sheet into the layer that the `layers` option gives it. Each sheet repeats the order of all the layers,
// because any of them may be the first to reach the page.
import { applyEdits, T, Tokens, type Edit } from "@loadwright/loader-kit";
import type { FileLayer } from "../layer-settings.ts";
import type { SheetImport } from "../resolve/at-imports.ts";
import { walkStatements, type Statement } from "../scan/statements.ts";
import { layerNameStarts } from "./hoisted-layers.ts";

const OUTSIDE_BLOCKS = new Set(["charset", "import", "namespace"]);

/** CSS has no way to write an anonymous layer inside a named one on an `@import`. */
const ANONYMOUS = "anonymous";

const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** The statements before the first block. */
function leadingStatements(tokens: Tokens): Statement[] {
  const statements: Statement[] = [];
  let isLeading = true;
  walkStatements(tokens, {
    statement(statement) {
      isLeading &&= statement.kind === "at-rule" && !statement.opensBlock;
      if (isLeading) statements.push(statement);
    },
  });
  return statements;
}

/** Makes a statement that stays outside the layer's block mean what it would mean inside. */
function nestStatement(tokens: Tokens, statement: Statement, name: string): Edit[] {
  const keyword = tokens.keyword(statement.first);
  if (keyword === "layer")
    return layerNameStarts(tokens, statement).map((at) => insertion(tokens.start(at), `${name}.`));
  if (keyword !== "import") return [];
  const url = tokens.skipBlank(statement.body);
  const urlEnd = tokens.type(url) === T.Function ? tokens.closingParenthesis(url, statement.end) : url;
  const next = tokens.skipBlank(urlEnd + 1);
  if (tokens.is(next, T.Function, "layer")) return [insertion(tokens.start(tokens.skipBlank(next + 1)), `${name}.`)];
  if (tokens.is(next, T.Ident, "layer")) return [insertion(tokens.end(next), `(${name}.${ANONYMOUS})`)];
  return [insertion(tokens.end(urlEnd), ` layer(${name})`)];
}

function nestImport(entry: SheetImport, name: string): SheetImport {
  if (entry.layer !== undefined) return { ...entry, layer: `${name}.${entry.layer || ANONYMOUS}` };
  // A bundled file is judged by its own path.
  if (!("css" in entry)) return entry;
  if (entry.css.startsWith("@import")) return { ...entry, layer: name };
  const tokens = new Tokens(entry.css);
  const edits = leadingStatements(tokens).flatMap((statement) => nestStatement(tokens, statement, name));
  return { css: applyEdits(entry.css, edits) };
}

export function putInLayer(
  css: string,
  imports: SheetImport[],
  { name, order }: FileLayer,
): { edits: Edit[]; imports: SheetImport[] } {
  const tokens = new Tokens(css);
  const leading = leadingStatements(tokens);
  const outside = leading.slice(0, leading.findLastIndex(({ first }) => OUTSIDE_BLOCKS.has(tokens.keyword(first))) + 1);
  const last = outside.at(-1);
  const isClosed = !last || tokens.type(last.end) === T.Semicolon;
  const blockAt = !isClosed ? css.length : last ? tokens.end(last.end) : 0;
  const edits = [
    ...outside.flatMap((statement) => nestStatement(tokens, statement, name)),
    insertion(blockAt, `${isClosed ? "" : ";"}${order}@layer ${name} {`),
    insertion(css.length, "}"),
  ];
  const nested = imports.map((entry) => nestImport(entry, name));
  const importsIntoLayer =
    nested.some(({ layer }) => layer) || outside.some(({ first }) => tokens.keyword(first) === "import");
  return { edits, imports: importsIntoLayer ? [{ css: order }, ...nested] : nested };
}
