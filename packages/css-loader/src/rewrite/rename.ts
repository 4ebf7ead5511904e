import { escapeName, hexEscape, type Edit } from "@loadwright/loader-kit";
import type { Namer } from "../resolve/local-ident.ts";
import type { NameCollector, NameUse } from "../scan/modules/name-collector.ts";

export interface Renaming {
  edits: Edit[];
  /** Each local name's generated name and first use. */
  generated: Map<string, { name: string; firstUse: NameUse }>;
}

/** No identifier starts with a digit, or with a dash and a digit. */
const withValidStart = (text: string): string => text.replace(/^\d/, hexEscape).replace(/^-(?=\d|$)/, "\\-");

/** Keeps the author's spelling of the local name inside the generated one. */
function spell(pieces: readonly string[], spelling: string): string {
  // `\31` followed by a hash would swallow the hash's first digits.
  const closed =
    spelling.includes("\\") && /(?<!\\)(?:\\\\)*\\[\da-f]{1,6}$/i.test(spelling) ? `${spelling} ` : spelling;
  return withValidStart(pieces.map(escapeName).join(closed));
}

/** Generates each name once, however often it is used. */
export function renameLocals(source: string, { uses }: NameCollector, namer: Namer): Renaming {
  const generated = new Map<string, { name: string; firstUse: NameUse; pieces: string[]; text: string }>();
  const edits = uses.map((use) => {
    let entry = generated.get(use.name);
    if (!entry) {
      const marker = source[use.start - 1];
      const pieces = namer.piecesFor(use.name, marker === "." ? "class" : marker === "#" ? "id" : undefined);
      entry = { name: pieces.join(use.name), firstUse: use, pieces, text: spell(pieces, use.spelling) };
      generated.set(use.name, entry);
    }
    const text = use.spelling === entry.firstUse.spelling ? entry.text : spell(entry.pieces, use.spelling);
    return { start: use.start, end: use.end, text };
  });
  return { edits, generated };
}
