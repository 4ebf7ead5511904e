import { applyEdits, findTemplateExpressions, MAX_REPORTS, refuseTooManyUrls } from "@loadwright/loader-kit";
import { singleUrl, srcsetUrls, visitHtml } from "@loadwright/loader-kit";
import type { HtmlAttribute, HtmlTag, HtmlUrl, TextError, TextRange } from "@loadwright/loader-kit";
import type { Sources } from "../options.ts";
import { cssUrls } from "./css-urls.ts";
import { holdsCss, sourceRules, urlSyntaxOf, type UrlSyntax } from "./source-rules.ts";

export interface FoundUrl extends HtmlUrl {
  /** The name of the attribute that holds it. Empty in the text of an element. */
  attribute: string;
}

export interface FindOptions extends Pick<Sources, "list" | "scriptingEnabled"> {
  resourcePath: string;
  isBundled: (url: FoundUrl) => boolean;
}

const IGNORE_COMMENT = /webpackIgnore:\s*(true|false)/;
/** Fills template expressions, so that their spaces and commas split nothing. */
const MASK = "\0";

function taskIcon(html: string, attribute: HtmlAttribute): HtmlUrl[] {
  const { start, end } = attribute.valueRange;
  const match = /(?:^|;)\s*icon-uri\s*=([^;]*)/i.exec(html.slice(start, end));
  if (!match) return [];
  const to = start + match.index + match[0].length;
  return [singleUrl(html, attribute, { start: to - match[1]!.length, end: to })];
}

/** Both lists are in the order of the text. */
function doubtUrlsInside(ranges: readonly TextRange[], urls: readonly HtmlUrl[]): void {
  let next = 0;
  for (const url of urls) {
    while (next < ranges.length && ranges[next]!.end <= url.start) next++;
    if (next < ranges.length && ranges[next]!.start < url.end) url.isDoubtful = true;
  }
}

/** The URLs to bundle, in the order of the text, and the faults met on the way. */
export function findUrls(html: string, options: FindOptions): { urls: FoundUrl[]; faults: TextError[] } {
  const { list, scriptingEnabled, resourcePath, isBundled } = options;
  const rules = sourceRules(list);
  // Tags between `<%` and `%>` may be the page's own, or the text of a script that writes them.
  const candidates = findTemplateExpressions(html);
  const expressions = candidates.filter(({ holdsMarkup }) => !holdsMarkup);
  const masks = expressions.map(({ start, end }) => ({ start, end, text: MASK.repeat(end - start) }));
  const masked = applyEdits(html, masks);
  const urls: FoundUrl[] = [];
  const faults: TextError[] = [];

  function faultListener({ start, end }: TextRange): (fault: TextError) => void {
    const isTemplated = masked.slice(start, end).includes(MASK);
    return (fault) => {
      if (!isTemplated && faults.length < MAX_REPORTS) faults.push(fault);
    };
  }

  function urlsIn(attribute: HtmlAttribute, syntax: UrlSyntax): HtmlUrl[] {
    if (syntax === "src") return [singleUrl(masked, attribute)];
    if (syntax === "task") return taskIcon(masked, attribute);
    if (syntax === "srcset") return srcsetUrls(masked, attribute, faultListener(attribute));
    return cssUrls(masked, { ...attribute.valueRange, isAttribute: true }, faultListener(attribute));
  }

  function add(places: readonly HtmlUrl[], attribute: string): void {
    for (const place of places) {
      const found = Object.assign(place, { attribute });
      // An expression in the fragment does not change which file is meant: `icons.svg#{{ name }}`.
      if (!masked.slice(place.start, place.end).includes(MASK) && isBundled(found)) urls.push(found);
    }
    refuseTooManyUrls(urls);
  }

  let ignoreNext = false;
  let sheet: HtmlTag | undefined;
  visitHtml(html, { expressions, scriptingEnabled }, (token) => {
    if (token.type === "tag") {
      for (const attribute of ignoreNext ? [] : token.attributes) {
        const syntax = urlSyntaxOf(rules, token, attribute, resourcePath);
        if (syntax) add(urlsIn(attribute, syntax), attribute.name);
      }
      sheet = !ignoreNext && holdsCss(rules, token, resourcePath) ? token : undefined;
      ignoreNext = false;
    } else if (token.type === "comment") {
      const setting = IGNORE_COMMENT.exec(token.text);
      if (setting) ignoreNext = setting[1] === "true";
    } else if (token.name === sheet?.name) {
      const text = { start: sheet.end, end: token.start, isAttribute: false };
      add(cssUrls(masked, text, faultListener(text)), "");
      sheet = undefined;
    }
  });
  const doubtful = candidates.filter(({ holdsMarkup }) => holdsMarkup);
  doubtUrlsInside(doubtful, urls);
  return { urls, faults };
}
