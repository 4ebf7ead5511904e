import { isStackOverflow, T, TextError, tokenize } from "@loadwright/loader-kit";

type Range = readonly [start: number, end: number];

const STYLESHEET = /\.(?:css|pcss|postcss|s[ac]ss|less|styl)$/i;
const TYPESCRIPT_WITHOUT_JSX = /\.[cm]?ts$/i;
const SCRIPT_LITERALS = new Set([
  "StringLiteral",
  "NoSubstitutionTemplate",
  "TemplateHead",
  "TemplateMiddle",
  "TemplateTail",
  "RegularExpressionLiteral",
  "JSXString",
  "JSXText",
]);

function* stylesheetLiterals(source: string): Generator<Range> {
  const { count, types, starts } = tokenize(source);
  for (let index = 0; index < count; index++) {
    if (types[index] === T.String || types[index] === T.Url) yield [starts[index]!, starts[index + 1]!];
  }
}

function* scriptLiterals(tokens: Iterable<{ type: string; value: string }>): Generator<Range> {
  let start = 0;
  for (const { type, value } of tokens) {
    if (SCRIPT_LITERALS.has(type)) yield [start, start + value.length];
    start += value.length;
  }
}

async function literalsOf(source: string, file: string): Promise<Iterable<Range>> {
  if (STYLESHEET.test(file)) return stylesheetLiterals(source);
  const { default: tokenizeScript } = await import("js-tokens");
  return scriptLiterals(tokenizeScript(source, { jsx: !TYPESCRIPT_WITHOUT_JSX.test(file) }));
}

/** Those of the offsets, given in rising order, that lie in no string, template, regular expression or JSX text. */
export async function outsideLiterals(source: string, file: string, offsets: readonly number[]): Promise<number[]> {
  const outside: number[] = [];
  let next = 0;
  try {
    for (const [start, end] of await literalsOf(source, file)) {
      for (; next < offsets.length && offsets[next]! < end; next++) {
        if (offsets[next]! < start) outside.push(offsets[next]!);
      }
    }
  } catch (error) {
    // An unclosed string, or a token of many megabytes. What cannot be told from a string is left alone.
    if (error instanceof TextError || isStackOverflow(error)) return outside;
    throw error;
  }
  return outside.concat(offsets.slice(next));
}
