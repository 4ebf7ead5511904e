import { createRequire } from "node:module";
import { unescape } from "node:querystring";
import { Diagnostic, messageOf } from "../messages/diagnostics.ts";
import type { Kind, OptionsSchema } from "./option-schema.ts";

const KEYWORDS = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

/** A query holds only text, so the option's kind decides whether `100` is a number. */
function typedValue(text: string, kind: Kind | undefined): unknown {
  const keyword = KEYWORDS.get(text);
  if (keyword !== undefined && (!kind || kind.accepts(keyword))) return keyword;
  return text.trim() !== "" && kind?.accepts(Number(text)) ? Number(text) : text;
}

function parseJson5(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return (createRequire(import.meta.url)("json5") as typeof import("json5")).parse(text);
  }
}

/** A comma parts two options, unless what follows is no option, as in `additionalData=$c:rgb(1,2,3);`. */
function splitOptions(text: string, { fields, open }: OptionsSchema): string[] {
  const startsOption = (piece: string): boolean => Object.hasOwn(fields, piece.replace(/^[+-]|(?:\[\])?=.*/gs, ""));
  return text.split("&").flatMap((part) => {
    const options: string[] = [];
    for (const piece of part.split(",")) {
      const continuesValue = !open && options.at(-1)?.includes("=") && !startsOption(piece);
      options.push(continuesValue ? `${options.pop()},${piece}` : piece);
    }
    return options.filter(Boolean);
  });
}

/** Reads `?{json5:1}`, and `?flag&-other&name=value&list[]=a`, where a comma may stand for `&`. */
export function parseOptionQuery(query: string, schema: OptionsSchema): unknown {
  const { packageName, fields } = schema;
  const text = query.slice(1);
  if (text.startsWith("{")) {
    try {
      return parseJson5(text);
    } catch (error) {
      throw new Diagnostic(`${packageName}: the options ${text} are not valid JSON: ${messageOf(error)}`);
    }
  }
  const options = new Map<string, unknown>();
  for (const part of splitOptions(text, schema)) {
    const equals = part.indexOf("=");
    if (equals < 0) {
      options.set(unescape(part.replace(/^[+-]/, "")), !part.startsWith("-"));
      continue;
    }
    const [name, value] = [unescape(part.slice(0, equals)), unescape(part.slice(equals + 1))];
    if (name.endsWith("[]")) {
      const earlier = options.get(name.slice(0, -2));
      options.set(name.slice(0, -2), [...(Array.isArray(earlier) ? (earlier as unknown[]) : []), value]);
    } else options.set(name, typedValue(value, fields[name]?.kind));
  }
  return Object.fromEntries(options);
}
