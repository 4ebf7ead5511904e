import {
  Diagnostic,
  diagnosticAt,
  displayPath,
  isObject,
  loggerOf,
  messageOf,
  placeInEntry,
  warnOnce,
  type LoaderContext,
  type Position,
  type StylesheetEntry,
} from "@loadwright/loader-kit";
import type { LogListener } from "./less-types.ts";

/** What one compilation was made from. */
export interface Sources {
  entry: StylesheetEntry;
  texts: Map<string, string>;
}

function describe(
  loader: LoaderContext,
  sources: Sources,
  file: string,
  position: Position,
  reason: string,
): Diagnostic {
  const place =
    file === loader.resourcePath
      ? placeInEntry(sources.entry, position)
      : { ...position, file, source: sources.texts.get(file) };
  return diagnosticAt(loader, place, reason);
}

export function describeFailure(loader: LoaderContext, sources: Sources, error: unknown): Diagnostic {
  if (isObject(error) && error.message === "Maximum call stack size exceeded") {
    const file = displayPath(loader, loader.resourcePath);
    return new Diagnostic(`${file} is nested too deeply for Less, or a mixin calls itself without end.`);
  }
  if (!isObject(error) || typeof error.message !== "string") return new Diagnostic(messageOf(error));
  const { message, filename, line, column } = error;
  if (typeof filename !== "string" || typeof line !== "number") return new Diagnostic(message);
  return describe(loader, sources, filename, { line, column: Math.max(Number(column) || 0, 0) + 1 }, message);
}

/** Less logs only text: `WARNING: reason in /a.less on line 1, column 2:`, then an extract. */
function describeLogged(loader: LoaderContext, sources: Sources, logged: unknown): Diagnostic {
  const text = String(logged);
  for (const file of [loader.resourcePath, ...sources.texts.keys()]) {
    const [reason, rest] = text.split(` in ${file} on line `);
    const position = rest && /^(\d+), column (\d+)/.exec(rest);
    if (position)
      return describe(loader, sources, file, { line: Number(position[1]), column: Number(position[2]) }, reason!);
  }
  return new Diagnostic(text.trim());
}

export function logListener(loader: LoaderContext, sources: Sources, asProblems: boolean): LogListener {
  const log = (level: "error" | "warn" | "log" | "debug", text: string): void =>
    loggerOf(loader, "less-loader")[level](text);
  return {
    error: (text) => (asProblems ? loader.emitError(describeLogged(loader, sources, text)) : log("error", text)),
    warn(text) {
      if (!asProblems) return log("warn", text);
      const warning = describeLogged(loader, sources, text);
      // A warning with no place, as for an unmatched `extend`, is about this entry.
      if (warning.message === String(text).trim()) loader.emitWarning(warning);
      else warnOnce(loader, warning);
    },
    info: (text) => log("log", text),
    debug: (text) => log("debug", text),
  };
}
