import path from "node:path";
import { unescape } from "node:querystring";
import { fileURLToPath } from "node:url";
import {
  Diagnostic,
  diagnosticAt,
  displayPath,
  loggerOf,
  messageOf,
  placeInEntry,
  warnOnce,
  type LoaderContext,
  type Place,
  type Position,
  type StylesheetEntry,
} from "@loadwright/loader-kit";
import type { Exception, Logger, LoggerWarnOptions, SourceSpan } from "sass";
import { textOnDisk } from "./text-on-disk.ts";

/** What one compilation was made from. */
export interface Sources {
  entry: StylesheetEntry;
  files: string[];
  /** The texts of the files that we decoded ourselves. */
  texts: Map<string, string>;
}

export type LogEvent =
  | { level: "warn"; message: string; details: LoggerWarnOptions }
  | { level: "debug"; message: string; details: { span: SourceSpan } };

/** Holds messages back, as a file may be compiled more than once. */
export function recordingLogger(log: LogEvent[]): Logger {
  return {
    warn: (message, details) => void log.push({ level: "warn", message, details }),
    debug: (message, details) => void log.push({ level: "debug", message, details }),
  };
}

function placeOf(loader: LoaderContext, sources: Sources, file: string, position: Position): Place {
  if (file === loader.resourcePath) return placeInEntry(sources.entry, position);
  const source = path.isAbsolute(file) ? (sources.texts.get(file) ?? textOnDisk(loader, file)) : undefined;
  return { ...position, file, source: source?.replace(/^\ufeff/, "") };
}

function placeOfSpan(loader: LoaderContext, sources: Sources, span: SourceSpan | undefined): Place | undefined {
  if (!span?.url) return undefined;
  const file = span.url.protocol === "file:" ? fileURLToPath(span.url) : span.url.href;
  return placeOf(loader, sources, file, { line: span.start.line + 1, column: span.start.column + 1 });
}

/** A stack names a file from the compiler's working folder, which for sass-embedded is not ours. */
function fileInStack(name: string, files: readonly string[]): string {
  if (name.startsWith("file:")) return fileURLToPath(name);
  if (files.includes(path.resolve(name))) return path.resolve(name);
  const tails = [name, unescape(name)].map((one) => path.normalize(one).replace(/^(?:\.\.[\\/])+/, path.sep));
  const matches = files.filter((file) => tails.some((tail) => file.endsWith(tail)));
  return matches.sort((a, b) => a.length - b.length)[0] ?? name;
}

function framesOf(loader: LoaderContext, sources: Sources, stack = ""): { place: Place; member: string }[] {
  const files = [loader.resourcePath, ...sources.files];
  return [...stack.matchAll(/^(.+?) (\d+):(\d+) {2,}(.+)$/gm)].map(([, name, line, column, member]) => ({
    place: placeOf(loader, sources, fileInStack(name!, files), { line: Number(line), column: Number(column) }),
    member: member!,
  }));
}

const MAX_FRAMES = 10;

function describe(
  loader: LoaderContext,
  sources: Sources,
  reason: string,
  span?: SourceSpan,
  stack?: string,
): Diagnostic {
  const frames = framesOf(loader, sources, stack);
  const place = placeOfSpan(loader, sources, span) ?? frames[0]?.place;
  if (!place) return new Diagnostic(reason);
  const callers = frames
    .slice(1, MAX_FRAMES)
    .map(
      ({ place: { file, line, column }, member }) =>
        `\n  from ${displayPath(loader, file)}:${line}:${column} (${member})`,
    );
  return new Diagnostic(diagnosticAt(loader, place, reason).message + (callers.length ? `\n${callers.join("")}` : ""));
}

/** A failure of the compiler itself, whose message may go on with a long trace of Sass's own code. */
export function describeCrash(loader: LoaderContext, error: unknown): Diagnostic {
  const reason = messageOf(error).trim().split("\n", 1)[0]!;
  const hint = /stack (?:overflow|size)/i.test(reason)
    ? ". Look for a mixin or function that calls itself without end, or for rules nested thousands deep."
    : "";
  return new Diagnostic(`Sass stopped while compiling ${displayPath(loader, loader.resourcePath)}: ${reason}${hint}`);
}

export function describeFailure(loader: LoaderContext, error: Exception, sources: Sources): Diagnostic {
  // A file that one of the user's importers loaded is known only from here.
  if (error.span?.url?.protocol === "file:") loader.addDependency(fileURLToPath(error.span.url));
  return describe(loader, sources, error.sassMessage.replace(/^Error: /, ""), error.span, error.sassStack);
}

function describeWarning(
  loader: LoaderContext,
  sources: Sources,
  message: string,
  details: LoggerWarnOptions,
): Diagnostic {
  if (!details.deprecation) return describe(loader, sources, message, details.span, details.stack);
  // How a deprecated line was reached does not matter, and differs from one entry to the next.
  const id = details.deprecationType ? ` [${details.deprecationType.id}]` : "";
  return describe(
    loader,
    sources,
    `Deprecation Warning${id}: ${message}`,
    details.span,
    details.span ? "" : details.stack,
  );
}

export function reportLog(
  loader: LoaderContext,
  log: readonly LogEvent[],
  sources: Sources,
  asWarnings: boolean,
  usersLogger: Logger | undefined,
): void {
  for (const { level, message, details } of log) {
    if (level === "debug") {
      if (usersLogger?.debug) usersLogger.debug(message, details);
      else loggerOf(loader, "sass-loader").debug(describe(loader, sources, message, details.span).message);
    } else if (usersLogger?.warn) usersLogger.warn(message, details);
    else if (asWarnings && !usersLogger) warnOnce(loader, describeWarning(loader, sources, message, details));
    else loggerOf(loader, "sass-loader").warn(describeWarning(loader, sources, message, details).message);
  }
}
