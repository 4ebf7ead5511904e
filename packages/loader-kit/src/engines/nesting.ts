// SWC recurses on a native stack, and an overflow there kills the process. That takes some 5,000 nested functions, or a
// chain of 30,000 operators. This estimate parses nothing: text in a string may count too, which only costs speed.

const LIMIT = 12_000;
const BRACKET_COST = 8;
const OPERATORS = "+-*/%.?:<>=&|^!~`";
const COSTS = Uint8Array.from({ length: 128 }, (_, code) => Number(OPERATORS.includes(String.fromCharCode(code))));
const ELSE = /\s*else\b/y;

export function mayOverflowNativeStack(source: string): boolean {
  if (source.length * BRACKET_COST < LIMIT) return false;
  /** The depth just inside each open bracket. */
  const open = [0];
  /** The depth just outside it. */
  const outside: number[] = [];
  let depth = 0;
  for (let at = 0; at < source.length && depth < LIMIT; at++) {
    const character = source[at];
    if (character === "(" || character === "[" || character === "{") {
      outside.push(depth);
      open.push((depth += BRACKET_COST));
    } else if (character === ")" || character === "]" || character === "}") {
      if (open.length > 1) open.pop();
      depth = (outside.pop() ?? depth) + 1;
    } else if (character === "," || character === ";") {
      ELSE.lastIndex = at + 1;
      if (character === "," || !ELSE.test(source)) depth = open.at(-1)!;
    } else if (character === ">" && source[at - 1] === "=") depth += BRACKET_COST;
    else depth += COSTS[source.charCodeAt(at)] ?? 0;
  }
  return depth >= LIMIT;
}
