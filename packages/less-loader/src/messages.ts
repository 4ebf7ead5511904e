import path from "node:path";
import {
  describeCrash,
  Diagnostic,
  diagnosticAt,
  displayPath,
  isCrash,
  isObject,
  isStackOverflow,
  loggerOf,
  messageOf,
  placeInEntry,
  warnOnce,
  type LoaderContext,
  type Position,
  type StylesheetEntry,
} from "@loadwright/loader-kit";
import type { LogListener } from "./less-types.ts";
import { behaviour } from "./majors.ts";
import { crashBehind } from "./plugin-crashes.ts";

/** What one compilation was made from. */
export interface Sources {
  entry: StylesheetEntry;
  /** The name under which Less knows the entry. */
  file: string;
  /** The other files, by their absolute paths. */
  texts: Map<string, string>;
}

function describe(
  loader: LoaderContext,
  sources: Sources,
  filename: string,
  position: Position,
  reason: string,
): Diagnostic {
  const file = path.resolve(filename);
  const place =
    file === sources.file
      ? placeInEntry(sources.entry, position)
      : { ...position, file, source: sources.texts.get(file) };
  return diagnosticAt(loader, place, reason);
}

export function describeFailure(loader: LoaderContext, sources: Sources, error: unknown): Diagnostic {
  if (isStackOverflow(error)) {
    const file = displayPath(loader, loader.resourcePath);
    return new Diagnostic(`${file} is nested too deeply for Less, or a mixin calls itself without end.`);
  }
  if (!isObject(error) || typeof error.message !== "string") return new Diagnostic(messageOf(error));
  const { message, filename, line, column } = error;
  function located(reason: string): Diagnostic | undefined {
    if (typeof filename !== "string" || typeof line !== "number") return undefined;
    return describe(loader, sources, filename, { line, column: Math.max(Number(column) || 0, 0) + 1 }, reason);
  }
  const inFunction = crashBehind(error);
  if (!inFunction && !isCrash(error))
    return located(message) ?? new Diagnostic(`${displayPath(loader, sources.file)}: ${message}`);
  const culprit = inFunction ? `the Less plugin's function "${inFunction.functionName}"` : "Less or one of its plugins";
  const crash = describeCrash(loader, inFunction?.error ?? error, culprit);
  const place = located("Less was at this place.");
  return place ? new Diagnostic(`${crash.message}\n\n${place.message}`) : crash;
}

/** Less logs only text: `WARNING: reason in /a.less on line 1, column 2:`, then an extract. */
function describeLogged(loader: LoaderContext, sources: Sources, logged: unknown): Diagnostic {
  const text = String(logged);
  const files = [sources.file, ...sources.texts.keys()];
  for (const file of [...files, ...files.map((one) => path.relative("", one))]) {
    const [reason, rest] = text.split(` in ${file} on line `);
    const position = rest && /^(\d+), column (\d+)/.exec(rest);
    if (position)
      return describe(loader, sources, file, { line: Number(position[1]), column: Number(position[2]) }, reason!);
  }
  return new Diagnostic(text.trim());
}

export function logListener(
  loader: LoaderContext,
  sources: Sources,
  lessLogAsWarnOrErr: boolean | undefined,
): LogListener {
  const asProblems = lessLogAsWarnOrErr ?? behaviour.log === "build";
  if (!asProblems && behaviour.log === "nowhere") return {};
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
