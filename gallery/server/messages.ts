// Turns the bundlers' errors and warnings into the text that the page shows.
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { StatsError } from "@rspack/core";

/** The bundlers' first line says only that a loader spoke, and gives the path of its code. */
const LOADER_PREAMBLE = /^\s*(?:[×⚠] )?Module (?:build failed|Error|Warning) \(from [^\n]*\):\n/;
/** Rspack indents a message, and draws a line down its left side. */
const RSPACK_MARGIN = /^(?: *(?:[×⚠]|╰─▶) )+|^ +│(?: |$)/gm;
const NAMES_A_PLACE = /^\S+:\d+:\d+: /;
/** html-webpack-plugin repeats a template's errors, cut at 80 columns and followed by two stack traces. */
const TEMPLATE_FAILED = /^Error: Child compilation failed:/;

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

/** Each problem once. An extraction plugin builds a file twice, and quotes the loader's error in one of its own. */
export function describeAll(problems: StatsError[], dir: string): string[] {
  const texts = [...new Set(problems.map((problem) => describe(problem, dir)))];
  const repeats = (text: string, other: string): boolean =>
    !TEMPLATE_FAILED.test(other) && (TEMPLATE_FAILED.test(text) || text.endsWith(other));
  return texts.filter((text) => !texts.some((other) => other !== text && repeats(text, other)));
}
