import { didYouMean, T, TextError, type Tokens } from "@loadwright/loader-kit";
import type { Placeholders } from "../placeholders.ts";
import { commentsBefore, removal, statementRemoval, type Statement, type Visitor } from "../statements.ts";
import { readComposes } from "./composes.ts";
import { icssBlock, plainText } from "./icss.ts";
import type { ImportedFile, ImportedNames } from "./imported-names.ts";
import { NameCollector, type ExportPart, type ScopeKind } from "./name-collector.ts";
import { ScopeScanner } from "./scope/scope-scanner.ts";
import { scanSelectors, soleScopeKeyword, type SelectorList } from "./selectors.ts";
import { scanKeyframesName, scanValue } from "./value-names.ts";

export type Mode = "local" | "global" | "pure" | "icss";

/** What of a CSS Module's settings bears on how it is read. */
export interface ScanSettings {
  mode: Mode;
  exportGlobals: boolean;
  scope: readonly ScopeKind[];
}

export interface ModuleContext extends ScanSettings {
  placeholders: Placeholders;
  imported: ImportedNames;
  /** Turns an offset in the scanned text into one in the loader's input. */
  inputOffset: (offset: number) => number;
}

/** A `@value` or a line of `:export`. Its text is read later, once the URLs in it are rewritten. */
export interface ExportedValue {
  start: number;
  end: number;
  comments: { start: number; end: number }[];
}

interface Block {
  /** A "switch" is `:global { … }` or `:local { … }` outside any rule, of which only the contents remain. */
  kind: "rule" | "at-rule" | "keyframes" | "export" | "switch";
  /** The mode in which the selectors inside it start. */
  global: boolean;
  selectors?: SelectorList;
  /** Whether it stands in a rule, and whether it or a rule around it has only selectors with local names. */
  nested: boolean;
  pure: boolean;
  /** An impure rule is allowed while it holds nothing but other rules. */
  holdsRules?: boolean;
  holdsMore?: boolean;
  composedFiles?: ImportedFile[];
  /** The at-rule around it that holds only under a condition. */
  condition?: string;
}

/** Only so many words may be in one class list: a chain of `composes` can double it with every rule. */
const MAX_CLASS_LIST = 100_000;

const CONDITIONAL_RULES = new Set(["media", "supports", "container"]);

const hasComment = (comments: string[], marker: string): boolean =>
  comments.some((comment) => comment.slice(2).trimStart().startsWith(marker));

/** Reads the CSS Modules language as the statements of a sheet go by. */
export class ModuleScanner implements Visitor {
  readonly names: NameCollector;
  readonly values = new Map<string, ExportedValue>();
  readonly findings: TextError[] = [];
  readonly styled = new Set<string>();
  readonly readsValues: boolean;
  private readonly tokens: Tokens;
  private readonly context: ModuleContext;
  private readonly scope: ScopeScanner | undefined;
  private readonly checksPurity: boolean;
  private readonly blocks: Block[] = [];
  private readonly exportLines = new Set<string>();

  constructor(tokens: Tokens, context: ModuleContext) {
    this.tokens = tokens;
    this.context = context;
    this.names = new NameCollector(context.placeholders);
    this.readsValues = context.mode !== "icss";
    this.scope =
      this.readsValues && context.scope.length > 0 ? new ScopeScanner(tokens, this.names, context) : undefined;
    this.checksPurity =
      context.mode === "pure" && !hasComment(commentsBefore(tokens, tokens.skipBlank(0)), "cssmodules-pure-no-check");
  }

