import path from "node:path";
import type { LoaderContext } from "../host/loader-context.ts";
import { relativePath } from "../text/paths.ts";
import { codeFrame, positionAt, type Place } from "../text/positions.ts";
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
