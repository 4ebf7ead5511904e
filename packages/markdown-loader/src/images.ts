import { unescape } from "node:querystring";
import {
  diagnosticAtOffset,
  findHtmlAsset,
  isFileUrl,
  linkHtmlAssets,
  refuseTooManyUrls,
} from "@loadwright/loader-kit";
import { applyEdits, MAX_REPORTS, singleUrl, srcsetUrls, visitHtml, type Diagnostic } from "@loadwright/loader-kit";
import type { HtmlAttribute, HtmlUrl, LinkedHtml, LoaderContext, OnMissing, SourceMap } from "@loadwright/loader-kit";
import { leadsAstray, namesPlainImage } from "./untrusted-images.ts";

interface Markdown {
  source: string;
  map: SourceMap | undefined;
}

const URL_ATTRIBUTES = new Set(["img src", "source src", "video src", "video poster", "audio src", "track src"]);
const SRCSET_ATTRIBUTES = new Set(["img srcset", "source srcset"]);

interface MediaUrl extends HtmlUrl {
  tagStart: number;
}

function urlsIn(html: string, tagName: string, attribute: HtmlAttribute): HtmlUrl[] {
  const key = `${tagName} ${attribute.name}`;
  if (URL_ATTRIBUTES.has(key)) return [singleUrl(html, attribute)];
  return SRCSET_ATTRIBUTES.has(key) ? srcsetUrls(html, attribute) : [];
}

function fileUrls(html: string): MediaUrl[] {
  const urls: MediaUrl[] = [];
  if (!/<(?:img|source|video|audio|track)/i.test(html)) return urls;
  visitHtml(html, {}, (token) => {
    if (token.type !== "tag") return;
    for (const place of token.attributes.flatMap((attribute) => urlsIn(html, token.name, attribute))) {
      if (isFileUrl(place.url)) urls.push({ ...place, tagStart: token.start });
    }
    refuseTooManyUrls(urls);
  });
  return urls;
}

/** marked's tokens have no positions, so a URL is looked for in the Markdown, best where a destination starts. */
function offsetOfUrl(markdown: string, url: string): number {
  const spellings = [url, unescape(url)];
  for (const lead of ["](", "](<", "]: ", '="', ""]) {
    const offset = spellings.map((spelling) => markdown.indexOf(lead + spelling)).find((found) => found >= 0);
    if (offset !== undefined) return offset + lead.length;
  }
  return 0;
}

/** marked writes a backslash as `%5C`. */
const withSlashes = (url: string): string => url.replaceAll("%5C", "/");

function describeUrl(loader: LoaderContext, input: Markdown, url: string, reason: string): Diagnostic {
  return diagnosticAtOffset(loader, input, offsetOfUrl(input.source, url), reason);
}

/** Those of the URLs in other people's text that must not be bundled. */
async function refusedUrls(
  loader: LoaderContext,
  input: Markdown,
  places: readonly HtmlUrl[],
  onMissing: OnMissing,
): Promise<Set<string>> {
  const refused = new Set<string>();
  let warnings = onMissing === "ignore" ? 0 : MAX_REPORTS;
  for (const url of new Set(places.map((place) => place.url))) {
    if (!namesPlainImage(url)) refused.add(url);
    else if (await leadsAstray(loader, withSlashes(url))) {
      refused.add(url);
      const reason = `'${url}' does not lead to an image inside the project, so it is not bundled. Put a copy of the image there.`;
      if (warnings-- > 0) loader.emitWarning(describeUrl(loader, input, url, reason));
    }
  }
  return refused;
}

/** Bundles the images that the rendered HTML refers to by a relative URL. */
export async function linkImages(
  loader: LoaderContext,
  input: Markdown,
  html: string,
  { onMissing, untrusted }: { onMissing: OnMissing; untrusted: boolean },
): Promise<LinkedHtml> {
  const places = fileUrls(html).filter((place) => !/^(?:\/|file:)/i.test(place.url));
  const refused = await refusedUrls(loader, input, untrusted ? places : [], onMissing);
  const allowed = places.filter((place) => !refused.has(place.url));
  return linkHtmlAssets(loader, html, allowed, {
    onMissing,
    describe: (place, reason) => describeUrl(loader, input, place.url, reason),
    find: (url) => findHtmlAsset(loader, withSlashes(url)),
  });
}

/** For HTML that is handed on: marks the tags whose files must not be bundled, in the way that html-loader obeys. */
export async function markRefusedImages(
  loader: LoaderContext,
  input: Markdown,
  html: string,
  onMissing: OnMissing,
): Promise<string> {
  const places = fileUrls(html);
  const refused = await refusedUrls(loader, input, places, onMissing);
  const tagStarts = new Set(places.filter(({ url }) => refused.has(url)).map(({ tagStart }) => tagStart));
  const marks = Array.from(tagStarts, (start) => ({ start, end: start, text: "<!-- webpackIgnore: true -->" }));
  return applyEdits(html, marks);
}
