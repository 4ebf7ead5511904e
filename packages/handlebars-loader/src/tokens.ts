import type { Point, Template } from "./template.ts";

export interface Token {
  /** Its name in Handlebars' grammar, such as `OPEN_BLOCK`. */
  name: string;
  start: Point;
}

export const OPENS_BLOCK: ReadonlySet<string> = new Set(["OPEN_BLOCK", "OPEN_INVERSE", "OPEN_PARTIAL_BLOCK"]);

/** A template's tokens, up to its end or to a fault, which is the parser's to report. */
export function* tokensOf({ handlebars, source }: Template): Generator<Token> {
  const { lexer, terminals_: terminals } = handlebars.Parser;
  lexer.setInput(source);
  for (;;) {
    let name: string | undefined;
    try {
      name = terminals[lexer.lex()];
    } catch {
      return;
    }
    if (name === undefined || name === "EOF") return;
    yield { name, start: { line: lexer.yylloc.first_line, column: lexer.yylloc.first_column } };
  }
}
