import { displayPath, type LoaderContext } from "@loadwright/loader-kit";
import type { Blank, Entry, Group, Message } from "./catalogue.ts";
import { argumentDifferences, argumentsOf, type Arguments } from "./icu/arguments.ts";
import type { Part } from "./icu/parts.ts";
import { writtenLanguage } from "./locales.ts";
import { describeAt, type Finding } from "./report.ts";

export interface MergedMessage {
  type: "message";
  parts: Part[];
  /** The locale whose plural rules and formats fit the text. */
  locale: string;
  /** Its own and the fallback's, so that one call fits every language. */
  arguments: Arguments;
}

export type MergedEntry = MergedMessage | Group<MergedMessage>;

export interface Merged {
  messages: Group<MergedMessage>;
  missing: Finding[];
  mismatches: Finding[];
}

type Filled = Exclude<Entry, Blank>;

const SHAPES = { message: "a message", group: "a group of messages", list: "a list" };

/** Lays a catalogue over its fallbacks, and compares each message with the last of them that has it. */
export function mergeCatalogues(loader: LoaderContext, own: Group, fallbacks: readonly Group[]): Merged {
  const missing: Finding[] = [];
  const mismatches: Finding[] = [];
  const { locale } = own.catalogue;
  const layers = [own, ...fallbacks];
  const names = new Map(layers.map(({ catalogue }) => [catalogue, displayPath(loader, catalogue.file)]));
  const inOwnLanguage = new Set(
    [...names.keys()].filter((catalogue) => writtenLanguage(catalogue.locale) === writtenLanguage(locale)),
  );

  function mergeMessage(key: string, message: Message, original: Message, blank: Blank | undefined): MergedMessage {
    const isTranslated = inOwnLanguage.has(message.catalogue);
    if (!isTranslated) {
      const reason = `"${key}" is missing from ${names.get(own.catalogue)}, so the message in ${names.get(message.catalogue)} is used.`;
      missing.push({ at: blank ?? message, reason });
    }
    const differences = argumentDifferences(argumentsOf(message.parts), argumentsOf(original.parts));
    if (differences.length > 0) {
      const hint = message.text.includes("'{") ? " An apostrophe before { makes it text: write two, or ’." : "";
      const reason = `The arguments of "${key}" differ from those in ${names.get(original.catalogue)}: it ${differences.join(", ")}.${hint}`;
      mismatches.push({ at: message, reason });
    }
    return {
      type: "message",
      parts: message.parts,
      locale: isTranslated ? locale : message.catalogue.locale,
      arguments: argumentsOf(original.parts, argumentsOf(message.parts)),
    };
  }

  function mergeGroup(prefix: string, groups: readonly Group[]): Group<MergedMessage> {
    const first = groups[0]!;
    // A list is as long as its translator made it.
    const keys = new Set((first.type === "list" ? [first] : groups).flatMap(({ entries }) => [...entries.keys()]));
    const entries = new Map<string, MergedEntry>();
    for (const key of keys) {
      const candidates = groups.flatMap((group) => group.entries.get(key) ?? []);
      entries.set(key, mergeEntry(prefix + key, candidates));
    }
    return { ...first, entries };
  }

  function mergeEntry(key: string, candidates: readonly Entry[]): MergedEntry {
    const filled = candidates.filter((entry): entry is Filled => entry.type !== "blank");
    const [first] = filled;
    if (!first) throw describeAt(loader, candidates[0]!, `"${key}" has no message. Write one, or "" for an empty one.`);
    const unlike = filled.findLast(({ type }) => type !== first.type);
    if (unlike) {
      const reason = `"${key}" is ${SHAPES[first.type]}, but in ${names.get(unlike.catalogue)} it is ${SHAPES[unlike.type]}.`;
      mismatches.push({ at: first, reason });
    }
    const alike = filled.filter(({ type }) => type === first.type);
    if (first.type !== "message") return mergeGroup(`${key}.`, alike as Group[]);
    return mergeMessage(
      key,
      first,
      alike.at(-1) as Message,
      candidates.find((entry) => entry.type === "blank"),
    );
  }

  return { messages: mergeGroup("", layers), missing, mismatches };
}
