import { unescape } from "node:querystring";
import { diagnosticAtOffset, findHtmlAsset, isFileUrl, linkHtmlAssets, readHtmlUrl } from "@loadwright/loader-kit";
import { scanHtml, singleUrl, srcsetUrls } from "@loadwright/loader-kit";
import type { HtmlUrl, LinkedHtml, LoaderContext, OnMissing, SourceMap } from "@loadwright/loader-kit";

const URL_ATTRIBUTES = new Set(["img src", "source src", "video src", "video poster", "audio src", "track src"]);
const SRCSET_ATTRIBUTES = new Set(["img srcset", "source srcset"]);
const PLAIN_IMAGE = /^[^!?]*\.(?:a?png|avif|bmp|gif|ico|jpe?g|jxl|svg|webp)$/i;

function mediaUrls(html: string): HtmlUrl[] {
  const tags = scanHtml(html).filter((token) => token.type === "tag");
  return tags.flatMap(({ name, attributes }) =>
    attributes.flatMap((attribute) => {
      const key = `${name} ${attribute.name}`;
      if (URL_ATTRIBUTES.has(key)) return [singleUrl(html, attribute)];
      return SRCSET_ATTRIBUTES.has(key) ? srcsetUrls(html, attribute) : [];
    }),
  );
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

/** Bundles the images that the rendered HTML refers to by a relative URL. */
export function linkImages(
  loader: LoaderContext,
  input: { source: string; map: SourceMap | undefined },
  html: string,
  { onMissing, untrusted }: { onMissing: OnMissing; untrusted: boolean },
): Promise<LinkedHtml> {
  const urls = mediaUrls(html).filter((place) => {
    const { url } = readHtmlUrl(html, place);
    if (!isFileUrl(url) || /^(?:\/|file:)/i.test(url)) return false;
    // Other people's text must not publish `../.env`, nor choose loaders by a `!` or a query.
    return !untrusted || PLAIN_IMAGE.test(unescape(url));
  });
  return linkHtmlAssets(loader, html, urls, {
    onMissing,
    describe: (place, reason) =>
      diagnosticAtOffset(loader, input, offsetOfUrl(input.source, readHtmlUrl(html, place).url), reason),
    // marked writes a backslash as `%5C`.
    find: (url) => findHtmlAsset(loader, url.replaceAll("%5C", "/")),
  });
}
