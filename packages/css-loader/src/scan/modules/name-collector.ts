import { escapeName, unescapeCss, type Edit } from "@loadwright/loader-kit";
import type { Placeholders } from "../placeholders.ts";

export type NameKind = "class" | "id" | "keyframes" | "view-transition-class";

/** One place where a local name is written. */
export interface NameUse {
  name: string;
  /** As written, with its escapes. */
  spelling: string;
  start: number;
  end: number;
  /** Set where the name is defined, rather than referred to. */
  defines?: NameKind;
}

/** A word of an exported class list: a local name, or text that is final. */
export type ExportPart = { local: string } | string;

/** Gathers the local names of a CSS Module, and what each exports. */
export class NameCollector {
  readonly uses: NameUse[] = [];
  /** Edits that need no name: they take `:global(…)` and the like away. */
  readonly edits: Edit[] = [];
  readonly exports = new Map<string, ExportPart[]>();
  private readonly placeholders: Placeholders;
  private readonly undecided: { use: NameUse; kind: NameKind }[] = [];

  constructor(placeholders: Placeholders) {
    this.placeholders = placeholders;
  }

  /** Returns false for a name that came from another file, and so is final. */
  local(use: NameUse): boolean {
    if (this.placeholders.occurIn(use.name)) return false;
    this.uses.push(use);
    const parts = this.exports.get(use.name);
    if (!parts) this.exports.set(use.name, [{ local: use.name }]);
    else if (!parts.some((part) => typeof part !== "string" && part.local === use.name))
      parts.push({ local: use.name });
    return true;
  }

  define(use: NameUse, kind: NameKind): boolean {
    use.defines = kind;
    return this.local(use);
  }

  /** For a word that may well mean something global: it is local only if this file has a local name like it. */
  localIfDefined(use: NameUse, kind: NameKind): void {
    this.undecided.push({ use, kind });
  }

  exportGlobal(name: string): void {
    if (!this.placeholders.occurIn(name)) this.exports.set(name, [name]);
  }

  replace(start: number, end: number, text = ""): void {
    this.edits.push({ start, end, text });
  }

  finish(): void {
    if (this.undecided.length === 0) return;
    const defined = new Set(this.uses.map(({ defines, name }) => `${defines} ${name}`));
    for (const { use, kind } of this.undecided) if (defined.has(`${kind} ${use.name}`)) this.local(use);
  }
}

export function identifierAt(source: string, start: number, end: number): NameUse {
  const spelling = source.slice(start, end);
  return { name: unescapeCss(spelling), spelling, start, end, defines: undefined };
}

/** `@keyframes "fade in"` names the same thing as `fade\ in`, and becomes an identifier. */
export function stringAt(source: string, start: number, end: number): NameUse {
  const name = unescapeCss(source.slice(start + 1, end - 1));
  return { name, spelling: escapeName(name), start, end };
}
