import { unescape } from "node:querystring";
import { diagnosticAtOffset, findHtmlAsset, isFileUrl, linkHtmlAssets, readHtmlUrl } from "@loadwright/loader-kit";
import { applyEdits, MAX_REPORTS, scanHtml, singleUrl, srcsetUrls, type Diagnostic } from "@loadwright/loader-kit";
import type { HtmlTag, HtmlUrl, LinkedHtml, LoaderContext, OnMissing, SourceMap } from "@loadwright/loader-kit";
import { leadsAstray, namesPlainImage } from "./untrusted-images.ts";

interface Markdown {
  source: string;
  map: SourceMap | undefined;
}

const URL_ATTRIBUTES = new Set(["img src", "source src", "video src", "video poster", "audio src", "track src"]);
const SRCSET_ATTRIBUTES = new Set(["img srcset", "source srcset"]);

function tagsIn(html: string): HtmlTag[] {
  return scanHtml(html).filter((token) => token.type === "tag");
}

function mediaUrls(html: string, { name, attributes }: HtmlTag): HtmlUrl[] {
  return attributes.flatMap((attribute) => {
    const key = `${name} ${attribute.name}`;
    if (URL_ATTRIBUTES.has(key)) return [singleUrl(html, attribute)];
    return SRCSET_ATTRIBUTES.has(key) ? srcsetUrls(html, attribute) : [];
  });
}

function fileUrls(html: string): HtmlUrl[] {
  if (!/<(?:img|source|video|audio|track)/i.test(html)) return [];
  const places = tagsIn(html).flatMap((tag) => mediaUrls(html, tag));
  return places.filter((place) => isFileUrl(readHtmlUrl(html, place).url));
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
  urls: readonly string[],
  onMissing: OnMissing,
): Promise<Set<string>> {
  const refused = new Set<string>();
  let warnings = onMissing === "ignore" ? 0 : MAX_REPORTS;
  for (const url of new Set(urls)) {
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
  const urlAt = (place: HtmlUrl): string => readHtmlUrl(html, place).url;
  const places = fileUrls(html).filter((place) => !/^(?:\/|file:)/i.test(urlAt(place)));
  const refused = await refusedUrls(loader, input, untrusted ? places.map(urlAt) : [], onMissing);
  const allowed = places.filter((place) => !refused.has(urlAt(place)));
  return linkHtmlAssets(loader, html, allowed, {
    onMissing,
    describe: (place, reason) => describeUrl(loader, input, urlAt(place), reason),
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
  const urlAt = (place: HtmlUrl): string => readHtmlUrl(html, place).url;
  const refused = await refusedUrls(loader, input, fileUrls(html).map(urlAt), onMissing);
  if (refused.size === 0) return html;
  const tags = tagsIn(html).filter((tag) => mediaUrls(html, tag).some((place) => refused.has(urlAt(place))));
  const marks = tags.map(({ start }) => ({ start, end: start, text: "<!-- webpackIgnore: true -->" }));
  return applyEdits(html, marks);
}