  statement(statement: Statement): void {
    const parent = this.blocks.at(-1);
    if (parent) parent[statement.opensBlock ? "holdsRules" : "holdsMore"] = true;
    if (statement.kind === "declaration") return this.declaration(statement, parent);

    const nested = parent !== undefined && (parent.nested || parent.kind === "rule");
    const global = parent?.global ?? this.context.mode === "global";
    const block: Block = {
      kind: statement.kind,
      global,
      nested,
      pure: parent?.pure ?? false,
      condition: parent?.condition,
    };
    if (statement.opensBlock) this.blocks.push(block);
    if (icssBlock(this.tokens, statement)?.kind === "export") block.kind = "export";
    else if (parent?.kind === "keyframes" || parent?.kind === "export") block.kind = "keyframes";
    else if (this.context.mode === "icss") return;
    else if (statement.kind === "at-rule") this.atRule(statement, block);
    else this.rule(statement, block);
  }

  close(opener: Statement, index: number): void {
    const block = this.blocks.pop()!;
    if (block.kind === "export") return void this.names.edits.push(removal(this.tokens, opener.first, index));
    if (block.kind === "switch") return void this.names.edits.push(removal(this.tokens, index, index));
    const styles = block.holdsMore || !block.holdsRules;
    if (block.selectors && !block.pure && styles) this.impure(opener, "This selector has no local class or id");
    const parent = this.blocks.at(-1);
    if (parent && opener.kind === "at-rule" && styles) parent.holdsMore = true;
  }

  private impure({ first }: Statement, fault: string): void {
    if (!this.checksPurity || hasComment(commentsBefore(this.tokens, first), "cssmodules-pure-ignore")) return;
    const reason = `${fault}, so it is not pure, which this mode requires. Make it local, or put /* cssmodules-pure-ignore */ before it.`;
    throw new TextError(reason, this.tokens.start(first));
  }

  private rule({ first, end }: Statement, block: Block): void {
    const { tokens, names } = this;
    const keyword = block.nested ? undefined : soleScopeKeyword(tokens, first, end);
    if (keyword) {
      block.kind = "switch";
      block.global = keyword === "global";
      return names.replace(tokens.start(first), tokens.end(end));
    }
    const { exportGlobals, scope } = this.context;
    const settings = { global: block.global, exportGlobals, scopesTransitions: scope.includes("view-transition") };
    block.selectors = scanSelectors(tokens, first, end, names, settings);
    block.pure ||= block.selectors.pure;
    if (block.selectors.endsInSwitch) block.global = block.selectors.global;
    if (block.selectors.dangles) {
      this.warn(first, 'A browser drops this rule, because nothing follows its combinator. Write "> :global(.name)".');
    }
    const { suffixAt } = block.selectors;
    if (suffixAt !== undefined) {
      this.warn(
        suffixAt,
        'CSS does not join a suffix to "&", so this makes no class. Write the whole name, or compile the file with Sass or Less first.',
      );
    }
  }

  private warn(index: number, reason: string): void {
    this.findings.push(new TextError(reason, this.tokens.start(index)));
  }

  private atRule(rule: Statement, block: Block): void {
    const { tokens, names } = this;
    const { global } = block;
    const name = tokens.keyword(rule.first);
    this.scope?.atRule(rule, name, global);
    if (CONDITIONAL_RULES.has(name)) block.condition = name;
    if (name.endsWith("keyframes")) {
      block.kind = "keyframes";
      if (scanKeyframesName(tokens, rule, names, global)) this.impure(rule, "This @keyframes name is global");
    } else if (name === "value") {
      // Symbol expansion has left it as `@value name:text;`.
      const first = tokens.skipBlank(rule.body);
      if (!this.exportLines.has(tokens.text(first))) this.exportValue(tokens.text(first), first + 2, rule.end);
      names.edits.push(statementRemoval(tokens, rule));
    } else if (name === "scope" || name === "supports") {
      const onlyRefers = name === "supports";
      for (let index = rule.body; index < rule.end; index++) {
        if (onlyRefers ? !tokens.is(index, T.Function, "selector") : !tokens.opensParenthesis(index)) continue;
        const close = tokens.closingParenthesis(index, rule.end);
        const { pure } = scanSelectors(tokens, index + 1, close, names, { global, exportGlobals: false, onlyRefers });
        if (!pure && !onlyRefers && !block.pure)
          this.impure(rule, "A selector of this @scope has no local class or id");
        // Under a local root, no rule inside can reach the rest of the page.
        if (!onlyRefers && index === tokens.skipBlank(rule.body)) block.pure ||= pure;
        index = close;
      }
    }
  }

