import type { Part } from "./parts.ts";

/** What a value is used as. Any value can be shown as "text". */
export type ArgumentKind = "text" | "number" | "date" | "choice" | "flag";

export type Arguments = Map<string, ArgumentKind>;

function kindOf(part: Exclude<Part, string>): ArgumentKind {
  if (part.type !== "select") return part.type === "plural" ? "number" : part.type;
  const selectors = part.cases.map(([selector]) => selector);
  if (selectors.includes("true") || selectors.includes("false")) return "flag";
  return selectors.some((selector) => /^\d+$/.test(selector)) ? "text" : "choice";
}

/** The first use that is more than "text" decides an argument's kind. */
export function argumentsOf(parts: readonly Part[], found: Arguments = new Map()): Arguments {
  for (const part of parts) {
    if (typeof part === "string") continue;
    if ((found.get(part.name) ?? "text") === "text") found.set(part.name, kindOf(part));
    if ("cases" in part) for (const [, inner] of part.cases) argumentsOf(inner, found);
  }
  return found;
}

const USES = { text: "text", number: "a number", date: "a date", choice: "a select", flag: "a select" };

/** How a translation's arguments differ from the original's. `{n}` may stand for `{n, plural, …}`, as in Japanese. */
export function argumentDifferences(translation: Arguments, original: Arguments): string[] {
  const lacking = [...original.keys()].filter((name) => !translation.has(name)).map((name) => `lacks {${name}}`);
  const changed = [...translation].flatMap(([name, kind]) => {
    const originalKind = original.get(name);
    if (!originalKind) return `adds {${name}}`;
    const agrees = kind === "text" || originalKind === "text" || USES[kind] === USES[originalKind];
    return agrees ? [] : `uses {${name}} as ${USES[kind]} instead of ${USES[originalKind]}`;
  });
  return [...lacking, ...changed];
}
