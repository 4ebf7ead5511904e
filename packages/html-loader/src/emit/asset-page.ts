import { contentHash, literalAssetName, withNulEscapes, type LoaderContext } from "@loadwright/loader-kit";
import { outputName, urlPrefixIn } from "./output-name.ts";
import { DRAFT_FRAGMENT, linkedPages, withPageUrls } from "./page-links.ts";
import { runModule, withUrlPrefix } from "./run-module.ts";

interface Draft {
  html: string;
  links: string[];
}

async function htmlOf(loader: LoaderContext, resource: string): Promise<string> {
  return String(await runModule(loader, loader.loaders.slice(loader.loaderIndex), resource));
}

/** The drafts of a page and of all that its links lead to. */
async function draftsFrom(loader: LoaderContext, first: string): Promise<Map<string, Draft>> {
  const drafts = new Map<string, Draft>();
  const pages = new Set([first]);
  for (const resource of pages) {
    const html = await htmlOf(loader, resource + DRAFT_FRAGMENT);
    const links = linkedPages(loader, html);
    drafts.set(resource, { html, links });
    for (const link of links) pages.add(link);
  }
  return drafts;
}

function hasCircle(drafts: ReadonlyMap<string, Draft>): boolean {
  const waiting = new Map(drafts);
  for (let before = Infinity; waiting.size < before;) {
    before = waiting.size;
    for (const [page, { links }] of waiting) if (!links.some((link) => waiting.has(link))) waiting.delete(page);
  }
  return waiting.size > 0;
}

/** No page in a circle can be named by the hash of its finished text, so all are named by the drafts of all. */
function emitTogether(loader: LoaderContext, drafts: ReadonlyMap<string, Draft>): Map<string, string> {
  const texts = Array.from(drafts.values(), ({ html }) => html);
  const everything = contentHash(loader, Buffer.from(texts.sort().join("\0")), "sha256");
  const names = new Map(Array.from(drafts, ([page, { html }]) => [page, outputName(loader, page, everything + html)]));
  const linked = new Set([...drafts.values()].flatMap(({ links }) => links));
  const finished = new Map<string, string>();
  for (const [page, { html }] of drafts) {
    const prefix = urlPrefixIn(loader, page);
    const urlOf = (link: string): string => prefix + encodeURI(names.get(link)!).replaceAll("'", "%27");
    finished.set(page, withPageUrls(loader, withUrlPrefix(html, prefix), urlOf));
    if (linked.has(page)) loader.emitFile(literalAssetName(loader, names.get(page)!), finished.get(page)!);
  }
  return finished;
}

/** The finished HTML, for an asset module: builds the file as JavaScript and runs that at build time. */
export async function renderPage(loader: LoaderContext): Promise<string> {
  const page = withNulEscapes(loader.resource);
  const drafts = await draftsFrom(loader, page);
  if (hasCircle(drafts)) return emitTogether(loader, drafts).get(page)!;
  const html = drafts.size === 1 ? drafts.get(page)!.html : await htmlOf(loader, page);
  return withUrlPrefix(html, urlPrefixIn(loader, page));
}
