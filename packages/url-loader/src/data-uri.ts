import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import path from "node:path";
import {
  Diagnostic,
  displayPath,
  perProcess,
  reportFinding,
  textFromOption,
  type LoaderContext,
} from "@loadwright/loader-kit";
import type { UrlOptions } from "./options.ts";

const require = createRequire(import.meta.url);

/** In production mode, the bundler and its minifier hold many copies of the text. */
const MAX_INLINED_BYTES = { production: 32 * 2 ** 20, development: 128 * 2 ** 20 };

const mediaTypes = perProcess(() => new Map<string, string>());

function mediaTypeOf(file: string): string {
  const extension = path.extname(file);
  let type = mediaTypes().get(extension);
  if (type === undefined) {
    const { contentType } = require("mime-types") as { contentType: (extension: string) => string | false };
    mediaTypes().set(extension, (type = (contentType(extension) || "").replace("; ", ";")));
  }
  return type;
}

/** mini-svg-data-uri makes all quotes single, joins white space and gives colours their names. These would suffer. */
const HARMED_BY_COMPACTING = [
  /^(?=[^]*')(?=[^]*")/, // font-family="'Open Sans'"
  />[^<>]*"/, // <text>"Hello"</text>
  /xml:space|white-space|<script|<pre\b|[^\S \t\r\n]/,
  /(?:href=|url\()["']?#[\da-f]{3,8}\b/i, // href="#f00"
];

function compactSvg(content: Buffer): string | undefined {
  if (!isUtf8(content) || content.includes(0)) return undefined;
  const text = content.toString().replace(/^\ufeff/, "");
  if (HARMED_BY_COMPACTING.some((pattern) => pattern.test(text))) return undefined;
  return (require("mini-svg-data-uri") as (svg: string) => string)(text);
}

/** A URL ends at `#` and loses its tabs and line breaks, which in XML matters only where they part two words. */
function protectText(text: string, mediaType: string): string {
  const lost = /[+/]xml\b/.test(mediaType) ? /#|(?<=[^\s>])[\t\r\n]+(?=[^\s<])/g : /[#\t\r\n]/g;
  return text.replace(lost, encodeURIComponent);
}

export function dataUriOf(loader: LoaderContext, content: Buffer, options: UrlOptions): string {
  const file = loader.resourcePath;
  const most = MAX_INLINED_BYTES[loader.mode === "development" ? "development" : "production"];
  if (content.length > most) {
    const message = `${displayPath(loader, file)} is larger than ${most / 2 ** 20} MB, too large to inline. Set the "limit" option.`;
    reportFinding(loader, "fatal", new Diagnostic(message));
  }
  const mediaType = options.mimetype === true ? mediaTypeOf(file) : options.mimetype || "";
  const encoding = options.encoding === true || options.encoding === "auto" ? "base64" : options.encoding || "";
  const { generator } = options;
  if (generator) return textFromOption("generator", () => generator(content, mediaType, encoding, file));

  const compact = options.encoding === "auto" && mediaType === "image/svg+xml" ? compactSvg(content) : undefined;
  if (compact !== undefined) return compact;
  const text = content.toString(encoding || "utf8");
  return `data:${mediaType}${encoding && `;${encoding}`},${encoding === "base64" ? text : protectText(text, mediaType)}`;
}
