// Names that stand in declarations and in `@keyframes`, rather than in selectors.
import type { Statement } from "../statements.ts";
import { T, type Tokens } from "@loadwright/loader-kit";
import { identifierAt, type NameCollector } from "./name-collector.ts";
import { isNameToken, nameAt, NEVER_A_NAME, unwrapName } from "./name-tokens.ts";
import { alternativesOf, walkValue, type Range } from "./value-walk.ts";

const KEYWORDS_BY_PART = {
  duration: ["auto"],
  easing: ["linear", "ease", "ease-in", "ease-out", "ease-in-out", "step-start", "step-end"],
  count: ["infinite"],
  direction: ["normal", "reverse", "alternate", "alternate-reverse"],
  fill: ["forwards", "backwards", "both"],
  state: ["running", "paused"],
};
const PART_OF_KEYWORD = new Map(
  Object.entries(KEYWORDS_BY_PART).flatMap(([part, keywords]) => keywords.map((keyword) => [keyword, part] as const)),
);
const EASING_FUNCTIONS = new Set(["cubic-bezier", "steps", "linear"]);

/** Returns whether the name was made global by hand. */
export function scanKeyframesName(tokens: Tokens, rule: Statement, names: NameCollector, global: boolean): boolean {
  const first = tokens.skipBlank(rule.body);
  const wrapped = unwrapName(tokens, first, names);
  const last = tokens.trimEnd(first, rule.end);
  if (wrapped) {
    if (!wrapped.global) names.define(wrapped.use, "keyframes");
  } else if (!global && first < last) {
    const isString = tokens.type(first) === T.String;
    const use = isString ? nameAt(tokens, first) : identifierAt(tokens.source, tokens.start(first), tokens.start(last));
    names.define(use, "keyframes");
  }
  return wrapped?.global ?? false;
}

interface Animations {
  tokens: Tokens;
  names: NameCollector;
  global: boolean;
  shorthand: boolean;
  isCustomProperty: boolean;
}

/**
 * Returns what the list's last animation has taken: the keywords that it used, and the parts of the shorthand that are
 * filled. `takenBefore` is given only inside `var()`, `if()` and their kin, where a name may as well be a global one.
 */
function scanAnimations(context: Animations, [from, to]: Range, takenBefore?: Set<string>): Set<string> {
  const { tokens, names, global, shorthand } = context;
  let taken = new Set(takenBefore);
  for (let index = from; index < to; index++) {
    const type = tokens.type(index);
    const wrapped = unwrapName(tokens, index, names);
    if (wrapped) {
      if (!wrapped.global) names.local(wrapped.use);
      index = wrapped.last;
    } else if (tokens.opensParenthesis(index)) {
      if (EASING_FUNCTIONS.has(tokens.keyword(index))) taken.add("easing");
      const close = tokens.closingParenthesis(index, to);
      const outcomes = alternativesOf(tokens, index, close).map((range) => scanAnimations(context, range, taken));
      if (outcomes.length > 0) taken = new Set(outcomes.flatMap((outcome) => [...outcome]));
      index = close;
    } else if (type === T.Comma) taken.clear();
    else if (type === T.Number) taken.add("count");
    else if (tokens.text(index) === "!") break;
    else if (!global && isNameToken(tokens, index)) {
      const word = type === T.Ident ? tokens.keyword(index) : "";
      if (NEVER_A_NAME.has(word)) continue;
      // In `ease linear` the second word is the name: a keyword counts once, for the first part that is free.
      const part = shorthand || word !== "auto" ? PART_OF_KEYWORD.get(word) : undefined;
      const isKeyword = part !== undefined && shorthand && !taken.has(part);
      const isCertain = type === T.Ident && !takenBefore && (part === undefined || taken.has(`word ${word}`));
      if (part !== undefined) taken.add(part).add(`word ${word}`);
      if (isKeyword) continue;
      const use = nameAt(tokens, index);
      if (!isCertain) names.localIfDefined(use, "keyframes");
      else if (names.local(use) && !context.isCustomProperty) names.animations.push(use);
    }
  }
  return taken;
}

/** Finds the local names in a declaration's value. */
export function scanValue(
  tokens: Tokens,
  { body, end }: Statement,
  property: string,
  names: NameCollector,
  global: boolean,
): void {
  function unwrap(index: number): number | undefined {
    const wrapped = unwrapName(tokens, index, names);
    if (wrapped && !wrapped.global) names.local(wrapped.use);
    return wrapped?.last;
  }

  // By its ending, so that vendor prefixes and `--spinner-animation` count too.
  const shorthand = property.endsWith("animation");
  if (shorthand || property.endsWith("animation-name")) {
    scanAnimations({ tokens, names, global, shorthand, isCustomProperty: property.startsWith("--") }, [body, end]);
  } else if (property === "view-transition-class") {
    walkValue(tokens, [body, end], (index) => {
      if (tokens.type(index) === T.Ident) names.localIfDefined(nameAt(tokens, index), "view-transition-class");
      return unwrap(index);
    });
  } else if (property.startsWith("--")) {
    for (let index = body; index < end; index++) {
      if (tokens.type(index) === T.Colon && tokens.is(index + 1, T.Function, "local")) index = unwrap(index) ?? index;
    }
  }
}
