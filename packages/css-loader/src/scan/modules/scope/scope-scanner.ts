import type { Tokens } from "@loadwright/loader-kit";
import type { Statement } from "../../statements.ts";
import type { ImportedNames } from "../imported-names.ts";
import type { NameCollector, ScopeKind } from "../name-collector.ts";
import type { Range } from "../value-walk.ts";
import { containers } from "./containers.ts";
import { counterStyles } from "./counter-styles.ts";
import { dashedNameAt, dashedNames, type ImportName } from "./dashed.ts";
import { grid } from "./grid.ts";
import { addName, type KindReader, type Site } from "./site.ts";
import { viewTransitions } from "./view-transitions.ts";

interface ScopeContext {
  scope: readonly ScopeKind[];
  imported: ImportedNames;
  inputOffset: (offset: number) => number;
}

/** Finds the names that `modules.scope` makes local. */
export class ScopeScanner {
  private readonly tokens: Tokens;
  private readonly names: NameCollector;
  private readonly kinds: readonly ScopeKind[];
  private readonly readers: Record<ScopeKind, KindReader>;

  constructor(tokens: Tokens, names: NameCollector, { scope, imported, inputOffset }: ScopeContext) {
    const importName: ImportName = (use, fileToken) => {
      const file = imported.file(tokens.stringValue(fileToken).trim(), inputOffset(tokens.start(fileToken)));
      imported.addToSequence(file, []);
      return imported.placeholderFor(file, use.name, inputOffset(use.start));
    };
    this.tokens = tokens;
    this.names = names;
    this.kinds = scope;
    this.readers = {
      dashed: dashedNames(importName),
      container: containers,
      grid,
      "counter-style": counterStyles,
      "view-transition": viewTransitions,
    };
  }

  private site(kind: ScopeKind, global: boolean): Site {
    return { tokens: this.tokens, names: this.names, kind, declares: !global };
  }

  atRule({ body, end }: Statement, name: string, global: boolean): void {
    for (const kind of this.kinds) this.readers[kind].atRule?.(this.site(kind, global), name, [body, end]);
  }

  declaration({ first, body, end }: Statement, property: string, global: boolean): void {
    const custom = this.kinds.includes("dashed") && dashedNameAt(this.tokens, first);
    if (custom) addName(this.site("dashed", global), custom);
    for (const kind of this.kinds) this.readers[kind].declaration(this.site(kind, global), property, [body, end]);
  }

  /** The value of a `@value` or a line of `:export`, which belongs to no property. */
  exportedValue(value: Range): void {
    for (const kind of this.kinds) this.readers[kind].declaration(this.site(kind, true), "", value);
  }
}
