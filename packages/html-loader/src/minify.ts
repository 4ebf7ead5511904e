import { applyEdits, findTemplateExpressions, scanHtml, slotPattern } from "@loadwright/loader-kit";
import { MAX_NESTING_DEPTH, unusedMarker, type Edit, type LinkedHtml, type TextRange } from "@loadwright/loader-kit";

export const defaultMinimizerOptions = {
  caseSensitive: true,
  collapseWhitespace: true,
  conservativeCollapse: true,
  keepClosingSlash: true,
  minifyCSS: true,
  minifyJS: true,
  removeComments: true,
  removeScriptTypeAttributes: true,
  removeStyleLinkTypeAttributes: true,
};

const UNQUOTED_ATTRIBUTE = /^[\w@:.-]+=[^"']/;
const CODE_ELEMENTS = new Set(["script", "style"]);

/** What the minifier sees only as a word: template expressions, with any attribute, script or style around them. */
function rangesToHide(html: string): TextRange[] {
  const expressions = findTemplateExpressions(html);
  const hidden: TextRange[] = [];
  let next = 0;
  /** Hides by themselves the expressions before a range, and gives those inside it. */
  function takeInside({ start, end }: TextRange): TextRange[] {
    while (next < expressions.length && expressions[next]!.start < start) hidden.push(expressions[next++]!);
    const first = next;
    while (next < expressions.length && expressions[next]!.start < end) next++;
    return expressions.slice(first, next);
  }

  for (const token of scanHtml(html, { expressions })) {
    if (token.type === "comment") continue;
    // The minifier's time grows with the square of the depth.
    if (token.depth > MAX_NESTING_DEPTH) throw new Error(`its elements nest deeper than ${MAX_NESTING_DEPTH} levels.`);
    if (CODE_ELEMENTS.has(token.name) && token.elementEnd !== undefined) {
      const element = { start: token.start, end: token.elementEnd };
      // In a script's text, `${` is JavaScript's own.
      const isTemplate = ({ start }: TextRange): boolean =>
        token.name === "style" || start < token.end || html[start] !== "$";
      if (takeInside(element).some(isTemplate)) hidden.push(element);
      continue;
    }
    for (const { start, end } of token.attributes) {
      if (takeInside({ start, end }).length === 0) continue;
      // `{{#if a}}class="b"{{/if}}` reads as two attributes, which must stay together.
      const previous = hidden.at(-1);
      if (previous?.end === start) previous.end = end;
      else hidden.push({ start, end });
    }
  }
  takeInside({ start: Infinity, end: Infinity });
  return hidden;
}

/** The minifier chooses quotes anew, and a URL is escaped for the quotes that it ends up in. */
function withCurrentQuotes(linked: LinkedHtml): LinkedHtml {
  if (linked.slots.length === 0) return linked;
  const slots = [...linked.slots];
  const pattern = slotPattern(linked);
  for (const token of scanHtml(linked.html, { expressions: findTemplateExpressions(linked.html) })) {
    for (const { value, quote } of token.type === "tag" ? token.attributes : []) {
      for (const [, index] of value.matchAll(pattern)) slots[Number(index)] = { ...slots[Number(index)]!, quote };
    }
  }
  return { ...linked, slots };
}

/** Minifies everything but template expressions. Rejects when the minifier cannot read the HTML. */
export async function minifyHtml(linked: LinkedHtml, options: Record<string, unknown>): Promise<LinkedHtml> {
  const { html } = linked;
  const marker = unusedMarker(html, "template");
  // Equal text gets an equal word, so that `<h{{n}}>` still pairs with `</h{{n}}>`.
  const indexes = new Map<string, number>();
  const edits = rangesToHide(html).map(({ start, end }): Edit => {
    const text = html.slice(start, end);
    if (!indexes.has(text)) indexes.set(text, indexes.size);
    return { start, end, text: `${marker}${indexes.get(text)}_` };
  });

  const { minify } = await import("html-minifier-terser");
  const hidden = applyEdits(html, edits);
  // Its own search for `<%` and `<?` is very slow in long runs of white space.
  const minified = await minify(hidden, /<[%?]/.test(hidden) ? options : { ignoreCustomFragments: [], ...options });
  const texts = [...indexes.keys()];
  const words = new RegExp(`${marker}(\\d+)_(/>)?`, "g");
  const restored = minified.replace(words, (_, index: string, tagEnd: string = "") => {
    const text = texts[Number(index)]!;
    // Without the space, the slash of `<a b={{c}} />` would be part of the value.
    return text + (tagEnd && UNQUOTED_ATTRIBUTE.test(text) ? " " : "") + tagEnd;
  });
  return withCurrentQuotes({ ...linked, html: restored });
}
