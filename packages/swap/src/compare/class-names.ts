// Scripts are not compared, but they hold class names: in the styles that they inject, and in what CSS Modules export.
import jsTokens from "js-tokens";
import { readSheet } from "./css-rules.ts";
import type { Output } from "./output.ts";

export interface ClassNames {
  /** The classes that styles inside scripts define, each with its script. */
  injected: Map<string, string>;
  /** The words of all other strings. */
  words: Set<string>;
}

const ESCAPE = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|\r?\n|([^]))/gi;
const NAMED_ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", f: "\f" };

/** Only a cheap first look: a selector's end, and the start of a declaration or of a nested rule. */
const LOOKS_LIKE_CSS = /\{\s*(\/\*|\}|[\w-]+\s*:|[.&@])/;

function unescaped(literal: string): string {
  return literal.replaceAll(ESCAPE, (_, point?: string, unit?: string, byte?: string, character: string = "") => {
    const code = point ?? unit ?? byte;
    return code
      ? String.fromCodePoint(Math.min(parseInt(code, 16), 0x10ffff))
      : (NAMED_ESCAPES[character] ?? character);
  });
}

/** Also those of the modules that a development build wraps in `eval`, but not the sources in a source map. */
function* stringsIn(script: string): Generator<string> {
  let [previous, beforePrevious] = ["", ""];
  let isInSources = false;
  for (const { type, value } of jsTokens(script)) {
    if (type === "WhiteSpace" || type === "LineTerminatorSequence") continue;
    if (value === "[" && /^["']?sourcesContent["']?$/.test(beforePrevious)) isInSources = true;
    else if (value === "]") isInSources = false;
    else if (!isInSources && (type === "StringLiteral" || type.includes("Template"))) {
      const text = unescaped(value.slice(1, value.endsWith("${") ? -2 : -1));
      if (previous === "(" && (beforePrevious === "eval" || beforePrevious === "ts")) yield* stringsIn(text);
      else yield text;
    }
    [previous, beforePrevious] = [value, previous];
  }
}

export function classNamesInScripts(output: Output): ClassNames {
  const found: ClassNames = { injected: new Map(), words: new Set() };
  for (const name of output.namesOf("script")) {
    for (const text of stringsIn(output.textOf(name))) {
      if (LOOKS_LIKE_CSS.test(text))
        for (const className of readSheet(text).classNames) found.injected.set(className, name);
      else for (const word of text.split(/\s+/)) found.words.add(word);
    }
  }
  return found;
}

/** `extracted` has the classes of the first build's stylesheets, each with its file. */
export function differencesOfClassNames(
  before: ClassNames,
  after: ClassNames,
  extracted: Map<string, string>,
): string[] {
  const onlyIn = (one: ClassNames, other: ClassNames): [string, string][] =>
    [...one.injected].filter(([name]) => !other.injected.has(name));
  const unused = [...extracted, ...[...before.injected].filter(([name]) => after.injected.has(name))].filter(
    ([name]) => before.words.has(name) && !after.words.has(name),
  );
  return [
    ...onlyIn(before, after).map(([name, file]) => `${file}: its styles no longer have the class .${name}`),
    ...onlyIn(after, before).map(([name, file]) => `${file}: its styles have the new class .${name}`),
    ...unused.map(([name, file]) => `${file}: no script has the class name "${name}" any more`),
  ];
}
