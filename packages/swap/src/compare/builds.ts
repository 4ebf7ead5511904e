import { readSheet, textOfRule } from "./css-rules.ts";
import { differencesOfLists, type Listed } from "./lists.ts";
import { differencesOfOtherFiles, differencesOfScripts, otherFilesOf } from "./other-files.ts";
import { digestOf, Output } from "./output.ts";
import { linesOfPage } from "./page-lines.ts";
import { differencesOfScriptStyles, stylesInScripts } from "./script-styles.ts";
import { newWarnings } from "./warnings.ts";

export interface BuildResult {
  /** By their paths, with forward slashes. */
  files: Map<string, Buffer>;
  log: string;
}

export interface Comparison {
  differences: string[];
  compared: string[];
  notCompared: string[];
}

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

function sheetsOf(output: Output): (Listed & { classNames: Set<string> })[] {
  return output.namesOf("stylesheet").map((name) => {
    const { rules, classNames } = readSheet(output.textOf(name), (url) => output.meaningOf(url));
    return { name, lines: rules.map(textOfRule), classNames };
  });
}

/** A name that is all hash does not say which stylesheet a page links to. */
function identifyByRules(output: Output, sheets: Listed[]): void {
  for (const { name, lines } of sheets)
    output.identities.set(name, `<stylesheet, rules ${digestOf(lines.join("\n"))}>`);
}

const rulesIn = (sheets: Listed[]): string =>
  counted(
    sheets.reduce((sum, { lines }) => sum + lines.length, 0),
    "rule",
  );

function pagesOf(output: Output): Listed[] {
  return output.namesOf("page").map((name) => ({ name, lines: linesOfPage(name, output) }));
}

function sizeOfScripts(output: Output): string {
  const bytes = output.namesOf("script").reduce((sum, name) => sum + output.files.get(name)!.length, 0);
  return `${Math.ceil(bytes / 1000).toLocaleString("en")} kB`;
}

/** Compares what a browser would notice, and passes over hashes, ids, escapes and line endings. */
export function compareBuilds(stock: BuildResult, swapped: BuildResult): Comparison {
  const [before, after] = [new Output(stock.files), new Output(swapped.files)];
  const [sheets, sheetsAfter] = [sheetsOf(before), sheetsOf(after)];
  const ofSheets = differencesOfLists(sheets, sheetsAfter, "rule");
  // Otherwise every page would repeat that a stylesheet has changed.
  if (ofSheets.length === 0) {
    identifyByRules(before, sheets);
    identifyByRules(after, sheetsAfter);
  }
  const [pages, others, inScripts] = [pagesOf(before), otherFilesOf(before), stylesInScripts(before)];
  const extracted = new Map(
    sheets.flatMap(({ name, classNames }) => [...classNames].map((one) => [one, name] as const)),
  );
  const manifests = others.filter(({ isManifest }) => isManifest).length;
  const derived = before.namesOf("derived").length;
  const lacksMaps = (output: Output): boolean => !output.namesOf("derived").some((name) => name.endsWith(".map"));

  return {
    differences: [
      ...newWarnings(stock.log, swapped.log),
      ...differencesOfOtherFiles(others, otherFilesOf(after)),
      ...differencesOfScripts(before, after),
      ...(lacksMaps(after) && !lacksMaps(before) ? ["the source maps are missing"] : []),
      ...ofSheets,
      ...differencesOfScriptStyles(inScripts, stylesInScripts(after), extracted),
      ...differencesOfLists(pages, pagesOf(after), "tag or text"),
    ],
    compared: [
      `${rulesIn(sheets)} in ${counted(sheets.length, "stylesheet")}, in order`,
      ...(inScripts.sheets.length > 0 ? [`${rulesIn(inScripts.sheets)} inside scripts`] : []),
      counted(new Set([...extracted.keys(), ...inScripts.injected.keys()]).size, "class name"),
      counted(pages.length, "HTML page"),
      `${counted(others.length - manifests, "other file")}, by content`,
      "warnings and the exit code",
    ],
    notCompared: [
      `what the scripts do (${sizeOfScripts(before)} before, ${sizeOfScripts(after)} after), so run your tests too`,
      ...(inScripts.sheets.length > 0
        ? ["the order in which scripts inject their stylesheets, and the URLs in those"]
        : []),
      ...(manifests > 0 ? [`the text of ${counted(manifests, "manifest")}`] : []),
      ...(derived > 0 ? [`${counted(derived, "file")} such as source maps and licence texts`] : []),
    ],
  };
}
