import { MAX_TEXT_BYTES, T, TextError, unescapeCss, type Edit, type Tokens } from "@loadwright/loader-kit";
import { removal, statementRemoval, walkStatements, type Statement } from "../statements.ts";
import { urlReference } from "../urls.ts";
import { icssBlock, plainText } from "./icss.ts";
import type { ImportedFile, ImportedNames } from "./imported-names.ts";

const WORD = /\$?[\w\u0080-\uffff-]+/g;
const MAY_DEFINE_SYMBOLS = /@value|:import|@icss-import/i;

interface SymbolSettings {
  /** Whether `@value` counts, beside `:import`. */
  withValues: boolean;
  /** Whether `--gap: 0` sets the property that `@value --gap from "…"` took from another file. */
  inPropertyNames: boolean;
}

/**
 * Replaces the names that `@value` and `:import` define. This comes before the scan proper, because a name
 * can be used above its definition and can stand for a selector. Definitions remain, as `@value name:text;`.
 */
class SymbolExpander {
  readonly edits: Edit[] = [];
  readonly warnings: TextError[] = [];
  private readonly tokens: Tokens;
  private readonly imported: ImportedNames;
  private readonly inPropertyNames: boolean;
  private readonly symbols = new Map<string, { text: string; isImported: boolean }>();
  private readonly users: Statement[] = [];
  private addedLength = 0;

  constructor(tokens: Tokens, imported: ImportedNames, { withValues, inPropertyNames }: SymbolSettings) {
    this.tokens = tokens;
    this.inPropertyNames = inPropertyNames;
    this.imported = imported;
    const blockFiles: ImportedFile[] = [];
    let blockFile: ImportedFile | undefined;
    walkStatements(tokens, {
      statement: (statement) => {
        const { first, body, end } = statement;
        const block = icssBlock(tokens, statement);
        if (block?.kind === "import") {
          blockFiles.push((blockFile = imported.file(block.url, tokens.start(first))));
        } else if (blockFile) {
          if (statement.kind !== "declaration") return;
          this.importSymbol(plainText(tokens, first, body - 1), blockFile, plainText(tokens, body, end), body);
        } else if (withValues && tokens.is(first, T.AtKeyword, "value")) this.readValue(statement);
        else this.users.push(statement);
      },
      close: (opener, index) => {
        if (!blockFile || opener.depth > 0) return;
        this.edits.push(removal(tokens, opener.first, index));
        blockFile = undefined;
      },
    });
    for (const file of blockFiles) imported.declare(file);
    if (this.symbols.size > 0) for (const statement of this.users) this.substituteIn(statement);
    this.edits.sort((a, b) => a.start - b.start);
  }

  private importSymbol(alias: string, file: ImportedFile, name: string, at: number): void {
    const offset = this.tokens.start(this.tokens.skipBlank(at));
    this.symbols.set(alias, { text: this.imported.placeholderFor(file, unescapeCss(name), offset), isImported: true });
  }

  private readValue(statement: Statement): void {
    const { tokens } = this;
    const offset = tokens.start(statement.first);
    if (statement.opensBlock) throw new TextError('This @value runs into a block. End it with ";".', offset);
    const words = tokens.significant(statement.body, statement.end);
    const edit = statementRemoval(tokens, statement);
    const hasColon = tokens.type(words[1] ?? -1) === T.Colon;
    if (words.length >= 3 && !hasColon && tokens.is(words.at(-2)!, T.Ident, "from")) {
      const aliases = this.importValues(words.slice(0, -2), words.at(-1)!);
      this.edits.push({ ...edit, text: aliases.map((alias) => this.definitionOf(alias)).join("") });
      return;
    }
    const name = words[0] === undefined ? "" : tokens.text(words[0]);
    const from = (hasColon ? words[1]! : (words[0] ?? statement.end)) + 1;
    if (!/^[\w\u0080-\uffff-]+$/.test(name) || from >= statement.end) {
      this.warnings.push(new TextError('This @value is left out. Write "@value name: value;".', offset));
      this.edits.push(edit);
      return;
    }
    const text = this.substitute(plainText(tokens, from, statement.end), false, offset);
    this.symbols.set(name, { text, isImported: false });
    this.edits.push({ ...edit, text: this.definitionOf(name) });
  }

  private definitionOf(name: string): string {
    return `@value ${name}:${this.symbols.get(name)!.text};`;
  }

  /** `@value a, b as c from "./file.css"`, where the list may be in parentheses and the file may be a value. */
  private importValues(list: number[], source: number): string[] {
    const { tokens } = this;
    const quoted = this.symbols.get(tokens.text(source))?.text ?? tokens.text(source);
    const url = unescapeCss(/^["']/.test(quoted) ? quoted.slice(1, -1) : quoted).trim();
    const file = this.imported.file(url, tokens.start(source));
    this.imported.declare(file);

    const entries: number[][] = [[]];
    for (const index of tokens.type(list[0]!) === T.LeftParenthesis ? list.slice(1, -1) : list) {
      if (tokens.type(index) === T.Comma) entries.push([]);
      else entries.at(-1)!.push(index);
    }
    return entries.flatMap(([name, keyword, renamed, extra]) => {
      if (name === undefined) return [];
      if (
        keyword !== undefined &&
        (!tokens.is(keyword, T.Ident, "as") || renamed === undefined || extra !== undefined)
      ) {
        throw new TextError('Expected "name" or "name as alias", with commas between them.', tokens.start(name));
      }
      const alias = tokens.text(renamed ?? name);
      this.importSymbol(alias, file, tokens.text(name), name);
      return alias;
    });
  }

  private substitute(text: string, isPath: boolean, offset: number): string {
    return text.replace(WORD, (word) => {
      const symbol = this.symbols.get(word);
      // An imported name has no value yet when a file is looked for.
      if (!symbol || (isPath && symbol.isImported)) return word;
      if ((this.addedLength += symbol.text.length) > MAX_TEXT_BYTES) {
        throw new TextError("These values expand to more text than the limit for a stylesheet.", offset);
      }
      return symbol.text;
    });
  }

  private substituteIn({ kind, first, body, end }: Statement): void {
    const { tokens } = this;
    if (this.inPropertyNames && kind === "declaration" && tokens.text(first).startsWith("--")) {
      const symbol = this.symbols.get(tokens.text(first));
      if (symbol?.isImported)
        this.edits.push({ start: tokens.start(first), end: tokens.end(first), text: symbol.text });
    }
    let pathEnd = -1;
    for (let index = body; index < end; index++) {
      if (tokens.isBlank(index)) continue;
      const reference = urlReference(tokens, index);
      if (reference && !this.symbols.has(reference.url)) pathEnd = reference.end;
      // $name is another language's variable.
      if (tokens.text(index - 1) === "$") continue;
      const [start, written] = [tokens.start(index), tokens.text(index)];
      const text = this.substitute(written, start < pathEnd, start);
      if (text !== written) this.edits.push({ start, end: tokens.end(index), text });
    }
  }
}

export function expandSymbols(
  tokens: Tokens,
  imported: ImportedNames,
  settings: SymbolSettings,
): { edits: Edit[]; warnings: TextError[] } {
  if (!MAY_DEFINE_SYMBOLS.test(tokens.source)) return { edits: [], warnings: [] };
  return new SymbolExpander(tokens, imported, settings);
}
