import { T, TextError, type Tokens } from "@loadwright/loader-kit";
import { NO_LINE_COMMENTS } from "../statements.ts";
import { identifierAt, type NameCollector, type NameKind, type NameUse } from "./name-collector.ts";
import { nameAt } from "./name-tokens.ts";

export interface SelectorSettings {
  global: boolean;
  exportGlobals: boolean;
  /** In `@supports selector()`, a name refers to a class but does not create one. */
  onlyRefers?: boolean;
  /** Whether the name in `::view-transition-old(name)` may be a local one. */
  scopesTransitions?: boolean;
}

export interface SelectorList {
  /** The mode in which the selectors end, which is that of the rule's declarations. */
  global: boolean;
  /** Whether every selector has a local name. */
  pure: boolean;
  /** The local classes, if each selector is nothing but one. Only such a rule can compose. */
  soleClasses: string[] | undefined;
  /** Whether each selector ends in a bare `:global` or `:local`, which then holds for the rules inside. */
  endsInSwitch: boolean;
  /** Whether such a keyword follows a combinator, which then leads nowhere. */
  dangles: boolean;
  /** The token of a `&` with a suffix, as in Sass's `&__row`. */
  suffixAt?: number;
}

/** The inside of one pair of parentheses, or the selector itself. */
interface Level {
  global: boolean;
  /** The mode in which each selector of this level starts. */
  startsGlobal: boolean;
  /** The `:local(` or `:global(` that this level stands in, directly or not. */
  inside?: string;
  /** The colon of `:local(` or `:global(`, when that opened this level. */
  wrapper?: number;
  hasComma?: boolean;
  inViewTransition?: boolean;
}

function scopeKeyword(tokens: Tokens, index: number): string | undefined {
  const type = tokens.type(index);
  const name = type === T.Ident || type === T.Function ? tokens.keyword(index) : "";
  return name === "global" || name === "local" ? name : undefined;
}

const isNumeric = (type: number): boolean => type === T.Number || type === T.Dimension;
const isWord = (type: number): boolean => type === T.Ident || isNumeric(type);
const NAME_GOES_ON = /[\w@%$?-]/;

class SelectorScanner {
  private readonly tokens: Tokens;
  private readonly names: NameCollector;
  private readonly settings: SelectorSettings;
  private readonly end: number;
  private level: Level;
  private readonly outer: Level[] = [];
  private locals: NameUse[] = [];
  private onlyClasses = true;
  private endsInSwitch = false;
  private dangles = false;
  private suffixAt: number | undefined;
  private result: SelectorList | undefined;

  constructor(tokens: Tokens, names: NameCollector, settings: SelectorSettings, end: number) {
    this.tokens = tokens;
    this.names = names;
    this.settings = settings;
    this.end = end;
    this.level = { global: settings.global, startsGlobal: settings.global };
  }

  scan(from: number): SelectorList {
    for (let index = from; index < this.end; index++) index = this.read(index, from);
    return this.endSelector(from);
  }

  /** Returns the last token that it used. */
  private read(index: number, from: number): number {
    const { tokens } = this;
    const type = tokens.type(index);
    const startsWithDot = tokens.source[tokens.start(index)] === ".";
    if (tokens.isBlank(index)) return index;
    if (type === T.Hash) return this.name("id", index, index);
    // `.2xl` is no valid class, and reads as a number, but a prefix makes it one.
    if (startsWithDot && isNumeric(type)) return this.name("class", index, index);
    if (startsWithDot && isWord(tokens.type(index + 1))) return this.name("class", index, index + 1);
    if (type === T.Comma) {
      if (this.outer.length === 0) this.endSelector(from);
      else this.level = { ...this.level, global: this.level.startsGlobal, hasComma: true };
    } else if (type === T.RightParenthesis) this.leave(index);
    else if (type === T.Colon && scopeKeyword(tokens, index + 1)) return this.switchScope(index, from);
    else {
      this.onlyClasses = false;
      if (type === T.Delim || type === T.Colon) this.checkPunctuation(index);
      else if (type === T.Ident && this.level.inViewTransition) this.transitionName(index);
      else if (type === T.LeftSquareBracket)
        while (index < this.end && tokens.type(index) !== T.RightSquareBracket) index++;
      else if (tokens.opensParenthesis(index)) {
        const inViewTransition = this.level.inViewTransition || tokens.keyword(index).startsWith("view-transition-");
        this.enter({ global: this.level.global, inside: this.level.inside, inViewTransition });
      }
    }
    return index;
  }

  /** A browser would drop the rule, and its classes would be exported for nothing. */
  private checkPunctuation(index: number): void {
    const { tokens } = this;
    const mark = tokens.text(index);
    const next = tokens.type(index + 1);
    if (mark === "&" && /[_-]/.test(tokens.source[tokens.end(index)] ?? "")) this.suffixAt ??= index;
    const isDeep = mark === "/" && [index - 1, index + 1].some((at) => tokens.is(at, T.Ident, "deep"));
    const isPseudo = mark === ":" && (isWord(next) || next === T.Function || next === T.Colon);
    if (isDeep || isPseudo || !"/:.#!".includes(mark)) return;
    const fix =
      tokens.text(index, index + 2) === "//" ? NO_LINE_COMMENTS : `If it is a part of a name, write "\\${mark}".`;
    throw new TextError(`Unexpected "${mark}" in a selector. ${fix}`, tokens.start(index));
  }

