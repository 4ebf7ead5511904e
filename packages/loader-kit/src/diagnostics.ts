import path from "node:path";
import type { LoaderContext } from "./loader-context.ts";
import { relativePath } from "./paths.ts";
import { originalPlace, type SourceMap } from "./source-maps.ts";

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

/** An error or warning for the user, which the bundler prints without a stack trace. */
export class Diagnostic extends Error {
  readonly hideStack = true;

  static {
    // webpack's persistent cache picks a serializer by constructor, and drops a module whose warning has none.
    this.prototype.constructor = Error;
  }

  constructor(message: string) {
    super(message);
    this.stack = "";
  }
}

/** Thrown by a transform that knows only its text. The loader turns it into a diagnostic with `diagnosticAtOffset`. */
export class TextError extends Error {
  readonly offset: number;

  constructor(reason: string, offset: number) {
    super(reason);
    this.offset = offset;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function toPlainError(error: unknown): Error {
  return error instanceof Diagnostic ? error : new Diagnostic(messageOf(error));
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

type Project = Pick<LoaderContext, "rootContext">;

/** A file's name for a message: relative to the project, so that cached messages hold on any machine. */
export function displayPath(loader: Project, file: string): string {
  return path.isAbsolute(file) ? relativePath(loader.rootContext, file) : file;
}

/** `file:line:column: reason`, then a code frame. */
export function diagnosticAt(loader: Project, place: Place, reason: string): Diagnostic {
  const frame = place.source === undefined ? "" : `\n\n${codeFrame(place.source, place)}`;
  return new Diagnostic(`${displayPath(loader, place.file)}:${place.line}:${place.column}: ${reason}${frame}`);
}

/** As `diagnosticAt`, for a place in the loader's input. With an incoming map it points at what the author wrote. */
export function diagnosticAtOffset(
  loader: Pick<LoaderContext, "rootContext" | "resourcePath">,
  input: { source: string; map?: SourceMap | undefined },
  offset: number,
  reason: string,
): Diagnostic {
  const position = positionAt(input.source, offset);
  const original = input.map && originalPlace(input.map, position, loader.resourcePath);
  return diagnosticAt(loader, original ?? { ...position, file: loader.resourcePath, source: input.source }, reason);
}
