import { callOption, TextError } from "@loadwright/loader-kit";
import { Hooks, Marked, Tokenizer, type MarkedExtension, type MarkedToken, type Token, type Tokens } from "marked";
import markedAlert from "marked-alert";
import markedFootnote from "marked-footnote";
import { plainText, slugsOf, type TocEntry } from "./headings.ts";
import { MAX_LINKS_LENGTH, refuseCostlyMarkdown } from "./limits.ts";
import { isSafeUrl, withBaseUrl } from "./links.ts";
import { smartPunctuation } from "./markup.ts";
import type { Highlight, Settings } from "./options.ts";
import { languageOf, ownRenderer, type Annotations } from "./renderer.ts";
import { namingCrashes } from "./user-code.ts";
import { overridesOf, userRenderer } from "./user-renderer.ts";

export interface Rendered {
  html: string;
  toc: TocEntry[];
}

/** With these two tokenizers finding nothing, raw HTML is text like any other. */
const NO_RAW_HTML: MarkedExtension = { tokenizer: { html: () => undefined, tag: () => undefined } };

function childrenOf(marked: Marked, token: Token): Token[] {
  const known = token as MarkedToken;
  if (known.type === "table") return [known.header, ...known.rows].flat().flatMap((cell) => cell.tokens);
  if (known.type === "list") return known.items;
  const fields = marked.defaults.extensions?.childTokens?.[token.type] ?? ["tokens"];
  return fields.flatMap((field) => ((Reflect.get(token, field) ?? []) as unknown[]).flat(Infinity) as Token[]);
}

/** Visits tokens in the order of marked's `walkTokens`, which takes quadratic time because it copies its results. */
function visitTokens(marked: Marked, tokens: readonly Token[], visit: (token: Token) => void): void {
  for (const token of tokens) {
    visit(token);
    visitTokens(marked, childrenOf(marked, token), visit);
  }
}

export function isUntrusted({ rawHtml, sanitize }: Settings): boolean {
  return rawHtml === "escape" || sanitize;
}

function sanitizerOf({ rawHtml, sanitize, sanitizer }: Settings): Settings["sanitizer"] {
  return sanitize && rawHtml !== "escape" ? namingCrashes("sanitizer", sanitizer) : undefined;
}

/** Later plugins take precedence. */
function pluginsFor(markdown: string, settings: Settings, annotations: Annotations): MarkedExtension[] {
  const { gfm, breaks, pedantic, extensions, renderer, tokenizer, hooks, walkTokens } = settings;
  const plugins: MarkedExtension[] = [{ gfm, breaks, pedantic, renderer: ownRenderer(settings, annotations) }];
  const isGitHub = gfm && !pedantic;
  if (isGitHub) plugins.push(markedAlert());
  for (const [index, given] of (extensions || []).entries()) {
    const entry = namingCrashes(`extensions[${index}]`, given);
    plugins.push("name" in entry ? { extensions: [entry] } : entry);
  }
  if (renderer) plugins.push({ renderer: userRenderer(renderer, settings, annotations.highlighted) });
  if (tokenizer) plugins.push({ tokenizer: namingCrashes("tokenizer", overridesOf(tokenizer, Tokenizer)) });
  if (hooks) plugins.push({ hooks: namingCrashes("hooks", overridesOf(hooks, Hooks)) });
  if (walkTokens) plugins.push({ walkTokens: namingCrashes("walkTokens", walkTokens) });
  // It must see the first block before any other extension does. Its own label would hold the note's name unescaped.
  if (isGitHub && markdown.includes("[^")) plugins.push(markedFootnote({ backRefLabel: "Back to reference" }));
  if (isUntrusted(settings) && !sanitizerOf(settings)) plugins.push(NO_RAW_HTML);
  return plugins;
}

function reviseLink(token: Tokens.Link | Tokens.Image, settings: Settings): void {
  if (isUntrusted(settings) && !isSafeUrl(token.href, token.type === "image")) Object.assign(token, { type: "text" });
  else if (settings.baseUrl) token.href = withBaseUrl(token.href, settings.baseUrl);
}

async function highlightBlock({ text, lang }: Tokens.Code, highlight: Highlight): Promise<string | undefined> {
  const html = await callOption("highlight", async () => highlight(text, languageOf(lang)));
  // Code that comes back as it went in has not been escaped.
  return typeof html === "string" && html !== text ? html : undefined;
}

/** Plugins keep state, so each file gets its own instance of marked. */
export async function renderMarkdown(markdown: string, settings: Settings): Promise<Rendered> {
  refuseCostlyMarkdown(markdown);
  const annotations: Annotations = { ids: new Map(), highlighted: new Map() };
  const toc: TocEntry[] = [];
  const headings: Tokens.Heading[] = [];
  const sanitizer = sanitizerOf(settings);
  const codeBlocks: Tokens.Code[] = [];
  let linksLength = 0;

  function annotate(token: MarkedToken): void {
    if (token.type === "link" || token.type === "image") {
      linksLength += token.href.length + (token.title?.length ?? 0);
      if (linksLength > MAX_LINKS_LENGTH) {
        const reason = `The links add up to more than ${MAX_LINKS_LENGTH / 2 ** 20} MB, the limit. Shorten the one that is repeated.`;
        throw new TextError(reason, Math.max(0, markdown.indexOf(token.raw)));
      }
      reviseLink(token, settings);
    } else if (token.type === "code") codeBlocks.push(token);
    else if (token.type === "html" && sanitizer) token.text = sanitizer(token.text);
    else if (token.type === "text" && settings.smartypants && !token.escaped) token.text = smartPunctuation(token.text);
    else if (token.type === "heading") {
      headings.push(token);
      toc.push({ depth: token.depth, text: plainText(token.tokens), id: "" });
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
    // Only now do the headings have the punctuation that their ids are made from.
    for (const [index, slug] of (settings.headerIds ? slugsOf(headings) : []).entries()) {
      annotations.ids.set(headings[index]!, (toc[index]!.id = settings.headerPrefix + slug));
    }
    for (const block of codeBlocks) {
      const html = settings.highlight ? await highlightBlock(block, settings.highlight) : undefined;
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
