// html-minifier-terser's clean-css predates much of CSS, and drops what it does not know without a word. So its result
// is taken only where it can be shown to say the same.
import { decodeHtmlText, TextError } from "@loadwright/loader-kit";
import type { Options as MinifierOptions } from "html-minifier-terser";
import { compactCss } from "./compact-css.ts";
import { outlineOf } from "./css-outline.ts";

/** clean-css takes much memory for each character, and compares each selector of a list with every other. */
const MAX_CLEANED_LENGTH = 2 ** 19;
const MAX_CLEANED_COMMAS = 10_000;

/** What makes a stylesheet of the value of a `style` or a `media` attribute. */
const WRAPPERS = { sheet: ["", ""], inline: ["*{", "}"], media: ["@media ", "{a{top:0}}"] } as const;

async function cleanCss(css: string, { minifyCSS, minifyURLs = false }: MinifierOptions): Promise<string> {
  const { minify } = await import("html-minifier-terser");
  const element = await minify(`<style>${css}</style>`, { minifyCSS, minifyURLs, ignoreCustomFragments: [] });
  return element.slice("<style>".length, -"</style>".length);
}

async function minifySheet(css: string, isAttribute: boolean, options: MinifierOptions): Promise<string> {
  const asRead = (text: string): string => (isAttribute ? decodeHtmlText(text) : text);
  const compacted = asRead(css) === css ? compactCss(css) : css;
  const isTooLarge = css.length > MAX_CLEANED_LENGTH || css.split(",").length > MAX_CLEANED_COMMAS;
  if (isTooLarge || /<\/style/i.test(css)) return compacted;
  // The user's settings may merge rules or inline files, so it is the plainest run that is compared.
  const cleaned = await cleanCss(css, { minifyCSS: { inline: false } });
  if (outlineOf(asRead(cleaned)) !== outlineOf(asRead(css))) return compacted;
  const isPlain = options.minifyCSS === true && !options.minifyURLs && !/@import/i.test(css);
  return isPlain ? cleaned : cleanCss(css, options);
}

export async function minifyStyles(
  text: string,
  kind: "inline" | "media" | undefined,
  options: MinifierOptions,
): Promise<string> {
  const [before, after] = WRAPPERS[kind ?? "sheet"];
  try {
    const css = await minifySheet(before + text + after, kind !== undefined, options);
    if (!css.startsWith(before) || !css.endsWith(after)) return css && text;
    return css.slice(before.length, css.length - after.length);
  } catch (error) {
    // An unclosed string or comment.
    if (error instanceof TextError) return text;
    throw error;
  }
}
