/** Line and column count from 1. */
export interface Position {
  line: number;
  column: number;
}

export interface Place extends Position {
  file: string;
  /** The file's text, for a code frame. */
  source?: string;
}

/** Thrown by a transform that knows only its text. The loader turns it into a diagnostic with `diagnosticAtOffset`. */
export class TextError extends Error {
  readonly offset: number;

  constructor(reason: string, offset: number) {
    super(reason);
    this.offset = offset;
  }
}

const LINE_BREAK = /\r\n|[\r\n]/g;
const FRAME_WIDTH = 100;

export function positionAt(source: string, offset: number): Position {
  let line = 1;
  let lineStart = 0;
  for (const match of source.slice(0, offset).matchAll(LINE_BREAK)) {
    line++;
    lineStart = match.index + match[0].length;
  }
  return { line, column: offset - lineStart + 1 };
}

export function codeFrame(source: string, { line, column }: Position): string {
  const first = Math.max(1, line - 2);
  const lines = source.split(LINE_BREAK, line + 1).slice(first - 1);
  const gutter = String(first + lines.length - 1).length;
  // Minified text has very long lines: show only the part around the column.
  const from = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0;
  return lines
    .map((text, index) => {
      const shown = text.slice(from, from + FRAME_WIDTH);
      const row = `${String(first + index).padStart(gutter)} | ${shown}`.trimEnd();
      if (first + index !== line) return `  ${row}`;
      const indent = shown.slice(0, Math.max(0, column - 1 - from)).replace(/[^\t]/g, " ");
      return `> ${row}\n  ${" ".repeat(gutter)} | ${indent}^`;
    })
    .join("\n");
}