  private declaration(declaration: Statement, block: Block | undefined): void {
    const { tokens } = this;
    const { first, body, end } = declaration;
    if (block?.kind === "export") {
      const name = plainText(tokens, first, body - 1);
      const last = tokens.trimEnd(body, end) - 1;
      const bang = tokens.trimEnd(body, last) - 1;
      const important = tokens.is(last, T.Ident, "important") && tokens.text(bang) === "!";
      this.exportLines.add(name);
      return this.exportValue(name, body, important ? bang : end);
    }
    if (!block || this.context.mode === "icss") return;
    if (block.kind === "switch") {
      this.warn(first, "This declaration has no selector, so it is left out. Put it into a rule.");
      return void this.names.edits.push(statementRemoval(tokens, declaration));
    }
    const property = tokens.keyword(first);
    if (this.blocks.length === 1) for (const name of block.selectors?.soleClasses ?? []) this.styled.add(name);
    // A keyframe only animates what is declared elsewhere.
    if (block.kind === "keyframes") return this.scope?.declaration(declaration, property, true);
    if (property !== "composes" && property !== "compose-with") {
      const global = block.selectors?.global ?? block.global;
      scanValue(tokens, declaration, property, this.names, global);
      this.scope?.declaration(declaration, property, global);
    } else if (block.selectors || block.nested) this.compose(declaration, block);
  }

  private exportValue(name: string, from: number, to: number): void {
    const { tokens } = this;
    const first = Math.min(tokens.skipBlank(from), to);
    const last = tokens.trimEnd(first, to);
    const comments: ExportedValue["comments"] = [];
    for (let index = first; index < last; index++) {
      if (tokens.type(index) === T.Comment) comments.push({ start: tokens.start(index), end: tokens.end(index) });
    }
    this.scope?.exportedValue([first, last]);
    this.values.set(name, { start: tokens.start(first), end: tokens.start(last), comments });
  }

  private compose(declaration: Statement, block: Block): void {
    const { tokens, names } = this;
    const { imported, placeholders, inputOffset } = this.context;
    const fail = (reason: string): TextError => new TextError(reason, tokens.start(declaration.first));
    if (block.nested) throw fail("composes cannot stand in a nested rule. Move it to a top-level rule for the class.");
    const owners = block.selectors?.soleClasses;
    if (!owners) throw fail('composes needs a rule whose selector is one local class, such as ".button".');
    if (block.condition) {
      this.warn(
        declaration.first,
        `composes holds always, not only under this @${block.condition}. Move it to a top-level rule, or write the declarations here.`,
      );
    }

    for (const { name, from, start } of readComposes(tokens, declaration)) {
      let parts: ExportPart[] | undefined;
      if (typeof from === "object") {
        const file = imported.file(from.url, inputOffset(from.offset));
        imported.addToSequence(file, (block.composedFiles ??= []));
        parts = [imported.placeholderFor(file, name, inputOffset(start))];
      } else parts = from === "global" || placeholders.occurIn(name) ? [name] : names.exports.get(name)?.slice();
      if (!parts) {
        const others = [...names.exports.keys()].filter((other) => !owners.includes(other));
        const reason = `There is no class "${name}" above this rule.${didYouMean(name, others)} Define it first, or say where it is with "from".`;
        throw new TextError(reason, start);
      }
      for (const owner of owners) {
        const list = names.exports.get(owner)!;
        if (list.length + parts.length > MAX_CLASS_LIST)
          throw fail(`This composes more than ${MAX_CLASS_LIST} classes.`);
        for (const part of parts) list.push(part);
      }
    }
    names.edits.push(statementRemoval(tokens, declaration));
  }
}
