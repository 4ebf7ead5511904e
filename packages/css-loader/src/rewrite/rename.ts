import { escapeName, hexEscape, type Edit } from "@loadwright/loader-kit";
import type { Namer } from "../resolve/local-ident.ts";
import type { NameCollector, NameUse, ScopeKind } from "../scan/modules/name-collector.ts";

export interface Renaming {
  edits: Edit[];
  /** Each local name's generated name and first use. */
  generated: Map<string, { name: string; firstUse: NameUse }>;
}

/** No identifier starts with a digit, or with a dash and a digit. */
function withValidStart(text: string): string {
  if (!/^(?:-?\d|-$)/.test(text)) return text;
  return text[0] === "-" ? `\\${text}` : hexEscape(text[0]!) + text.slice(1);
}

/** Keeps the author's spelling of the local name inside the generated one. */
function spell(pieces: readonly string[], spelling: string): string {
  // `\31` followed by a hash would swallow the hash's first digits.
  const closed =
    spelling.includes("\\") && /(?<!\\)(?:\\\\)*\\[\da-f]{1,6}$/i.test(spelling) ? `${spelling} ` : spelling;
  return withValidStart(pieces.map(escapeName).join(closed));
}

interface GeneratedName {
  name: string;
  /** Its text in the CSS, given how the local name was spelt there. */
  spell: (spelling: string) => string;
}

function generate(namer: Namer, name: string, marker: string | undefined): GeneratedName {
  const pieces = namer.piecesFor(name, marker === "." ? "class" : marker === "#" ? "id" : undefined);
  return { name: pieces.join(name), spell: (spelling) => spell(pieces, spelling) };
}

/** Such a name has to do without escapes in `grid-template-areas`, and where JavaScript or another file puts it into CSS. */
function generateScoped(namer: Namer, local: string, kind: ScopeKind): GeneratedName {
  const dashes = kind === "dashed" ? "--" : "";
  const bare = local.slice(dashes.length);
  const pieces = namer.piecesFor(bare).map((piece) => piece.replace(/[^\w\u0080-\uffff-]/g, "_"));
  const name = dashes + pieces.join(bare);
  return { name, spell: () => withValidStart(escapeName(name)) };
}

/** Generates each name once, however often it is used. */
export function renameLocals(source: string, { uses, scoped }: NameCollector, namer: Namer): Renaming {
  const generated = new Map<string, GeneratedName & { firstUse: NameUse; text: string }>();
  const edits = uses.map((use) => {
    let entry = generated.get(use.name);
    if (!entry) {
      const kind = scoped.get(use.name);
      const made = kind ? generateScoped(namer, use.name, kind) : generate(namer, use.name, source[use.start - 1]);
      entry = { name: made.name, spell: made.spell, firstUse: use, text: made.spell(use.spelling) };
      generated.set(use.name, entry);
    }
    const text = use.spelling === entry.firstUse.spelling ? entry.text : entry.spell(use.spelling);
    return { start: use.start, end: use.end, text };
  });
  return { edits, generated };
}
