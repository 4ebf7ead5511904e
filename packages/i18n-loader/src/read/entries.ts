import { TextError } from "@loadwright/loader-kit";
import type { Catalogue, Entry, Group } from "../catalogue.ts";
import type { Part } from "../icu/parts.ts";
import { MAX_CHARACTERS, MAX_DEPTH, MAX_KEYS, MAX_PLACEHOLDERS, MAX_PLACEHOLDERS_IN_MESSAGE } from "../limits.ts";
import { canonicalLocale } from "../locales.ts";
import { tooDeep, type Member, type Value } from "./tree.ts";

/** Quotes, escapes and indentation make the file's text differ from the message, but both have the same braces. */
function offsetInWritten(written: string, message: string, offset: number): number {
  const braces = [...message.slice(0, offset + 1).matchAll(/[{}]/g)];
  const twin = [...written.matchAll(/[{}]/g)][braces.length - 1];
  if (!twin) return 0;
  const sinceBrace = message.slice(braces.at(-1)!.index, offset);
  return twin.index + (written.startsWith(sinceBrace, twin.index) ? sinceBrace.length : 0);
}

/** Rails and Symfony tools put everything under one key, the locale. */
function withoutLocaleKey(root: Value, locale: string): Value {
  if (root.type !== "group" || root.members.size !== 1) return root;
  const [key, { value }] = [...root.members][0]!;
  return canonicalLocale(key) === locale && value.type !== "text" ? value : root;
}

function refuseOver(limit: number, count: number, what: string, offset: number): void {
  if (count > limit) throw new TextError(`There are more than ${limit} ${what}, which is the limit. Split it.`, offset);
}

/** Expands aliases, within the limits, and parses each message. */
export function entriesOf(catalogue: Catalogue, tree: Value, parseMessage: (text: string) => Part[]): Group {
  let [keys, characters, placeholders] = [0, 0, 0];

  function entryOf(key: string, { offset, value }: Member, depth: number): Entry {
    characters += key.length + (value.type === "text" ? value.text.length : 0);
    refuseOver(MAX_KEYS, keys++, "keys in this catalogue", offset);
    refuseOver(MAX_CHARACTERS, characters, "characters in this catalogue", offset);
    if (value.type === "blank") return { type: "blank", catalogue, offset };
    if (value.type !== "text") {
      if (depth > MAX_DEPTH) throw tooDeep(offset);
      const entries = new Map<string, Entry>();
      for (const [name, member] of value.members) entries.set(name, entryOf(name, member, depth + 1));
      return { type: value.type, catalogue, offset, entries };
    }

    const { text, start, end } = value;
    const inMessage = text.match(/[{#]/g)?.length ?? 0;
    refuseOver(MAX_PLACEHOLDERS_IN_MESSAGE, inMessage, "placeholders in this message", offset);
    refuseOver(MAX_PLACEHOLDERS, (placeholders += inMessage), "placeholders in this catalogue", offset);
    try {
      return { type: "message", catalogue, offset, text, parts: parseMessage(text) };
    } catch (error) {
      if (!(error instanceof TextError)) throw error;
      const at = start + offsetInWritten(catalogue.source.slice(start, end), text, error.offset);
      throw new TextError(`In the message ${JSON.stringify(key)}: ${error.message}`, at);
    }
  }

  const root = entryOf("", { offset: 0, value: withoutLocaleKey(tree, catalogue.locale) }, 0);
  if (root.type === "blank") return { ...root, type: "group", entries: new Map() };
  if (root.type === "group") return root;
  throw new TextError('A catalogue maps keys to messages, as in { "hello": "Hello, {name}" }, and this does not.', 0);
}
