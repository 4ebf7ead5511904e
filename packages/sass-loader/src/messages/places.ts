import fs from "node:fs";
import path from "node:path";
import { unescape } from "node:querystring";
import {
  Diagnostic,
  diagnosticAt,
  displayPath,
  oncePerBuild,
  placeInEntry,
  statIfPresent,
  type LoaderContext,
  type Place,
  type Position,
  type StylesheetEntry,
} from "@loadwright/loader-kit";
import type { SourceSpan } from "sass";
import { pathOfUrl } from "../imports/requests.ts";
import { entryFile } from "../settings/entry-file.ts";

/** What one compilation was made from. */
export interface Sources {
  entry: StylesheetEntry;
  files: string[];
  /** The texts of the files that we decoded ourselves. */
  texts: Map<string, string>;
}

/** The text of a file that Sass read by itself. Many entries ask for the same partial. */
const textOnDisk = oncePerBuild((_, file) =>
  statIfPresent(file)?.isFile() ? fs.readFileSync(file, "utf8") : undefined,
);

export function placeOf(loader: LoaderContext, sources: Sources, file: string, position: Position): Place {
  if (file === entryFile(loader)) return placeInEntry(sources.entry, position);
  const source = path.isAbsolute(file) ? (sources.texts.get(file) ?? textOnDisk(loader, file)) : undefined;
  return { ...position, file, source: source?.replace(/^\ufeff/, "") };
}

export function placeOfSpan(loader: LoaderContext, sources: Sources, span: SourceSpan | undefined): Place | undefined {
  if (!span?.url) return undefined;
  const file = pathOfUrl(span.url) ?? span.url.href;
  return placeOf(loader, sources, file, { line: span.start.line + 1, column: span.start.column + 1 });
}

/** A stack names a file from the compiler's working folder, which for sass-embedded is not ours. */
function fileInStack(name: string, files: readonly string[]): string {
  if (name.startsWith("file:")) return pathOfUrl(name) ?? name;
  if (files.includes(path.resolve(name))) return path.resolve(name);
  const tails = [name, unescape(name)].map((one) => path.normalize(one).replace(/^(?:\.\.[\\/])+/, path.sep));
  const matches = files.filter((file) => tails.some((tail) => file.endsWith(tail)));
  return matches.sort((a, b) => a.length - b.length)[0] ?? name;
}

function framesOf(loader: LoaderContext, sources: Sources, stack = ""): { place: Place; member: string }[] {
  const files = [entryFile(loader), ...sources.files];
  return [...stack.matchAll(/^ *(.+?) (\d+):(\d+) {2,}(.+)$/gm)].map(([, name, line, column, member]) => ({
    place: placeOf(loader, sources, fileInStack(name!, files), { line: Number(line), column: Number(column) }),
    member: member!,
  }));
}

const MAX_FRAMES = 10;

/** A message at a place, or else at the top of Sass's stack, with the way that led there. */
export function describe(
  loader: LoaderContext,
  sources: Sources,
  reason: string,
  at?: Place,
  stack?: string,
): Diagnostic {
  const frames = framesOf(loader, sources, stack);
  const place = at ?? frames[0]?.place;
  if (!place) return new Diagnostic(reason);
  const callers = frames
    .slice(1, MAX_FRAMES)
    .map(
      ({ place: { file, line, column }, member }) =>
        `\n  from ${displayPath(loader, file)}:${line}:${column} (${member})`,
    );
  return new Diagnostic(diagnosticAt(loader, place, reason).message + (callers.length ? `\n${callers.join("")}` : ""));
}
