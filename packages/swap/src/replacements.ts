import babel from "../../babel-loader/package.json" with { type: "json" };
import css from "../../css-loader/package.json" with { type: "json" };
import file from "../../file-loader/package.json" with { type: "json" };
import handlebars from "../../handlebars-loader/package.json" with { type: "json" };
import html from "../../html-loader/package.json" with { type: "json" };
import less from "../../less-loader/package.json" with { type: "json" };
import markdown from "../../markdown-loader/package.json" with { type: "json" };
import postcss from "../../postcss-loader/package.json" with { type: "json" };
import raw from "../../raw-loader/package.json" with { type: "json" };
import sass from "../../sass-loader/package.json" with { type: "json" };
import sourceMap from "../../source-map-loader/package.json" with { type: "json" };
import style from "../../style-loader/package.json" with { type: "json" };
import svgInline from "../../svg-inline-loader/package.json" with { type: "json" };
import textReplace from "../../text-replace-loader/package.json" with { type: "json" };
import ts from "../../ts-loader/package.json" with { type: "json" };
import url from "../../url-loader/package.json" with { type: "json" };

interface Replacement {
  name: string;
  peerDependencies: Record<string, string>;
  loadwright: { replaces: string; majors: number[] };
}

// The build inlines these, so the majors and peers are always those that the packages were released with.
const REPLACEMENTS: Replacement[] = [
  babel,
  css,
  file,
  handlebars,
  html,
  less,
  markdown,
  postcss,
  raw,
  sass,
  sourceMap,
  style,
  svgInline,
  textReplace,
  ts,
  url,
];

export const REPLACED_LOADERS: string[] = REPLACEMENTS.map(({ loadwright }) => loadwright.replaces);

/** Our package for a published loader. */
export function replacementOf(loader: string): Replacement | undefined {
  return REPLACEMENTS.find(({ loadwright }) => loadwright.replaces === loader);
}

/** As a caret range sees it: `6` of 6.11.0, but `0.8` of 0.8.2. */
export function majorOf(version: string): string {
  return version.split(".", version.startsWith("0.") ? 2 : 1).join(".");
}
