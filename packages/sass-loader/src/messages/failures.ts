import path from "node:path";
import {
  isStackOverflow,
  describeCrash,
  Diagnostic,
  displayPath,
  isObject,
  messageOf,
  type LoaderContext,
  type Place,
} from "@loadwright/loader-kit";
import type { Exception } from "sass";
import type { UserCrash } from "../compile/user-callbacks.ts";
import { pathOfUrl } from "../imports/requests.ts";
import { describe, placeOf, placeOfSpan, type Sources } from "./places.ts";
import { aboutUnusedOptions } from "./unused-options.ts";

/** What the legacy API throws for a fault in a stylesheet. */
export interface LegacyException extends Error {
  file: string;
  line: number;
  column: number;
}

export interface Circumstances {
  crash?: UserCrash | undefined;
  unusedOptions?: readonly string[];
}

export function isLegacyException(error: unknown): error is LegacyException {
  return isObject(error) && typeof error.line === "number" && typeof error.file === "string";
}

/** A failure of the compiler itself. The trace of a full stack would show nothing but Sass's own code. */
export function describeCompilerCrash(loader: LoaderContext, error: unknown): Diagnostic {
  if (!isStackOverflow(error)) return describeCrash(loader, error, "Sass");
  const reason = messageOf(error).trim().split("\n", 1)[0]!;
  return new Diagnostic(
    `Sass stopped while compiling ${displayPath(loader, loader.resourcePath)}: ${reason}. Look for a mixin or function that calls itself without end, or for rules nested thousands deep.`,
  );
}

function adviceFor(reason: string, { entry }: Sources): string {
  if (/^@(?:use|forward) rules must be written before/.test(reason) && !entry.authorsPlace({ line: 1, column: 1 }))
    return ' The text of "additionalData" comes before this file, so it may hold only @use, @forward and variables.';
  if (/is not a sass\.Value|returned non-Value/.test(reason))
    return ' A function that is written for the legacy API needs the option api: "legacy".';
  return "";
}

function describeAt(
  loader: LoaderContext,
  sources: Sources,
  { reason, place, stack }: { reason: string; place: Place | undefined; stack: string },
  { crash, unusedOptions = [] }: Circumstances,
): Diagnostic {
  const parts = crash
    ? [describeCrash(loader, crash.error, crash.culprit), describe(loader, sources, "It ran for this.", place, stack)]
    : [describe(loader, sources, reason.replace(/^Error: /, "") + adviceFor(reason, sources), place, stack)];
  const notes = unusedOptions.length > 0 ? [aboutUnusedOptions(unusedOptions)] : [];
  return new Diagnostic([...parts.map(({ message }) => message), ...notes].join("\n\n"));
}

export function describeFailure(
  loader: LoaderContext,
  { sassMessage, sassStack, span }: Exception,
  sources: Sources,
  circumstances: Circumstances,
): Diagnostic {
  // A file that one of the user's importers loaded is known only from here.
  const file = pathOfUrl(span?.url);
  if (file) loader.addDependency(file);
  const place = placeOfSpan(loader, sources, span);
  return describeAt(loader, sources, { reason: sassMessage, place, stack: sassStack }, circumstances);
}

/** The legacy API has one text for the reason, Sass's own code frame and its stack. */
export function describeLegacyFailure(
  loader: LoaderContext,
  { message, file, line, column }: LegacyException,
  sources: Sources,
  circumstances: Circumstances,
): Diagnostic {
  if (path.isAbsolute(file)) loader.addDependency(path.normalize(file));
  const place = placeOf(loader, sources, path.isAbsolute(file) ? path.normalize(file) : file, { line, column });
  const frameAt = message.search(/\n +[╷┌,]|$/);
  const [reason, stack] = [message.slice(0, frameAt), message.split(/\n +[╵']\n/)[1] ?? ""];
  return describeAt(loader, sources, { reason, place, stack }, circumstances);
}
