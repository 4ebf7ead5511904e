import { MAX_NESTING_DEPTH, T, TextError, type Edit, type Tokens } from "@loadwright/loader-kit";

/** All positions are token indexes. */
export interface Statement {
  kind: "rule" | "at-rule" | "declaration";
  first: number;
  /** Where the selector, the at-rule's prelude or the declaration's value begins. */
  body: number;
  /** The `{`, `;`, `}` or end of file that ends the body. */
  end: number;
  opensBlock: boolean;
  /** How many blocks it stands in. */
  depth: number;
}

export interface Visitor {
  statement(statement: Statement): void;
  /** The `}` of the statement that opened the block. */
  close?(opener: Statement, index: number): void;
  /** A comment between statements. */
  comment?(index: number, depth: number): void;
}

export const NO_LINE_COMMENTS = "CSS has no // comments: write /* … */, or compile the file with Sass or Less first.";

function tooDeep(tokens: Tokens, index: number): TextError {
  return new TextError(`This is nested more than ${MAX_NESTING_DEPTH} deep, which is the limit.`, tokens.start(index));
}

function unexpectedWord(tokens: Tokens, index: number): TextError {
  const hint = tokens.source.startsWith("//", tokens.start(index))
    ? NO_LINE_COMMENTS
    : 'Expected a declaration ("property: value;") or a rule ("selector { … }").';
  return new TextError(`Unexpected "${tokens.text(index).slice(0, 40)}". ${hint}`, tokens.start(index));
}

/** Finds the token that ends a statement, and collects the colons outside brackets on the way. */
function findEnd(tokens: Tokens, first: number, colons: number[]): number {
  const isCustomProperty = tokens.source.startsWith("--", tokens.start(first));
  let closers: number[] | undefined;
  let outermost = first;
  for (let index = first; ; index++) {
    const type = tokens.types[index]!;
    if (type !== T.EOF && type !== T.Function && type < T.Colon) continue;
    let closer: number | undefined;
    if (type === T.Function || type === T.LeftParenthesis) closer = T.RightParenthesis;
    else if (type === T.LeftSquareBracket) closer = T.RightSquareBracket;
    // --theme: { color: red }
    else if (type === T.LeftCurlyBracket && isCustomProperty && colons.length > 0) closer = T.RightCurlyBracket;

    if (closer !== undefined) {
      if (!closers?.length) outermost = index;
      if ((closers ??= []).push(closer) > MAX_NESTING_DEPTH) throw tooDeep(tokens, index);
    } else if (closers?.length) {
      if (type === closers[closers.length - 1]) closers.pop();
      else if (type === T.EOF) {
        throw new TextError("This bracket is never closed. Add its closing bracket.", tokens.end(outermost) - 1);
      }
    } else if (type === T.Colon) colons.push(index);
    else if (type === T.Semicolon || type === T.LeftCurlyBracket || type === T.RightCurlyBracket || type === T.EOF) {
      return index;
    }
  }
}

function checkDeclaration(tokens: Tokens, first: number, colons: readonly number[]): void {
  const colon = colons[0];
  if (colon === undefined) throw unexpectedWord(tokens, first);
  // The name may be several tokens, as in the old `*zoom: 1`, but not several words.
  for (let index = first + 1, afterGap = false; index < colon; index++) {
    if (tokens.isBlank(index)) afterGap = true;
    else if (afterGap && /\w/.test(tokens.text(index))) {
      throw unexpectedWord(tokens, tokens.text(first) === "/" ? first : index);
    }
  }
  if (colons.length === 1 || tokens.source.startsWith("--", tokens.start(first))) return;
  // filter: progid:DXImageTransform.Microsoft.gradient(…)
  const stray = colons.find((index) => index !== colon && !tokens.is(index - 1, T.Ident, "progid"));
  if (stray === undefined) return;
  const nextName = tokens.trimEnd(colon + 1, stray) - 1;
  if (nextName === colon) throw new TextError("This declaration has two colons. Remove one.", tokens.start(stray));
  const reason = `A ";" is missing before "${tokens.text(nextName).slice(0, 40)}".`;
  throw new TextError(reason, tokens.start(tokens.trimEnd(colon + 1, nextName)));
}

function readStatement(tokens: Tokens, first: number, depth: number): Statement {
  const colons: number[] = [];
  const end = findEnd(tokens, first, colons);
  const opensBlock = tokens.type(end) === T.LeftCurlyBracket;
  if (tokens.type(first) === T.AtKeyword) return { kind: "at-rule", first, body: first + 1, end, opensBlock, depth };
  if (tokens.source[tokens.start(first)] === "@") {
    if (tokens.isBlank(first + 1) || first + 1 === end) {
      throw new TextError('This at-rule has no name. Write it right after the "@".', tokens.start(first));
    }
    return { kind: "at-rule", first, body: first + 2, end, opensBlock, depth };
  }
  // Only the `{` tells the nested rule `a:hover { … }` from a declaration.
  if (opensBlock) return { kind: "rule", first, body: first, end, opensBlock, depth };
  checkDeclaration(tokens, first, colons);
  return { kind: "declaration", first, body: colons[0]! + 1, end, opensBlock, depth };
}

/** Visits rules, at-rules and declarations in source order, and throws at the first syntax error. */
export function walkStatements(tokens: Tokens, visitor: Visitor): void {
  const open: Statement[] = [];
  for (let index = 0; index < tokens.count; index++) {
    const type = tokens.type(index);
    if (type === T.WhiteSpace || type === T.Semicolon) continue;
    if (type === T.Comment) visitor.comment?.(index, open.length);
    else if (type === T.RightCurlyBracket) {
      const opener = open.pop();
      if (!opener) throw new TextError('This "}" closes nothing. Remove it, or add its "{".', tokens.start(index));
      visitor.close?.(opener, index);
    } else {
      const statement = readStatement(tokens, index, open.length);
      if (statement.opensBlock && open.push(statement) > MAX_NESTING_DEPTH) throw tooDeep(tokens, index);
      visitor.statement(statement);
      index = statement.opensBlock ? statement.end : statement.end - 1;
    }
  }
  const unclosed = open.pop();
  if (unclosed) throw new TextError('This block is never closed. Add the missing "}".', tokens.start(unclosed.first));
}

/** Removes the tokens from `first` to `last`, both included, and the white space that leads up to them. */
export function removal(tokens: Tokens, first: number, last: number): Edit {
  const from = tokens.type(first - 1) === T.WhiteSpace ? first - 1 : first;
  return { start: tokens.start(from), end: tokens.end(last), text: "" };
}

/** Removes a statement that has no block. */
export function statementRemoval(tokens: Tokens, { first, end }: Statement): Edit {
  return removal(tokens, first, tokens.type(end) === T.Semicolon ? end : tokens.trimEnd(first, end) - 1);
}

/** The comments that stand directly before a token, the nearest first. */
export function commentsBefore(tokens: Tokens, index: number): string[] {
  const comments: string[] = [];
  while (tokens.isBlank(--index)) if (tokens.type(index) === T.Comment) comments.push(tokens.text(index));
  return comments;
}