  /** Returns the name's last token. */
  private name(written: "class" | "id", first: number, last: number): number {
    const { tokens } = this;
    // `.col@md` and `.w-50%` are no valid classes either, but their hashes are.
    while (
      last + 1 < this.end &&
      NAME_GOES_ON.test(tokens.source[tokens.end(last)]!) &&
      tokens.type(last + 1) !== T.Function
    )
      last++;
    const use = identifierAt(tokens.source, tokens.start(first) + 1, tokens.end(last));
    const kind: NameKind = this.level.inViewTransition ? "view-transition-class" : written;
    if (this.level.global) {
      if (this.settings.exportGlobals) this.names.exportGlobal(use.name);
    } else if (this.settings.onlyRefers) this.names.localIfDefined(use, kind);
    else if (this.names.define(use, kind)) {
      this.locals.push(use);
      if (kind === "class") return last;
    }
    this.onlyClasses = false;
    return last;
  }

  private transitionName(index: number): void {
    if (!this.settings.scopesTransitions || this.level.inside === "global") return;
    this.names.localIfDefined(nameAt(this.tokens, index), "view-transition");
  }

  private enter(level: Omit<Level, "startsGlobal">): void {
    this.outer.push(this.level);
    this.level = { ...level, startsGlobal: level.global };
  }

  private leave(close: number): void {
    const { tokens, level } = this;
    this.level = this.outer.pop() ?? level;
    if (level.wrapper === undefined) return;
    const first = tokens.skipBlank(level.wrapper + 2);
    // `:global(.a, .b) .c`: without its parentheses the list would fall apart.
    this.names.replace(tokens.start(level.wrapper), tokens.start(first), level.hasComma ? ":is(" : "");
    if (level.hasComma) this.onlyClasses = false;
    else this.names.replace(tokens.start(tokens.trimEnd(first, close)), tokens.end(close));
  }

  private switchScope(colon: number, from: number): number {
    const { tokens, level } = this;
    const keyword = scopeKeyword(tokens, colon + 1)!;
    const global = keyword === "global";
    const fail = (reason: string): TextError => new TextError(reason, tokens.start(colon));
    if (level.inside) throw fail(`:${keyword} cannot stand inside :${level.inside}(). Close that first.`);
    if (tokens.type(colon + 1) === T.Function) {
      this.enter({ global, inside: keyword, wrapper: colon, inViewTransition: level.inViewTransition });
      return colon + 1;
    }

    level.global = global;
    const next = colon + 2;
    const following = tokens.skipBlank(next);
    const isBoundary = (index: number): boolean =>
      index < from || index >= this.end || /^[,>+~)]$|\($/.test(tokens.text(index));
    const apartBefore = tokens.type(colon - 1) === T.WhiteSpace || isBoundary(tokens.trimEnd(from, colon) - 1);
    const apartAfter = tokens.type(next) === T.WhiteSpace;
    if (tokens.type(following) === T.LeftParenthesis) {
      throw fail(`Write :${keyword}(…) with nothing before the parenthesis.`);
    }
    if (apartBefore !== apartAfter && !isBoundary(following)) {
      throw fail(`Put a space ${apartBefore ? "after" : "before"} :${keyword}, or write :${keyword}(…).`);
    }
    const last = apartBefore && apartAfter && following < this.end ? next : colon + 1;
    const previous = tokens.trimEnd(from, colon) - 1;
    const isFirst = previous < from || tokens.type(previous) === T.Comma;
    this.endsInSwitch = this.outer.length === 0 && (following >= this.end || tokens.type(following) === T.Comma);
    this.dangles ||= this.endsInSwitch && !isFirst && /^[>+~]$/.test(tokens.text(previous));
    // `.map { :global { … } }` would be left without a selector.
    this.names.replace(tokens.start(colon), tokens.end(last), this.endsInSwitch && isFirst ? "&" : "");
    return last;
  }

  private endSelector(from: number): SelectorList {
    const { global } = this.level;
    const result = (this.result ??= { global, pure: true, soleClasses: [], endsInSwitch: true, dangles: false });
    if (result.global !== global) {
      const reason =
        "Some selectors of this rule end in :global mode and some in :local mode. Use :global(…), or split the rule.";
      throw new TextError(reason, this.tokens.start(from));
    }
    if (this.locals.length === 0) result.pure = false;
    result.endsInSwitch &&= this.endsInSwitch;
    result.dangles = this.dangles;
    result.suffixAt = this.suffixAt;
    if (this.onlyClasses && this.locals.length === 1) result.soleClasses?.push(this.locals[0]!.name);
    else result.soleClasses = undefined;
    this.level = { global: this.settings.global, startsGlobal: this.settings.global };
    this.locals = [];
    this.onlyClasses = true;
    this.endsInSwitch = false;
    return result;
  }
}

/** The keyword of a selector that is nothing but `:global` or `:local`. */
export function soleScopeKeyword(tokens: Tokens, from: number, to: number): string | undefined {
  const isSole = tokens.type(from) === T.Colon && tokens.skipBlank(from + 2) === to;
  return isSole ? scopeKeyword(tokens, from + 1) : undefined;
}

/** Finds the local names in a selector list, and takes `:local` and `:global` out of it. */
export function scanSelectors(
  tokens: Tokens,
  from: number,
  to: number,
  names: NameCollector,
  settings: SelectorSettings,
): SelectorList {
  return new SelectorScanner(tokens, names, settings, to).scan(from);
}
