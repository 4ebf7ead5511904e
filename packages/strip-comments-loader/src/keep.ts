import { callOption } from "@loadwright/loader-kit";
import type { Comment } from "./comment.ts";
import type { Options } from "./options.ts";

/** Each is tried on a comment with its delimiters. */
const KEPT_BY_DEFAULT = [
  // Shebangs and licences
  /^(?:#!|\/[*/]!|<!--!)|@(?:licen[cs]e|preserve|copyright|cc_on)\b|SPDX-License-Identifier:/i,
  /\bcopyright\s+(?:\(c\)|©|\d{4})|^[\s/*<!-]*(?:Copyright\b|©|\([cC]\) \d{4})/i,
  // Bundlers and minifiers
  /\b(?:webpack|rspack|turbopack)[A-Z]\w*["']?\s*:|@vite-ignore|[#@]__[A-Z_]+__|\b(?:htmlmin:|clean-css )ignore/,
  /[#@]\s*(?:sourceMappingURL|sourceURL|debugId)=/,
  // Compilers and their plugins
  /@(?:jsx\w*|flow|noflow|ngInject|refresh reset|ts-(?:ignore|expect-error|nocheck|check))\b|^\/\/\/\s*<(?:reference|amd-)/,
  /^\/[*/]\s*(?:istanbul|[cv]8) ignore|^\/\*\s*GraphQL\s*\*\/$/,
  // PostCSS plugins
  /^\/\*\s*(?:autoprefixer(?: grid)?:|rtl:|purgecss |cssmodules-pure-)/,
  // Conditional comments, server-side includes and Knockout's bindings
  /^<!--(?:\[if\s|#[a-z]|\s*\/ko\s*-->|\s*ko\s)|<!\[endif\]\s*-->$/,
];

function withoutDelimiters(comment: string): string {
  if (comment.startsWith("<!--")) return comment.slice(4).replace(/--!?>$/, "");
  return comment.slice(2, comment.startsWith("/*") ? -2 : undefined);
}

export function isKept(source: string, comment: Comment, options: Options, resourcePath: string): boolean {
  const { kind, start, end } = comment;
  const { keep } = options;
  if (!options[kind]) return true;
  const text = source.slice(start, end);
  if (keep === undefined) return KEPT_BY_DEFAULT.some((pattern) => pattern.test(text));
  // Unlike `test`, `search` keeps no state in a global pattern.
  if (keep instanceof RegExp) return text.search(keep) >= 0 || withoutDelimiters(text).search(keep) >= 0;
  return Boolean(callOption("keep", () => keep(text, { kind, resourcePath })));
}
