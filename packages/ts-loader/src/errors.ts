import { createRequire } from "node:module";
import { EOL } from "node:os";
import path from "node:path";
import { callOption, Diagnostic, relativePath } from "@loadwright/loader-kit";
import type * as Chalk from "chalk";
import type picomatch from "picomatch";
import type { Position, Problem } from "./compiler/typescript.ts";
import type { ErrorInfo, Settings } from "./options.ts";

/** The bundlers print `file` and `loc` above the message. */
export type TypeScriptError = Diagnostic & { file?: string; loc?: object };

const require = createRequire(import.meta.url);

function fileFilter(globs: readonly string[], context: string): (file: string) => boolean {
  if (globs.length === 0) return () => true;
  const match = require("picomatch") as typeof picomatch;
  const isNegated = (glob: string): boolean => glob.startsWith("!") && !glob.startsWith("!(");
  const wanted = globs.filter((glob) => !isNegated(glob));
  const unwanted = globs.filter(isNegated).map((glob) => glob.slice(1));
  const [isWanted, isUnwanted] = [match(wanted), match(unwanted)];
  return (file) => {
    const name = relativePath(context, file);
    return (wanted.length === 0 || isWanted(name)) && !isUnwanted(name);
  };
}

/** Editors and build tools search for this form. */
function usualText({ severity, file, line, character, code, content }: ErrorInfo, colors: Chalk.Chalk): string {
  const paint = severity === "error" ? colors.bold.red : colors.bold.yellow;
  const place = file ? paint(" in ") + colors.bold.cyan(`${file}(${line},${character})`) : "";
  return `${colors.grey("[tsl] ")}${paint(severity.toUpperCase())}${place}${EOL}${paint(`      TS${code}: ${content}`)}`;
}

/** The bundlers count columns from 0. */
function bundlersPosition({ line, column }: Position): Position {
  return { line, column: column - 1 };
}

/** The errors for the bundler, less those that the options leave out. `configFile` stands for a problem with no file. */
export function errorsOf(
  problems: readonly Problem[],
  settings: Settings,
  { context, configFile }: { context: string; configFile: string | undefined },
): TypeScriptError[] {
  if (problems.length === 0) return [];
  const { ignoreDiagnostics, reportFiles, errorFormatter } = settings;
  const isReported = fileFilter(reportFiles, context);
  const ignored = new Set([ignoreDiagnostics].flat().map(Number));
  const chalk = require("chalk") as typeof Chalk;
  const colors = new chalk.Instance(settings.colors ? {} : { level: 0 });
  return problems
    .filter(({ code, place }) => !ignored.has(code) && (!place || isReported(place.file)))
    .map(({ code, isError, text, place }) => {
      const info: ErrorInfo = {
        code,
        severity: isError ? "error" : "warning",
        content: text,
        file: place ? path.normalize(place.file) : "",
        line: place?.start.line ?? 0,
        character: place?.start.column ?? 0,
        context,
      };
      const message = errorFormatter
        ? callOption("errorFormatter", () => errorFormatter(info, colors))
        : usualText(info, colors);
      const location = place && { loc: { start: bundlersPosition(place.start), end: bundlersPosition(place.end) } };
      return Object.assign(new Diagnostic(message), { file: info.file || configFile, ...location });
    });
}
