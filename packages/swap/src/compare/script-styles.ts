import { readSheet, textOfRule } from "./css-rules.ts";
import { differencesOfContents, type Listed } from "./lists.ts";
import type { Output } from "./output.ts";
import { HOLE, stringsIn } from "./script-strings.ts";

export interface ScriptStyles {
  /** What css-loader has put into scripts, each sheet once and with the name of a script that has it. */
  sheets: Listed[];
  /** The classes that any styles inside scripts define, each with its script. */
  injected: Map<string, string>;
  /** The words of all other strings. */
  words: Set<string>;
}

/** Only a cheap first look: a selector's end, and the start of a declaration or of a nested rule. */
const LOOKS_LIKE_CSS = /\{\s*(\/\*|\}|[\w-]+\s*:|[.&@])/;

/** A compiler's helpers have strings such as "next" and "end", which say nothing about a class of that name. */
const PLAIN_WORD = /^[A-Z]?[a-z]+$/;

export function stylesInScripts(output: Output): ScriptStyles {
  const sheets = new Map<string, Listed>();
  const [injected, words] = [new Map<string, string>(), new Set<string>()];
  for (const name of output.namesOf("script")) {
    const strings = stringsIn(output.textOf(name));
    for (const css of strings.sheets) {
      const lines = readSheet(css, (url) => output.meaningOf(url)).rules.map(textOfRule);
      if (lines.length > 0) sheets.set(lines.join("\n"), { name, lines });
    }
    for (const text of strings.all) {
      if (LOOKS_LIKE_CSS.test(text)) for (const className of readSheet(text).classNames) injected.set(className, name);
      else for (const word of text.split(/\s+/)) words.add(word);
    }
  }
  return { sheets: [...sheets.values()], injected, words };
}

/** A minifier may know in one build what the other leaves to run time. */
function fills(rule: string, withHoles: string): boolean {
  const parts = withHoles.split(HOLE).map((part) => part.trim().replaceAll(/[^\w\s]/g, "\\$&"));
  return rule === withHoles || (parts.length > 1 && new RegExp(`^${parts.join("[^{}]*")}$`).test(rule));
}

/** `extracted` has the classes of the first build's stylesheets, each with its file. */
export function differencesOfScriptStyles(
  before: ScriptStyles,
  after: ScriptStyles,
  extracted: Map<string, string>,
): string[] {
  const onlyIn = (one: ScriptStyles, other: ScriptStyles): [string, string][] =>
    [...one.injected].filter(([name]) => !other.injected.has(name));
  // A minifier may join a name to the text beside it, as in `"." + styles.card`.
  const wordsAfter = [...after.words].join(" ");
  const unused = [...extracted, ...[...before.injected].filter(([name]) => after.injected.has(name))].filter(
    ([name]) =>
      !PLAIN_WORD.test(name) && before.words.has(name) && !after.words.has(name) && !wordsAfter.includes(name),
  );
  return [
    ...differencesOfContents(
      before.sheets,
      after.sheets,
      "injected rule",
      (was, is) => fills(is, was) || fills(was, is),
    ),
    ...onlyIn(before, after).map(([name, file]) => `${file}: its styles no longer have the class .${name}`),
    ...onlyIn(after, before).map(([name, file]) => `${file}: its styles have the new class .${name}`),
    ...unused.map(([name, file]) => `${file}: no script has the class name "${name}" any more`),
  ];
}
