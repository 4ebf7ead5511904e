// Scripts are not compared, but their strings hold the styles that they inject, and what CSS Modules export.
import jsTokens, { type Token } from "js-tokens";

/** Stands in a stylesheet for what is worked out at run time, such as a URL or an imported `@value`. */
export const HOLE = "◌";

export interface ScriptStrings {
  all: string[];
  /** The text of each stylesheet that css-loader has put there. */
  sheets: string[];
}

const HOLE_BEFORE_AT_RULE = new RegExp(`^${HOLE}(?=\\s*@)`);
const ESCAPE = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|\r?\n|([^]))/gi;
const NAMED_ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", f: "\f" };

/** What joins pieces, as in `a + b`, `a.concat(b)` and `[a, b].join("")`. */
const GLUE = new Set(["+", ",", ".", "concat", "join", "(", ")", "[", "]"]);
const OPENERS = new Set(["(", "[", "{"]);
const CLOSERS = new Set([")", "]", "}"]);
const SPACE = new Set(["WhiteSpace", "LineTerminatorSequence", "MultiLineComment", "SingleLineComment"]);

function unescaped(literal: string): string {
  return literal.replaceAll(ESCAPE, (_, point?: string, unit?: string, byte?: string, character: string = "") => {
    const code = point ?? unit ?? byte;
    return code
      ? String.fromCodePoint(Math.min(parseInt(code, 16), 0x10ffff))
      : (NAMED_ESCAPES[character] ?? character);
  });
}

/** The second element of an array, as far as it is read. */
interface Element {
  text: string;
  /** How many brackets are open in it. */
  depth: number;
}

/** Inside brackets a string is mostly an argument, but a minifier that inlines a call may move the text after it there. */
const PIECE_OF_CSS = /^\)|[{};]/;

function extend(element: Element, { type, value }: Token, text: string | undefined): void {
  if (type === "TemplateTail" || type === "TemplateMiddle" || CLOSERS.has(value)) element.depth--;
  if (text !== undefined && (element.depth === 0 || PIECE_OF_CSS.test(text))) element.text += text;
  else if (!GLUE.has(value) && text !== "" && !element.text.endsWith(HOLE)) element.text += HOLE;
  if (type === "TemplateHead" || type === "TemplateMiddle" || OPENERS.has(value)) element.depth++;
}

/** Whether these tokens are `[module.id,` or `["key",`. */
const opensItem = (recent: string[]): boolean =>
  recent.at(-1) === "," && (recent.at(-3) === "[" || (recent.at(-5) === "[" && recent.at(-2) === "id"));

/** Also those of the modules that a development build wraps in `eval`, but not the sources in a source map. */
export function stringsIn(script: string, found: ScriptStrings = { all: [], sheets: [] }): ScriptStrings {
  const recent = ["", "", "", "", ""];
  let isInSources = false;
  let element: Element | undefined;
  let ended: string | undefined;
  for (const token of jsTokens(script)) {
    const { type, value } = token;
    if (SPACE.has(type)) continue;
    const [beforePrevious, previous] = [recent.at(-2)!, recent.at(-1)!];
    const isString = type === "StringLiteral" || type.includes("Template");
    const text = isString ? unescaped(value.slice(1, value.endsWith("${") ? -2 : -1)) : undefined;
    if (value === "[" && /^["']?sourcesContent["']?$/.test(beforePrevious)) isInSources = true;
    else if (value === "]") isInSources = false;
    else if (!isInSources && text !== undefined) {
      if (previous === "(" && (beforePrevious === "eval" || beforePrevious === "ts")) stringsIn(text, found);
      else found.all.push(text);
    }

    // css-loader writes a stylesheet as `[id, "a { top: 0 }", ""]`.
    if (ended?.includes("{") && text === "") found.sheets.push(ended.replace(HOLE_BEFORE_AT_RULE, ""));
    ended = undefined;
    if (element?.depth === 0 && (value === "," || value === "]")) {
      [ended, element] = [value === "," ? element.text : undefined, undefined];
    } else if (element) extend(element, token, text);
    recent.shift();
    recent.push(value);
    if (opensItem(recent) && !element?.text.includes("{")) element = { text: "", depth: 0 };
  }
  return found;
}
