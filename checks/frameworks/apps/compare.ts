import assert from "node:assert/strict";
import type { Facts } from "./capture.ts";
import type { Observation } from "./observe.ts";

const WARNING = /warn|deprecat|too old|<w>/i;
const CODE_FRAME = /^(<w>)?[\s\d>│]*\|/;
const MOST_SHOWN = 15;

/** Two pages that are broken alike would compare equal, so the stock one must show that each kind of file arrived. */
export function assertSound({ pages }: Observation): void {
  for (const [page, { facts, problems }] of Object.entries(pages)) {
    const valuesOf = (ending: string): string[] =>
      Object.keys(facts).flatMap((key) => (key.endsWith(ending) ? facts[key]! : []));
    assert.deepEqual(problems, [], `${page} has problems: ${problems.join("\n")}`);
    assert.deepEqual(valuesOf("font Showcase normal normal"), ["loaded"], `${page} lacks the font`);
    assert.deepEqual(valuesOf("#card border-top-left-radius"), ["6px"], `${page} lacks the CSS Module`);
    assert.deepEqual(valuesOf("#badge color"), ["rgb(0, 110, 60)"], `${page} lacks the Sass Module`);
    assert.deepEqual(valuesOf("#themed margin-top"), ["10px"], `${page} lacks the Sass`);
    assert.ok(
      valuesOf("naturalWidth").includes("80") && !valuesOf("naturalWidth").includes("0"),
      `${page} lacks an image`,
    );
  }
}

function differingFacts(stock: Facts, swapped: Facts): string[] {
  const shown = (value = "nothing"): string => value.slice(0, 200);
  return Object.keys({ ...stock, ...swapped })
    .filter((key) => stock[key] !== swapped[key])
    .map((key) => `${key} was ${shown(stock[key])}, and is ${shown(swapped[key])}`);
}

/** Numbers are times, counts and process ids. Storybook wraps its lines in a box. */
function wordsOf(text: string): string {
  return text
    .replaceAll(/\d+(\s[AP]M)?/g, "0")
    .replaceAll(/[\s│]+/g, " ")
    .trim();
}

/** A message counts as known under another label or at another position. */
function newWarningsIn(output: string, stockOutput: string): string[] {
  const known = wordsOf(stockOutput);
  const messageOf = (line: string): string => wordsOf(line).split(": ").at(-1)!;
  // Docusaurus prints a warning as JSON, with its line breaks escaped.
  const lines = output.split(/\n|\\n/).filter((line) => WARNING.test(line) && !CODE_FRAME.test(line));
  return [...new Set(lines.filter((line) => !known.includes(messageOf(line))))];
}

export function assertSame(stock: Observation, swapped: Observation): void {
  const newWarnings = newWarningsIn(swapped.output, stock.output);
  const differences = Object.entries(swapped.pages).flatMap(([page, { facts, problems }]) =>
    [...problems, ...differingFacts(stock.pages[page]!.facts, facts)].map((text) => `${page}: ${text}`),
  );
  const all = [...newWarnings.map((line) => `New warning: ${line}`), ...differences];
  const rest = all.length > MOST_SHOWN ? [`and ${all.length - MOST_SHOWN} more`] : [];
  assert.ok(all.length === 0, [...all.slice(0, MOST_SHOWN), ...rest].join("\n"));
}
