// Names that stand in declarations and in `@keyframes`, rather than in selectors.
import type { Statement } from "../statements.ts";
import { T, type Tokens } from "@loadwright/loader-kit";
import { identifierAt, stringAt, type NameCollector, type NameUse } from "./name-collector.ts";

const NEVER_A_NAME = new Set(["none", "initial", "inherit", "unset", "revert", "revert-layer"]);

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

function nameAt(tokens: Tokens, index: number): NameUse {
  const read = tokens.type(index) === T.String ? stringAt : identifierAt;
  return read(tokens.source, tokens.start(index), tokens.end(index));
}

const isNameToken = (tokens: Tokens, index: number): boolean =>
  tokens.type(index) === T.Ident || tokens.type(index) === T.String;

/** Reads `local(name)` or `global(name)`, with or without a colon, and takes the wrapper away. */
function unwrapName(
  tokens: Tokens,
  first: number,
  names: NameCollector,
): { use: NameUse; global: boolean; last: number } | undefined {
  const open = tokens.type(first) === T.Colon ? first + 1 : first;
  const global = tokens.is(open, T.Function, "global");
  if (!global && !tokens.is(open, T.Function, "local")) return undefined;
  const name = tokens.skipBlank(open + 1);
  const last = tokens.skipBlank(name + 1);
  if (!isNameToken(tokens, name) || tokens.type(last) !== T.RightParenthesis) return undefined;
  names.replace(tokens.start(first), tokens.start(name));
  names.replace(tokens.end(name), tokens.end(last));
  return { use: nameAt(tokens, name), global, last };
}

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

function scanAnimation(
  tokens: Tokens,
  declaration: Statement,
  names: NameCollector,
  global: boolean,
  shorthand: boolean,
): void {
  // One animation of the list: the keywords that it has used, and the parts of the shorthand that are filled.
  const taken = new Set<string>();
  let fallbackDepth = 0;
  for (let index = declaration.body; index < declaration.end; index++) {
    const type = tokens.type(index);
    const wrapped = unwrapName(tokens, index, names);
    if (wrapped) {
      if (!wrapped.global) names.local(wrapped.use);
      index = wrapped.last;
    } else if (tokens.is(index, T.Function, "var")) {
      // var(--name, spin)
      fallbackDepth++;
      index = tokens.skipBlank(tokens.skipBlank(index + 1) + 1);
      if (tokens.type(index) !== T.Comma) index--;
    } else if (tokens.opensParenthesis(index)) {
      if (EASING_FUNCTIONS.has(tokens.keyword(index))) taken.add("easing");
      index = tokens.closingParenthesis(index, declaration.end);
    } else if (type === T.RightParenthesis) fallbackDepth--;
    else if (type === T.Comma) taken.clear();
    else if (type === T.Number) taken.add("count");
    else if (tokens.text(index) === "!") return;
    else if (!global && isNameToken(tokens, index)) {
      const word = type === T.Ident ? tokens.keyword(index) : "";
      if (NEVER_A_NAME.has(word)) continue;
      // In `ease linear` the second word is the name: a keyword counts once, for the first part that is free.
      const part = shorthand || word !== "auto" ? PART_OF_KEYWORD.get(word) : undefined;
      const isKeyword = part !== undefined && shorthand && !taken.has(part);
      const isCertain = type === T.Ident && fallbackDepth === 0 && (part === undefined || taken.has(`word ${word}`));
      if (part !== undefined) taken.add(part).add(`word ${word}`);
      if (isKeyword) continue;
      if (isCertain) names.local(nameAt(tokens, index));
      else names.localIfDefined(nameAt(tokens, index), "keyframes");
    }
  }
}

/** Finds the local names in a declaration's value. */
export function scanValue(
  tokens: Tokens,
  declaration: Statement,
  property: string,
  names: NameCollector,
  global: boolean,
): void {
  // By its ending, so that vendor prefixes and `--spinner-animation` count too.
  const shorthand = property.endsWith("animation");
  if (shorthand || property.endsWith("animation-name"))
    return scanAnimation(tokens, declaration, names, global, shorthand);
  const isTransitionClass = property === "view-transition-class";
  if (!isTransitionClass && !property.startsWith("--")) return;
  for (let index = declaration.body; index < declaration.end; index++) {
    const mayWrap = isTransitionClass || (tokens.type(index) === T.Colon && tokens.is(index + 1, T.Function, "local"));
    const wrapped = mayWrap ? unwrapName(tokens, index, names) : undefined;
    if (wrapped) {
      if (!wrapped.global) names.local(wrapped.use);
      index = wrapped.last;
    } else if (isTransitionClass && tokens.type(index) === T.Ident) {
      names.localIfDefined(nameAt(tokens, index), "view-transition-class");
    }
  }
}
