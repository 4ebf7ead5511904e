import { applyEdits, findTemplateExpressions, visitHtml } from "@loadwright/loader-kit";
import type { Edit, HtmlAttribute, HtmlTag, TextRange } from "@loadwright/loader-kit";
import type { Options as MinifierOptions } from "html-minifier-terser";
import type { Placeholders } from "./placeholders.ts";

const CODE_ELEMENTS = new Set(["script", "style"]);

/** Leaves out the expressions that the user's own patterns describe to the minifier. */
function unclaimed(html: string, expressions: TextRange[], patterns: readonly RegExp[] = []): TextRange[] {
  if (patterns.length === 0 || expressions.length === 0) return expressions;
  const isClaimed = new Uint8Array(html.length);
  for (const { 0: text, index } of html.matchAll(new RegExp(patterns.map(({ source }) => source).join("|"), "g"))) {
    isClaimed.fill(1, index, index + text.length);
  }
  return expressions.filter(({ start, end }) => !isClaimed.subarray(start, end).includes(1));
}

/** As little as possible is hidden, so that the minifier's options still see names, comments and the rest of a value. */
function expressionEdits(html: string, placeholders: Placeholders, options: MinifierOptions): Edit[] {
  const all = findTemplateExpressions(html);
  const expressions = unclaimed(html, all, options.ignoreCustomFragments);
  const edits: Edit[] = [];
  if (expressions.length === 0) return edits;

  let next = 0;
  function takeBefore(offset: number): TextRange[] {
    const first = next;
    while (next < expressions.length && expressions[next]!.start < offset) next++;
    return expressions.slice(first, next);
  }

  function hide(ranges: readonly TextRange[], form: "word" | "inQuotes" | "value" = "word"): void {
    for (const { start, end } of ranges) edits.push({ start, end, text: placeholders[form](html.slice(start, end)) });
  }

  function hideInAttribute({ start, end, valueRange, quote }: HtmlAttribute): void {
    hide(takeBefore(start));
    const [inName, inValue] = [takeBefore(valueRange.start), takeBefore(end)];
    if (inName.length === 0) {
      if (quote === '"') hide(inValue, "inQuotes");
      // The minifier would choose double quotes, which the expression's result may hold.
      else if (inValue.length > 0) hide([{ start: valueRange.start - quote.length, end }], "value");
    } else if (!options.customAttrSurround) {
      // `{{#if a}}class="b"{{/if}}` reads as two attributes, which must stay together.
      hide([{ start: edits.at(-1)?.end === start ? edits.pop()!.start : start, end }]);
    }
  }

  let codeElement: HtmlTag | undefined;
  function hideInText(end: number): void {
    // In a script `${` is JavaScript's own, and in prose the minifier knows `<%` and `<?` by itself.
    const exempt = codeElement ? codeElement.name === "script" && "$" : !options.ignoreCustomFragments && "<";
    hide(takeBefore(end).filter(({ start }) => html[start] !== exempt));
  }

  visitHtml(html, { expressions: all }, (token) => {
    hideInText(token.start);
    if (token.type === "tag") token.attributes.forEach(hideInAttribute);
    const rest = takeBefore(token.end);
    if (token.type !== "comment") hide(rest);
    codeElement = token.type === "tag" && CODE_ELEMENTS.has(token.name) ? token : undefined;
  });
  hideInText(html.length);
  return edits;
}

/** Takes out of the minifier's sight what it would damage, or never get through. */
export function hideFromMinifier(html: string, placeholders: Placeholders, options: MinifierOptions): string {
  return placeholders.shortenSpace(applyEdits(html, expressionEdits(html, placeholders, options)));
}
