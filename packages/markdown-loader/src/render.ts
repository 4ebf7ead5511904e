import { decodeHtmlText, messageOf, TextError } from "@loadwright/loader-kit";
import { Hooks, Marked, Tokenizer, type MarkedExtension, type MarkedToken, type Token, type Tokens } from "marked";
import markedAlert from "marked-alert";
import markedFootnote from "marked-footnote";
import { inlineText, Slugger, type TocEntry } from "./headings.ts";
import { isSafeUrl, withBaseUrl } from "./links.ts";
import { smartPunctuation } from "./markup.ts";
import type { Settings } from "./options.ts";
import { languageOf, ownRenderer, type Annotations } from "./renderer.ts";
import { overridesOf, userRenderer } from "./user-renderer.ts";
import { visitTokens } from "./walk-tokens.ts";

export interface Rendered {
  html: string;
  toc: TocEntry[];
}

/** With these two tokenizers finding nothing, raw HTML is text like any other. */
const NO_RAW_HTML: MarkedExtension = { tokenizer: { html: () => undefined, tag: () => undefined } };

export function isUntrusted({ rawHtml, sanitize }: Settings): boolean {
  return rawHtml === "escape" || sanitize;
}

function sanitizerOf({ rawHtml, sanitize, sanitizer }: Settings): Settings["sanitizer"] {
  return sanitize && rawHtml !== "escape" ? sanitizer : undefined;
}

/** Later plugins take precedence. */
function pluginsFor(markdown: string, settings: Settings, annotations: Annotations): MarkedExtension[] {
  const { gfm, breaks, pedantic, extensions, renderer, tokenizer, hooks, walkTokens } = settings;
  const plugins: MarkedExtension[] = [{ gfm, breaks, pedantic, renderer: ownRenderer(settings, annotations) }];
  const isGitHub = gfm && !pedantic;
  if (isGitHub) plugins.push(markedAlert());
  for (const entry of extensions ?? []) plugins.push("name" in entry ? { extensions: [entry] } : entry);
  if (renderer) plugins.push({ renderer: userRenderer(renderer, settings, annotations.highlighted) });
  if (tokenizer) plugins.push({ tokenizer: overridesOf(tokenizer, Tokenizer) });
  if (hooks) plugins.push({ hooks: overridesOf(hooks, Hooks) });
  if (walkTokens) plugins.push({ walkTokens });
  // It must see the first block before any other extension does. Its own label would hold the note's name unescaped.
  if (isGitHub && markdown.includes("[^")) plugins.push(markedFootnote({ backRefLabel: "Back to reference" }));
  if (isUntrusted(settings) && !sanitizerOf(settings)) plugins.push(NO_RAW_HTML);
  return plugins;
}

function reviseLink(token: Tokens.Link | Tokens.Image, settings: Settings): void {
  if (isUntrusted(settings) && !isSafeUrl(token.href, token.type === "image")) Object.assign(token, { type: "text" });
  else if (settings.baseUrl) token.href = withBaseUrl(token.href, settings.baseUrl);
}

async function highlightBlock(
  token: Tokens.Code,
  markdown: string,
  { highlight }: Settings,
): Promise<string | undefined> {
  try {
    const html = await highlight?.(token.text, languageOf(token.lang));
    // Code that comes back as it went in has not been escaped.
    return typeof html === "string" && html !== token.text ? html : undefined;
  } catch (error) {
    const places = [token.raw, token.raw.split("\n", 1)[0]!].map((text) => markdown.indexOf(text));
    const offset = places.find((place) => place >= 0) ?? 0;
    throw new TextError(`The "highlight" function failed on this code block: ${messageOf(error)}`, offset);
  }
}

/** Plugins keep state, so each file gets its own instance of marked. */
export async function renderMarkdown(markdown: string, settings: Settings): Promise<Rendered> {
  const annotations: Annotations = { ids: new Map(), highlighted: new Map() };
  const toc: TocEntry[] = [];
  const slugger = new Slugger();
  const sanitizer = sanitizerOf(settings);
  const codeBlocks: Tokens.Code[] = [];

  function annotate(token: MarkedToken): void {
    if (token.type === "link" || token.type === "image") reviseLink(token, settings);
    else if (token.type === "code") codeBlocks.push(token);
    else if (token.type === "html" && sanitizer) token.text = sanitizer(token.text);
    else if (token.type === "text" && settings.smartypants && !token.escaped) token.text = smartPunctuation(token.text);
    else if (token.type === "heading") {
      const text = inlineText(token.tokens);
      const id = settings.headerIds ? settings.headerPrefix + slugger.slug(text) : "";
      annotations.ids.set(token, id);
      toc.push({ depth: token.depth, text: decodeHtmlText(text).trim(), id });
    }
  }

  // The first hook to be added is the last to run. It runs the plugins' walkers itself, to see their results.
  async function processAllTokens(tokens: Token[]): Promise<Token[]> {
    const pending: unknown[] = [];
    if (walkers) visitTokens(marked, tokens, (token) => pending.push(walkers.call(marked, token)));
    await Promise.all(pending.flat().filter(Boolean));
    const seen = new Set<Token>();
    visitTokens(marked, tokens, (token) => seen.add(token));
    for (const token of seen) annotate(token as MarkedToken);
    for (const block of settings.highlight ? codeBlocks : []) {
      const html = await highlightBlock(block, markdown, settings);
      if (html !== undefined) annotations.highlighted.set(block, html);
    }
    return tokens;
  }

  const marked = new Marked(
    { async: true, hooks: { processAllTokens } },
    ...pluginsFor(markdown, settings, annotations),
  );
  const walkers = marked.defaults.walkTokens;
  marked.setOptions({ walkTokens: null, async: true });
  return { html: await marked.parse(markdown), toc };
}
