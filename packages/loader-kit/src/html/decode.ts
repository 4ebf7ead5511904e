import { isUtf8 } from "node:buffer";
import type { LoaderContext } from "../host/loader-context.ts";
import { decodeText } from "../loader/decode.ts";
import { applyEdits } from "../text/source-maps.ts";
import { attributeValue, scanHtml } from "./scan.ts";
import type { TextRange } from "./template-expressions.ts";

/** Browsers look no further for the declaration. */
const DECLARATION_WINDOW = 1024;

function findCharset(html: string): TextRange | undefined {
  for (const tag of scanHtml(html.slice(0, DECLARATION_WINDOW))) {
    if (tag.type !== "tag" || tag.name !== "meta") continue;
    for (const { name, valueRange } of tag.attributes) {
      if (name === "charset" && valueRange.end > valueRange.start) return valueRange;
      if (name !== "content" || attributeValue(tag, "http-equiv")?.toLowerCase() !== "content-type") continue;
      const match = /(charset\s*=\s*["']?)([\w:.-]+)/i.exec(html.slice(valueRange.start, valueRange.end));
      if (!match) continue;
      const end = valueRange.start + match.index + match[0].length;
      return { start: end - match[2]!.length, end };
    }
  }
  return undefined;
}

function declaredCharset(bytes: Buffer): string | undefined {
  const head = bytes.toString("latin1", 0, DECLARATION_WINDOW);
  const range = findCharset(head);
  return range && head.slice(range.start, range.end);
}

/** The tokenizer takes some dozen bytes of memory for each character of one long word. */
const MAX_HTML_BYTES = 16 * 2 ** 20;

/** Reads HTML as UTF-8 where it is that, and otherwise by its byte-order mark or `<meta charset>`. */
export function decodeHtml(loader: LoaderContext, content: Buffer | string): string {
  const decoding = { maxBytes: MAX_HTML_BYTES, remedy: "declare it with <meta charset>" };
  if (typeof content === "string" || isUtf8(content)) return decodeText(loader, content, decoding);
  const html = decodeText(loader, content, { ...decoding, declared: declaredCharset });
  // Whatever is emitted from here on is UTF-8, and must say so.
  const range = findCharset(html);
  return range ? applyEdits(html, [{ ...range, text: "utf-8" }]) : html;
}
