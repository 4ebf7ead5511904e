// Illustrator declares entities in the DOCTYPE. A page has no such DOCTYPE, so they are written out.
import { applyEdits, type Edit } from "@loadwright/loader-kit";
import { MAX_BYTES } from "./limits.ts";

/** Throws, or else the reading goes on as well as it can. */
export type OnFault = (reason: string, offset: number) => void;

type Entities = Map<string, string>;
type Expand = (text: string, offset: number) => string;

const PROLOG_ITEM = /\s*(<\?|<!--|<!doctype)/iy;
const TOKEN = /<!--|["'<>]/g;
const ENTITY_HEAD = /^<!ENTITY\s+([^\s%]+)\s+$/;
const MAX_ENTITY_DEPTH = 20;

/** Collects the entities of the DOCTYPE at `start`, and gives its end. It may hold strings and comments. */
function readDoctype(source: string, start: number, entities: Entities, onFault: OnFault): number {
  let [depth, declaration] = [0, start];
  TOKEN.lastIndex = start;
  for (let match = TOKEN.exec(source); match; match = TOKEN.exec(source)) {
    const { 0: token, index } = match;
    if (token === "<") [depth, declaration] = [depth + 1, index];
    else if (token === ">") {
      if (--depth === 0) return index + 1;
    } else {
      const closer = token === "<!--" ? "-->" : token;
      const end = source.indexOf(closer, index + token.length);
      if (end < 0) break;
      const name = ENTITY_HEAD.exec(source.slice(declaration, index))?.[1];
      if (name !== undefined && !entities.has(name)) entities.set(name, source.slice(index + 1, end));
      declaration = TOKEN.lastIndex = end + closer.length;
    }
  }
  onFault("This DOCTYPE is never closed. Add the missing >.", start);
  return source.indexOf(">", start) + 1;
}

/** A function that writes out the declared entities in a text, within one allowance for the whole file. */
function entityExpander(entities: Entities, onFault: OnFault): Expand {
  let allowance = MAX_BYTES;
  const expand = (text: string, offset: number, depth = 0): string =>
    text.replace(/&([^\s&;]+);/g, (reference, name: string) => {
      const value = entities.get(name);
      if (value === undefined) return reference;
      allowance -= reference.length + value.length;
      if (allowance < 0 || depth > MAX_ENTITY_DEPTH) {
        onFault("The entities here refer to themselves, or grow too large. Write them out.", offset);
      } else if (value.includes("<")) onFault(`The entity ${reference} holds markup. Write it out.`, offset);
      else return expand(value, offset, depth + 1);
      return reference;
    });
  return entities.size > 0 ? expand : (text) => text;
}

/** Puts spaces in the place of the declarations before the first element, which the tokenizer would misread. */
export function readProlog(written: string, onFault: OnFault): { source: string; expand: Expand } {
  const entities: Entities = new Map();
  const blanks: Edit[] = [];
  PROLOG_ITEM.lastIndex = 0;
  for (let match = PROLOG_ITEM.exec(written); match; match = PROLOG_ITEM.exec(written)) {
    const opener = match[1]!;
    const start = PROLOG_ITEM.lastIndex - opener.length;
    const closer = opener === "<!--" ? "-->" : ">";
    const closerAt = written.indexOf(closer, start + opener.length);
    if (closerAt < 0) break;
    const end =
      opener.length > "<!--".length ? readDoctype(written, start, entities, onFault) : closerAt + closer.length;
    if (opener !== "<!--") blanks.push({ start, end, text: " ".repeat(end - start) });
    PROLOG_ITEM.lastIndex = end;
  }
  return { source: applyEdits(written, blanks), expand: entityExpander(entities, onFault) };
}
