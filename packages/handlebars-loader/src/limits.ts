import { limitOf, MAX_NESTING_DEPTH } from "@loadwright/loader-kit";
import { faultAt, type Template } from "./template.ts";
import { OPENS_BLOCK, tokensOf } from "./tokens.ts";

export const MAX_BYTES: number = 8 * 2 ** 20;

/** Text costs Handlebars little, but each token of an expression takes kilobytes. */
const MAX_TOKENS = 100_000;

/** Refuses what Handlebars would run out of memory on, or take minutes to parse. */
export function refuseExcess(template: Template): void {
  // Each level takes two characters at least.
  if (template.source.length < 2 * MAX_NESTING_DEPTH) return;
  const depthsOutside: number[] = [];
  let [count, depth] = [0, 0];
  for (const { name, start } of tokensOf(template)) {
    if (OPENS_BLOCK.has(name) || name === "OPEN_SEXPR") depthsOutside.push(depth++);
    // `{{else if …}}` nests too, but has no end of its own.
    else if (name === "OPEN_INVERSE_CHAIN") depth++;
    else if (name === "OPEN_ENDBLOCK" || name === "CLOSE_SEXPR") depth = depthsOutside.pop() ?? 0;

    if (depth > limitOf(MAX_NESTING_DEPTH)) {
      throw faultAt(
        template,
        start,
        `This is nested more than ${MAX_NESTING_DEPTH} levels deep. Split it into partials.`,
      );
    }
    if (++count > limitOf(MAX_TOKENS)) {
      throw faultAt(
        template,
        start,
        `Here the template passes the limit of ${MAX_TOKENS} tokens. Split it into partials.`,
      );
    }
  }
}
