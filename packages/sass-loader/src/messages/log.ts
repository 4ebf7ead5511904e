import {
  callOption,
  isInstalled,
  loggerOf,
  warnOnce,
  type Diagnostic,
  type LoaderContext,
} from "@loadwright/loader-kit";
import type { Logger, LoggerWarnOptions, SourceSpan } from "sass";
import { pathOfUrl } from "../imports/requests.ts";
import type { SassOptions } from "../options.ts";
import { describe, placeOfSpan, type Sources } from "./places.ts";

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

function describeWarning(
  loader: LoaderContext,
  sources: Sources,
  message: string,
  details: LoggerWarnOptions,
): Diagnostic {
  const place = placeOfSpan(loader, sources, details.span);
  if (!details.deprecation) return describe(loader, sources, message, place, details.stack);
  // How a deprecated line was reached does not matter, and differs from one entry to the next.
  const id = details.deprecationType ? ` [${details.deprecationType.id}]` : "";
  return describe(loader, sources, `Deprecation Warning${id}: ${message}`, place, details.span ? "" : details.stack);
}

/** Sass never takes the entry for a dependency, so `quietDeps` would miss a package's sheet that a script imports. */
function withoutPackagesWarnings(log: readonly LogEvent[]): LogEvent[] {
  return log.filter(({ level, message, details: { span } }) => {
    if (level === "debug") return true;
    // Only Sass's own warnings have a span. Those of `@warn` stay, as they do for other dependencies.
    if (span) return !isInstalled(pathOfUrl(span.url) ?? "");
    return !/^\d+ repetitive deprecation warnings omitted/.test(message);
  });
}

export function reportLog(
  loader: LoaderContext,
  log: readonly LogEvent[],
  sources: Sources,
  asWarnings: boolean,
  { logger: usersLogger, quietDeps }: Pick<SassOptions, "logger" | "quietDeps">,
): void {
  const logger = () => loggerOf(loader, "sass-loader");
  const events = quietDeps && isInstalled(loader.resourcePath) ? withoutPackagesWarnings(log) : log;
  for (const { level, message, details } of events) {
    if (level === "debug") {
      if (usersLogger?.debug) callOption("logger.debug", () => usersLogger.debug!(message, details));
      else logger().debug(describe(loader, sources, message, placeOfSpan(loader, sources, details.span)).message);
    } else if (usersLogger?.warn) callOption("logger.warn", () => usersLogger.warn!(message, details));
    else if (asWarnings && !usersLogger) warnOnce(loader, describeWarning(loader, sources, message, details));
    else logger().warn(describeWarning(loader, sources, message, details).message);
  }
}
