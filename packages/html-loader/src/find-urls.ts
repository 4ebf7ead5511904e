import { applyEdits, decodeHtmlText, findTemplateExpressions, isFileUrl, readHtmlUrl } from "@loadwright/loader-kit";
import {
  scanHtml,
  singleUrl,
  srcsetUrls,
  type HtmlAttribute,
  type HtmlUrl,
  type TextError,
} from "@loadwright/loader-kit";
import { MAX_REPORTS } from "@loadwright/loader-kit";
import type { Sources } from "./options.ts";
import { sourceRules, urlSyntaxOf, type UrlSyntax } from "./source-rules.ts";

export interface FindOptions extends Sources {
  resourcePath: string;
  /** The bundler fetches `http:` and `https:` URLs. */
  bundlesHttp: boolean;
}

const IGNORE_COMMENT = /webpackIgnore:\s*(true|false)/;
/** Fills template expressions, so that their spaces and commas split nothing. */
const MASK = "\0";

export function isHttpUrl(url: string): boolean {
  return /^https?:\/\//i.test(url);
}

function taskIcon(html: string, attribute: HtmlAttribute): HtmlUrl[] {
  const { start, end } = attribute.valueRange;
  const match = /(?:^|;)\s*icon-uri\s*=([^;]*)/i.exec(html.slice(start, end));
  if (!match) return [];
  const to = start + match.index + match[0].length;
  return [singleUrl(html, attribute, { start: to - match[1]!.length, end: to })];
}

/** The URLs to bundle, in the order of the text, and the faults met on the way. */
export function findUrls(html: string, options: FindOptions): { urls: HtmlUrl[]; faults: TextError[] } {
  const { list, urlFilter, scriptingEnabled, resourcePath, bundlesHttp } = options;
  const rules = sourceRules(list);
  const expressions = findTemplateExpressions(html);
  const masks = expressions.map(({ start, end }) => ({ start, end, text: MASK.repeat(end - start) }));
  const masked = applyEdits(html, masks);
  const urls: HtmlUrl[] = [];
  const faults: TextError[] = [];

  function urlsIn(attribute: HtmlAttribute, syntax: UrlSyntax): HtmlUrl[] {
    if (syntax === "src") return [singleUrl(masked, attribute)];
    if (syntax === "task") return taskIcon(masked, attribute);
    const isTemplated = masked.slice(attribute.start, attribute.end).includes(MASK);
    return srcsetUrls(masked, attribute, isTemplated ? undefined : (fault) => faults.push(fault));
  }

  function isWanted(place: HtmlUrl): boolean {
    // An expression in the fragment does not change which file is meant: `icons.svg#{{ name }}`.
    const { end } = readHtmlUrl(masked, place);
    if (masked.slice(place.start, end).includes(MASK)) return false;
    const { url } = readHtmlUrl(html, place);
    if (!isFileUrl(url) && !(bundlesHttp && isHttpUrl(url))) return false;
    const written = decodeHtmlText(html.slice(place.start, place.end));
    return !urlFilter || Boolean(urlFilter(place.attribute.name, written, resourcePath));
  }

  let ignoreNext = false;
  for (const token of scanHtml(html, { expressions, scriptingEnabled })) {
    if (token.type === "comment") {
      const setting = IGNORE_COMMENT.exec(token.text);
      if (setting) ignoreNext = setting[1] === "true";
      continue;
    }
    for (const attribute of ignoreNext ? [] : token.attributes) {
      const syntax = urlSyntaxOf(rules, token, attribute, resourcePath);
      if (syntax) for (const place of urlsIn(attribute, syntax)) if (isWanted(place)) urls.push(place);
    }
    ignoreNext = false;
  }
  return { urls, faults: faults.slice(0, MAX_REPORTS) };
}
