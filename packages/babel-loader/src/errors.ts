import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { Diagnostic, diagnosticAt, displayPath, isObject, messageOf, originalPlace } from "@loadwright/loader-kit";
import { describeCrash, fileThatThrew, isCrash, isInstalled, isUserCrash } from "@loadwright/loader-kit";
import { isStackOverflow, stackOf, type LoaderContext, type Position, type SourceMap } from "@loadwright/loader-kit";

const FRAME = /\n\n?(?:[> ] +\d* \|.*(?:\n|$))+/;
const MARKED_LINE = /^> +(\d+) \|.*(?:\n +\| ([ \t]*)\^)?/m;

/** The config file or plugin that Babel could not load, which only the stack names. */
function fileAtFault(error: unknown): string | undefined {
  const stack = stackOf(error);
  const [, beforeSource] = /^(.+):\d+\n/.exec(stack) ?? [];
  const [, inFirstFrame] = /^ +at (?:.* \()?(.+?)(?::\d+:\d+)?\)?$/m.exec(stack) ?? [];
  return [beforeSource, inFirstFrame].find((file) => file && path.isAbsolute(file) && !isInstalled(file));
}

/** A plugin's error has its position only in the frame that Babel drew. */
function positionOf(error: unknown, message: string): Position | undefined {
  const { line, column } = isObject(error) && isObject(error.loc) ? error.loc : {};
  if (typeof line === "number" && typeof column === "number") return { line, column: column + 1 };
  const marked = MARKED_LINE.exec(message);
  return marked ? { line: Number(marked[1]), column: (marked[2]?.length ?? 0) + 1 } : undefined;
}

const plainMessage = (error: unknown): string => stripVTControlCharacters(messageOf(error));

/** A plugin refuses input through `buildCodeFrameError`, which gives a position, whatever the error's type. */
function isCrashInCode(error: unknown): boolean {
  return isCrash(error) && !positionOf(error, plainMessage(error));
}

/** Whether one of Babel's synchronous functions met a config or a plugin that awaits something. */
export function needsAsync(error: unknown): boolean {
  return / async(?:hronous(?:ly)?)?\b/.test(messageOf(error).split("\n", 1)[0]!);
}

/** Whether a plugin crashed while it was working on the file. */
export function isPluginCrash(error: unknown): boolean {
  return isObject(error) && error.code === "BABEL_TRANSFORM_ERROR" && isCrashInCode(error);
}

/** Babel's error as `file:line:column: reason`, in the text that the author wrote if a map leads there. */
export function describeError(
  loader: LoaderContext,
  { source, map }: { source: string; map: SourceMap | undefined },
  error: unknown,
): Diagnostic {
  if (error instanceof Diagnostic) return error;
  const file = loader.resourcePath;
  if (isUserCrash(error) || isCrashInCode(error)) {
    // Babel puts the file's absolute path first, and the report starts with the file anyway.
    if (error instanceof Error) error.message = error.message.replace(`[BABEL] ${file}: `, "").replace(`${file}: `, "");
    return describeCrash(
      loader,
      error,
      `the Babel config or plugin ${displayPath(loader, fileThatThrew(error) ?? "")}`,
    );
  }
  const message = plainMessage(error);
  if (isStackOverflow(error)) {
    return new Diagnostic(
      `${displayPath(loader, file)} is nested too deeply for Babel, or a plugin recurses without end.`,
    );
  }
  const isAboutInput = message.startsWith(`${file}: `);
  const position = isAboutInput ? positionOf(error, message) : undefined;
  const text = message
    .slice(isAboutInput ? file.length + 2 : 0)
    .replace(/\n\s*Require stack:(?:\n- .*)+/, "")
    .replaceAll(loader.rootContext.length > 1 ? loader.rootContext + path.sep : "\0", "");
  if (!position) {
    return new Diagnostic(`${displayPath(loader, (isAboutInput ? undefined : fileAtFault(error)) ?? file)}: ${text}`);
  }

  const [reason = "", advice = ""] = text.split(FRAME, 2);
  const place = (map && originalPlace(map, position, file)) ?? { ...position, file, source };
  const located = diagnosticAt(loader, place, reason.replace(/ \(\d+:\d+\):?$/, ""));
  return advice.trim() ? new Diagnostic(`${located.message}\n\n${advice.trim()}`) : located;
}
