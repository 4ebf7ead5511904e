import css from "highlight.js/lib/languages/css";
import javascript from "highlight.js/lib/languages/javascript";
import json from "highlight.js/lib/languages/json";
import less from "highlight.js/lib/languages/less";
import markdown from "highlight.js/lib/languages/markdown";
import scss from "highlight.js/lib/languages/scss";
import typescript from "highlight.js/lib/languages/typescript";
import xml from "highlight.js/lib/languages/xml";

export const grammars = { css, javascript, json, less, markdown, scss, typescript, xml };
export type Language = keyof typeof grammars;

const BY_EXTENSION: Record<string, Language> = {
  css: "css",
  html: "xml",
  js: "javascript",
  json: "json",
  less: "less",
  md: "markdown",
  mjs: "javascript",
  scss: "scss",
  svg: "xml",
  ts: "typescript",
};

const MAKE_CSS = new Set(["sass-loader", "less-loader", "postcss-loader"]);
const KEEP_LANGUAGE = new Set(["strip-comments-loader", "text-replace-loader"]);
const READ_CSS = new Set(["css-loader", "postcss-loader"]);

export function languageOfFile(name: string): Language | undefined {
  return BY_EXTENSION[name.split("?")[0]?.split(".").at(-1) ?? ""];
}

/** The language of the file, then that of each loader's output. It is a guess, and decides only the colours. */
export function languagesAlong(first: Language | undefined, loaders: string[]): (Language | undefined)[] {
  const languages = [first];
  for (const [index, loader] of loaders.entries()) {
    if (KEEP_LANGUAGE.has(loader)) languages.push(languages.at(-1));
    else languages.push(MAKE_CSS.has(loader) || READ_CSS.has(loaders[index + 1] ?? "") ? "css" : "javascript");
  }
  return languages;
}
