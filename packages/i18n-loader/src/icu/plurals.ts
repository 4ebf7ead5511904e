import type { NumberStyle, Part } from "./parts.ts";

export type Plural = Extract<Part, { type: "plural" }>;

export function* pluralsIn(parts: readonly Part[]): Generator<Plural> {
  for (const part of parts) {
    if (typeof part === "string" || !("cases" in part)) continue;
    if (part.type === "plural") yield part;
    for (const [, inner] of part.cases) yield* pluralsIn(inner);
  }
}

function firstStyleOf(name: string, parts: readonly Part[]): NumberStyle | undefined {
  for (const part of parts) {
    if (typeof part === "string") continue;
    if (part.type === "number" && part.name === name) return part.style;
    if (!("cases" in part)) continue;
    const inCases = part.cases.toSorted(([a], [b]) => Number(b === "other") - Number(a === "other"));
    const style = firstStyleOf(
      name,
      inCases.flatMap(([, inner]) => inner),
    );
    if (style) return style;
  }
  return undefined;
}

/**
 * How the message shows a plural's number, if that changes its digits. A word agrees with the digits that the reader
 * sees: 1.2 as an integer is "1 day", and 1 with a decimal is "1.0 days".
 */
export function shownStyleOf(plural: Plural, message: readonly Part[]): NumberStyle | undefined {
  const style = firstStyleOf(plural.name, [plural]) ?? firstStyleOf(plural.name, message);
  if (!style || (style.options.notation ?? "standard") !== "standard") return undefined;
  const isPlain = style.scale === undefined && Object.values(style.options).every((value) => value === undefined);
  return isPlain ? undefined : style;
}

/** Past this come only forms that catalogues rightly leave out, such as the French one for millions. */
const LARGEST_SMALL_NUMBER = 120;

/** The small numbers of each category. 0 is no example of "one": French "0 chats" passes in practice. */
export function examplesOfCategories(locale: string, type: Intl.PluralRuleType): Map<string, number[]> {
  const rules = new Intl.PluralRules(locale, { type });
  const examples = new Map<string, number[]>();
  for (let number = 0; number <= LARGEST_SMALL_NUMBER; number++) {
    const category = rules.select(number);
    if (number > 0 || category !== "one") examples.set(category, [...(examples.get(category) ?? []), number]);
  }
  return examples;
}

/** Each category that a plural needs and lacks, with a number that would get the wrong text. */
export function lackingCategories({ cases, offset }: Plural, examples: Map<string, number[]>): [string, number][] {
  const selectors = new Set(cases.map(([selector]) => selector));
  // With only these, the wording is meant to fit any number, as in "Files: #".
  if ([...selectors].every((selector) => selector === "other" || selector === "=0")) return [];
  return [...examples].flatMap(([category, numbers]): [string, number][] => {
    const uncovered = numbers.find((number) => !selectors.has(`=${number + offset}`));
    return selectors.has(category) || uncovered === undefined ? [] : [[category, uncovered]];
  });
}
