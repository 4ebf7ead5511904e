import { escapeName, unescapeCss, type Edit } from "@loadwright/loader-kit";
import type { Placeholders } from "../placeholders.ts";

/** The kinds of name that are local only under `modules.scope`. */
export const SCOPE_KINDS = ["dashed", "container", "grid", "counter-style", "view-transition"] as const;
export type ScopeKind = (typeof SCOPE_KINDS)[number];
export type NameKind = "class" | "id" | "keyframes" | "view-transition-class" | ScopeKind;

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
export type ExportPart = { local: string; suffix?: string } | string;

/** Gathers the local names of a CSS Module, and what each exports. */
export class NameCollector {
  readonly uses: NameUse[] = [];
  /** Edits that need no name: they take `:global(…)` and the like away. */
  readonly edits: Edit[] = [];
  readonly exports = new Map<string, ExportPart[]>();
  /** The names that `modules.scope` made local. One that is of several kinds is "dashed" if it is that at all. */
  readonly scoped = new Map<string, ScopeKind>();
  /** The names that `animation` and `animation-name` made local. */
  readonly animations: NameUse[] = [];
  private readonly placeholders: Placeholders;
  private readonly derived: { local: string; suffix: string }[] = [];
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

  defineScoped(use: NameUse, kind: ScopeKind): void {
    if (this.define(use, kind) && this.scoped.get(use.name) !== "dashed") this.scoped.set(use.name, kind);
  }

  /** Exports `main-start` as the generated name of `main` with `-start` after it, unless it is a name of its own. */
  exportDerived(local: string, suffix: string): void {
    this.derived.push({ local, suffix });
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

  /** The first use of each animation that has no `@keyframes` in this file. */
  undefinedAnimations(): NameUse[] {
    if (this.animations.length === 0) return [];
    const known = new Set(this.uses.flatMap(({ defines, name }) => (defines === "keyframes" ? name : [])));
    return this.animations.filter(({ name }) => !known.has(name) && known.add(name));
  }

  finish(): void {
    for (const part of this.derived) {
      const name = part.local + part.suffix;
      if (this.scoped.has(part.local) && !this.exports.has(name)) this.exports.set(name, [part]);
    }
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
