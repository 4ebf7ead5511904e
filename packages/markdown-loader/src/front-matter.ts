import { isObject, MAX_NESTING_DEPTH, messageOf, TextError } from "@loadwright/loader-kit";
import type { Document } from "yaml";

export interface FrontMatter {
  data: Record<string, unknown>;
  /** Where the Markdown starts. */
  bodyStart: number;
}

const MAX_LENGTH = 2 ** 20;
const OPENING_FENCE = /^---[ \t]*(?:\r\n?|\n)/;
const CLOSING_FENCE = /(?<=^|[\r\n])(?:---|\.\.\.)[ \t]*(?:\r\n?|\n|$)/;

/** An alias can make a value contain itself. */
function nestsTooDeeply(value: unknown, depth = 0): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth > MAX_NESTING_DEPTH || Object.values(value).some((child) => nestsTooDeeply(child, depth + 1));
}

/** The parser's own check compares each key with every other. */
function offsetOfRepeatedKey({ isScalar, visit }: typeof import("yaml"), document: Document): number | undefined {
  let offset: number | undefined;
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) offset ??= key.range?.[0];
        seen.add(key.value);
      }
    },
  });
  return offset;
}

export async function readFrontMatter(source: string): Promise<FrontMatter> {
  const none = { data: {}, bodyStart: 0 };
  const start = OPENING_FENCE.exec(source)?.[0].length;
  const closing = start === undefined ? null : CLOSING_FENCE.exec(source.slice(start));
  if (start === undefined || !closing) return none;
  const bodyStart = start + closing.index + closing[0].length;
  // YAML's parser does not take a lone CR for a line break.
  const text = source.slice(start, start + closing.index).replace(/\r(?!\n)/g, "\n");
  if (text.trim() === "") return { data: {}, bodyStart };

  if (text.length > MAX_LENGTH) {
    throw new TextError(
      `The front matter is larger than ${MAX_LENGTH / 2 ** 20} MB, the limit. Move its data to a file.`,
      0,
    );
  }

  const yaml = await import("yaml");
  const { isMap, parseDocument } = yaml;
  const document = parseDocument(text, {
    merge: true,
    prettyErrors: false,
    resolveKnownTags: false,
    logLevel: "error",
    uniqueKeys: false,
  });
  const [error] = document.errors;
  // Two rules with prose between them are Markdown.
  const startsBlank = /^[ \t]*\r?\n/.test(text);
  if (error ? startsBlank && !isMap(document.contents) : !isMap(document.contents)) return none;
  const fault = (reason: string, offset = 0): TextError =>
    new TextError(`The front matter is not valid YAML: ${reason}`, start + Math.min(offset, text.trimEnd().length));
  if (error) throw fault(error.message, error.pos[0]);
  const repeatedAt = offsetOfRepeatedKey(yaml, document);
  if (repeatedAt !== undefined) throw fault("Map keys must be unique", repeatedAt);

  let data: unknown;
  try {
    data = document.toJS();
  } catch (failure) {
    const alias = /: (\S+)$/.exec(messageOf(failure))?.[1];
    throw fault(messageOf(failure), alias ? Math.max(0, text.indexOf(`*${alias}`)) : 0);
  }
  if (nestsTooDeeply(data)) throw fault(`it contains itself, or nests deeper than ${MAX_NESTING_DEPTH} levels.`);
  return isObject(data) ? { data, bodyStart } : none;
}
