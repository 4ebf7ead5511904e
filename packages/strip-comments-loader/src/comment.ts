import { TextError, type Edit, type LoaderContext, type TextRange } from "@loadwright/loader-kit";

/** Each comment takes some hundred bytes of memory, and a script's tree more for each character. */
export const MAX_SOURCE_BYTES: number = 16 * 2 ** 20;

/** The range includes the delimiters, but not the line break after a line comment. */
export interface Comment extends TextRange {
  kind: "line" | "block";
}

/** What the loader knows about a language. */
export interface Syntax {
  /** For a language in which a file can name its own encoding. */
  decode?: (loader: LoaderContext, content: Buffer | string) => string;
  findComments: (source: string) => Comment[] | Promise<Comment[]>;
  /** Edits that remove the given comments and leave the meaning as it was. */
  remove: (source: string, comments: readonly Comment[]) => Edit[];
}

export function unclosedComment(start: number, closer = "*/"): TextError {
  return new TextError(`This comment is never closed. End it with ${closer}.`, start);
}

/** The comment that a `/*` starts. */
export function blockCommentAt(source: string, start: number): Comment {
  const closerAt = source.indexOf("*/", start + 2);
  if (closerAt < 0) throw unclosedComment(start);
  return { kind: "block", start, end: closerAt + 2 };
}
