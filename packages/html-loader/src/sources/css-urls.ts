import { decodeHtmlText, mayBePlaceholder, refuseTooManyUrls, T, TextError, Tokens } from "@loadwright/loader-kit";
import { unescapeCss, type HtmlUrl, type TextRange } from "@loadwright/loader-kit";

interface CssText extends TextRange {
  /** Only there are character references decoded: `url(&quot;a.png&quot;)`. */
  isAttribute: boolean;
}

const MAY_HOLD_URL = /url\(|image-set\(|@import/i;
const IGNORE_COMMENT = /webpackIgnore:\s*true/;

/** Gives the CSS that a browser reads, and a function from ascending offsets in that to offsets in the HTML. */
function readCss(html: string, { start, end, isAttribute }: CssText): [css: string, toHtml: (at: number) => number] {
  const written = html.slice(start, end);
  const references: { decodedEnd: number; shift: number }[] = [];
  function decodeReference(reference: string, at: number): string {
    const text = decodeHtmlText(reference);
    const shift = (references.at(-1)?.shift ?? 0) + reference.length - text.length;
    references.push({ decodedEnd: at + reference.length - shift, shift });
    return text;
  }
  const css = isAttribute ? written.replace(/&#?\w+;/g, decodeReference) : written;
  let passed = 0;
  function toHtml(at: number): number {
    while (passed < references.length && references[passed]!.decodedEnd <= at) passed++;
    return start + at + (references[passed - 1]?.shift ?? 0);
  }
  return [css, toHtml];
}

function isUrlFunction(tokens: Tokens, index: number | undefined): boolean {
  return index !== undefined && /^(?:url|(?:-webkit-)?image-set)$/.test(tokens.keyword(index));
}

/** Where the text of each URL stands, inside its quotes or parentheses. */
function* urlRanges(tokens: Tokens): Generator<TextRange> {
  const openers: number[] = [];
  /** `@namespace` and the conditions of `@supports` fetch nothing. */
  let atRule = "";
  let isIgnored = false;
  for (let index = 0; index < tokens.count; index++) {
    const type = tokens.type(index);
    if (type === T.Comment) isIgnored ||= IGNORE_COMMENT.test(tokens.text(index));
    else if (type === T.AtKeyword) atRule = tokens.keyword(index);
    else if (type === T.Semicolon || type === T.LeftCurlyBracket) [atRule, isIgnored] = ["", false];
    else if (tokens.opensParenthesis(index)) openers.push(index);
    else if (type === T.RightParenthesis) openers.pop();
    else if (type === T.Url || type === T.String) {
      const isImport = atRule === "import" && openers.length === 0;
      const isUrl = type === T.Url || isImport || isUrlFunction(tokens, openers.at(-1));
      if (!isUrl || isIgnored || (atRule && atRule !== "import")) continue;
      yield { start: tokens.start(index) + (type === T.Url ? "url(".length : 1), end: tokens.end(index) - 1 };
    }
  }
}

/** The URLs of `url()`, `image-set()` and `@import`. */
export function cssUrls(html: string, text: CssText, onInvalid: (error: TextError) => void): HtmlUrl[] {
  if (!MAY_HOLD_URL.test(html.slice(text.start, text.end))) return [];
  const [css, toHtml] = readCss(html, text);
  let tokens: Tokens;
  try {
    tokens = new Tokens(css);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    onInvalid(new TextError(error.message, toHtml(error.offset)));
    return [];
  }

  const urls: HtmlUrl[] = [];
  for (const range of urlRanges(tokens)) {
    const padded = css.slice(range.start, range.end);
    const written = padded.trim();
    const from = range.start + padded.length - padded.trimStart().length;
    const length = written.search(/\\?#|$/);
    const url = unescapeCss(written.slice(0, length));
    const [start, end, fragmentEnd] = [toHtml(from), toHtml(from + length), toHtml(from + written.length)];
    urls.push({ start, end, fragmentEnd, url, syntax: "css", quote: "", isDoubtful: mayBePlaceholder(url) });
    refuseTooManyUrls(urls);
  }
  return urls;
}
