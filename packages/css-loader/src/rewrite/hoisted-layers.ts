// The extraction plugins move an external @import to the top of their file. If it names a layer, that layer becomes
// the first, whatever order was declared before it. So the order is declared again above the imports.
import { prefixStylesheets, T, TextError, Tokens, type LoaderContext } from "@loadwright/loader-kit";
import type { SheetImport } from "../resolve/at-imports.ts";
import { readImport } from "../scan/imports.ts";
import { walkStatements, type Statement } from "../scan/statements.ts";

const [MARK_START, MARK_END] = ["/* place of layer ", " */"];

/** The indexes at which the names of a `@layer` rule begin. */
export function layerNameStarts(tokens: Tokens, { body, end }: Statement): number[] {
  const commas = tokens.significant(body, end).filter((index) => tokens.type(index) === T.Comma);
  return [body, ...commas.map((comma) => comma + 1)].map((index) => tokens.skipBlank(index)).filter((at) => at < end);
}

function layerNames(tokens: Tokens, statement: Statement): string[] {
  return layerNameStarts(tokens, statement).map((start) => {
    let stop = start;
    while (stop < statement.end && !tokens.isBlank(stop) && tokens.type(stop) !== T.Comma) stop++;
    return tokens.text(start, stop);
  });
}

/** The layers of a file's imports, and all its top-level layers as they came before the imports were moved. */
function readLayers(css: string): { hoisted: string[]; declared: string[] } {
  const tokens = new Tokens(css);
  const [hoisted, declared] = [new Set<string>(), new Set<string>()];
  walkStatements(tokens, {
    statement(statement) {
      if (statement.depth > 0 || statement.kind !== "at-rule") return;
      const keyword = tokens.keyword(statement.first);
      if (keyword === "layer") for (const name of layerNames(tokens, statement)) declared.add(name);
      const rule = keyword === "import" && readImport(tokens, statement);
      if (rule && !(rule instanceof TextError) && rule.layer) hoisted.add(rule.layer);
    },
    comment(index, depth) {
      const text = tokens.text(index);
      if (depth === 0 && text.startsWith(MARK_START)) declared.add(text.slice(MARK_START.length, -MARK_END.length));
    },
  });
  return { hoisted: [...hoisted], declared: [...declared] };
}

function orderRule(css: string): string | undefined {
  if (!css.includes("@import url") || css.startsWith("@charset")) return undefined;
  try {
    const { hoisted, declared } = readLayers(css);
    const isHoisted = (name: string): boolean => hoisted.some((one) => `${one}.`.startsWith(`${name}.`));
    const order = declared.slice(0, declared.findLastIndex(isHoisted) + 1);
    return order.every((name, index) => name === hoisted[index]) ? undefined : `@layer ${order.join(", ")};\n`;
  } catch (error) {
    // A file that does not parse is some other tool's.
    if (error instanceof TextError) return undefined;
    throw error;
  }
}

/** Gives the imports with a comment in the place of each one that will be moved out of its layer's turn. */
export function keepLayerOrderWhenExtracted(loader: LoaderContext, imports: SheetImport[]): SheetImport[] {
  // A bundled sheet may bring an external import with it.
  if (!imports.some(({ layer }) => layer)) return imports;
  prefixStylesheets(loader, "beforeMinifiers", orderRule);
  return imports.flatMap((entry) =>
    "css" in entry && entry.layer && !entry.layer.includes("*/")
      ? [entry, { css: MARK_START + entry.layer + MARK_END }]
      : entry,
  );
}
