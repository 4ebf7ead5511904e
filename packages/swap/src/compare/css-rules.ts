// Reads a stylesheet as a list of rules, in one spelling: no comments, and no choice of spaces, quotes or escapes.
import { tokenize, TokenType, type CSSToken } from "@csstools/css-tokenizer";

export interface Rule {
  /** The selector or at-rule, after those that it is nested in. */
  head: string;
  declarations: string[];
}

export interface Sheet {
  rules: Rule[];
  classNames: Set<string>;
}

/** A space beside one of these means nothing. */
const SEPARATORS = new Set([",", ">", "~", "/", "*", "=", "!"]);

/** An escaped dot or space is part of a name, and must not read as one that is not. */
const escaped = (name: string): string => name.replaceAll(/[^\w\u0080-\uffff-]/g, "\\$&");

function spellingOf(token: CSSToken, previous: CSSToken | undefined, meaningOf: (url: string) => string): string {
  switch (token[0]) {
    case TokenType.URL:
      return `url(${meaningOf(token[4].value)})`;
    case TokenType.String: {
      const opening = previous?.[1].toLowerCase() ?? "";
      if (opening === "url(") return meaningOf(token[4].value);
      return opening === "@import" ? `url(${meaningOf(token[4].value)})` : JSON.stringify(token[4].value);
    }
    case TokenType.Ident:
      // `.\31 a` is a class, and `.1a` is an error.
      return escaped(token[4].value).replace(/^-?(?=\d)/, "$&\\");
    case TokenType.Hash:
      return `#${escaped(token[4].value)}`;
    default:
      return token[1];
  }
}

function spell(tokens: CSSToken[], meaningOf: (url: string) => string, isDeclaration: boolean): string {
  let text = "";
  let previous: CSSToken | undefined;
  let hasSpace = false;
  let depth = 0;
  for (const token of tokens) {
    if (token[0] === TokenType.Whitespace) {
      hasSpace = true;
      continue;
    }
    // `a :hover` is not `a:hover`, `a *` is not `a*`, and `1 + 2` is not `1 +2`.
    const separates = (one: string): boolean =>
      one === ":"
        ? isDeclaration || (depth > 0 && one === previous?.[1])
        : one === "*"
          ? isDeclaration
          : one === "+"
            ? !isDeclaration
            : SEPARATORS.has(one);
    const isIdle =
      !previous || separates(previous[1]) || separates(token[1]) || previous[1].endsWith("(") || token[1] === ")";
    if (hasSpace && !isIdle) text += " ";
    text += spellingOf(token, previous, meaningOf);
    depth += token[1].endsWith("(") ? 1 : token[1] === ")" ? -1 : 0;
    [previous, hasSpace] = [token, false];
  }
  return text;
}

function classNamesIn(selector: CSSToken[]): string[] {
  return selector.flatMap((token, index) =>
    token[0] === TokenType.Ident && selector[index - 1]?.[1] === "." ? token[4].value : [],
  );
}

export function readSheet(css: string, meaningOf: (url: string) => string = (url) => url): Sheet {
  const sheet: Sheet = { rules: [], classNames: new Set() };
  const heads: string[] = [];
  let pending: CSSToken[] = [];
  let current: Rule | undefined;

  const endStatement = (): void => {
    const text = spell(pending, meaningOf, true);
    pending = [];
    // A bundler drops or repeats @charset as it joins files, and writes UTF-8 either way.
    if (text === "" || text.toLowerCase().startsWith("@charset")) return;
    if (heads.length === 0) return void sheet.rules.push({ head: text, declarations: [] });
    if (!current) sheet.rules.push((current = { head: heads.join(" { "), declarations: [] }));
    current.declarations.push(text);
  };

  for (const token of tokenize({ css })) {
    if (token[0] === TokenType.OpenCurly) {
      for (const name of classNamesIn(pending)) sheet.classNames.add(name);
      heads.push(spell(pending, meaningOf, false));
      // An empty rule does nothing, but an empty layer takes its place in the order.
      if (heads.at(-1)!.startsWith("@layer")) sheet.rules.push({ head: heads.join(" { "), declarations: [] });
      [pending, current] = [[], undefined];
    } else if (token[0] === TokenType.CloseCurly) {
      endStatement();
      heads.pop();
      current = undefined;
    } else if (token[0] === TokenType.Semicolon || token[0] === TokenType.EOF) endStatement();
    else if (token[0] !== TokenType.Comment) pending.push(token);
  }
  return sheet;
}

export function textOfRule({ head, declarations }: Rule): string {
  return declarations.length === 0 ? head : `${head} { ${declarations.join("; ")} }`;
}
