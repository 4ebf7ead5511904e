// Turns the bundlers' errors and warnings into the text that the page shows.
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { StatsError } from "@rspack/core";

/** The bundlers' first line says only that a loader spoke, and gives the path of its code. */
const LOADER_PREAMBLE = /^\s*(?:[×⚠] )?Module (?:build failed|Error|Warning) \(from [^\n]*\):\n/;
/** Rspack indents a message, and draws a line down its left side. */
const RSPACK_MARGIN = /^(?: *(?:[×⚠]|╰─▶) )+|^ +│(?: |$)/gm;
const NAMES_A_PLACE = /^\S+:\d+:\d+: /;

/** Without colours, and with the project's files by their relative paths: the project may be a temporary copy. */
export function plainText(message: string, dir: string): string {
  return stripVTControlCharacters(message)
    .replaceAll(dir + path.sep, "")
    .replaceAll(dir, ".")
    .trimEnd();
}

/** A package's file is named as it is imported. */
function fileOf({ moduleName, file }: StatsError): string | undefined {
  return (moduleName ?? file)?.split("!").at(-1)?.split("node_modules/").at(-1)?.replace(/^\.\//, "");
}

function describe(problem: StatsError, dir: string): string {
  const text = plainText(problem.message, dir).replace(LOADER_PREAMBLE, "").replace(RSPACK_MARGIN, "").trim();
  const file = fileOf(problem);
  // Our loaders name the place themselves. The bundlers give it beside the message.
  if (!file || NAMES_A_PLACE.test(text)) return text;
  const line = /^\d+(?=:)/.exec(problem.loc ?? "")?.[0] ?? /╭─\[(\d+):/.exec(text)?.[1];
  return `${file}${line ? `:${line}` : ""}\n${text}`;
}

/** A file that is built twice, as for an extraction plugin, gives the same message twice. */
export function describeAll(problems: StatsError[], dir: string): string[] {
  return [...new Set(problems.map((problem) => describe(problem, dir)))];
}
