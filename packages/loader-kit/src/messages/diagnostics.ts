import fs from "node:fs";
import path from "node:path";
import type { LoaderContext } from "../host/loader-context.ts";
import { relativePath } from "../text/paths.ts";
import { codeFrame, positionAt, type Place, type Position } from "../text/positions.ts";
import { originalPlace, type SourceMap } from "../text/source-maps.ts";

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

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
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

type Module = Pick<LoaderContext, "rootContext" | "resourcePath"> &
  Partial<Pick<LoaderContext, "loaders" | "loaderIndex">>;

/** The file's own text, if an earlier loader has made the input. */
function textBeforeLoaders({ resourcePath, loaders = [], loaderIndex = 0 }: Module): string | undefined {
  try {
    return loaderIndex < loaders.length - 1 ? fs.readFileSync(resourcePath, "utf8").replace(/^\ufeff/, "") : undefined;
  } catch {
    return undefined;
  }
}

/** Without a map, a line of the input counts as the file's only if the file has the same text there, or just once. */
function placeByText(file: string, written: string, source: string, { line, column }: Position): Place | undefined {
  const [lines, text] = [written.split(/\r?\n/), source.split(/\r?\n/)[line - 1] ?? ""];
  if (lines[line - 1] === text) return { file, line, column, source: written };
  const matches = lines.flatMap((one, index) => (one.trim() === text.trim() ? index : []));
  if (matches.length !== 1) return undefined;
  const indented = lines[matches[0]!]!.search(/\S/) - text.search(/\S/);
  return { file, line: matches[0]! + 1, column: Math.max(column + indented, 1), source: written };
}

/** As `diagnosticAt`, for a place in the loader's input. With an incoming map it points at what the author wrote. */
export function diagnosticAtOffset(
  loader: Module,
  input: { source: string; map?: SourceMap | undefined },
  offset: number,
  reason: string,
): Diagnostic {
  const position = positionAt(input.source, offset);
  const original = input.map && originalPlace(input.map, position, loader.resourcePath);
  const inInput = { ...position, file: loader.resourcePath, source: input.source };
  const written = original ? undefined : textBeforeLoaders(loader);
  if (written === undefined) return diagnosticAt(loader, original ?? inInput, reason);
  const place = placeByText(inInput.file, written, input.source, position);
  if (place) return diagnosticAt(loader, place, reason);
  const where = `in what the earlier loaders made of it, at line ${position.line}, column ${position.column}`;
  return new Diagnostic(
    `${displayPath(loader, inInput.file)} (${where}): ${reason}\n\n${codeFrame(input.source, position)}`,
  );
}
