// One small project for each loader. Each exports a text, and has the word "before", which is edited in watch mode.
export interface Fixture {
  files: Record<string, string>;
  /** The file to edit. */
  edited: string;
  /** `loader` gives the name of a published loader, or of ours for it. */
  rules: (loader: (name: string) => string) => object[];
  /** No published loader has its name. */
  isOursAlone?: true;
}

const exporting = (file: string, expression = "value"): string =>
  `import value from "./${file}"; export default ${expression};`;
const SVG = '<svg xmlns="http://www.w3.org/2000/svg"><title>before</title></svg>';
const SHEET = "value.map((item) => item[1] + item[3].sources.toSorted()).join()";

export const FIXTURES: Record<string, Fixture> = {
  css: {
    files: {
      "index.js":
        'import * as names from "./parts/a.module.css"; export default [names.card, names.default.map((item) => item[1])].join();',
      "parts/a.module.css": '.card { composes: base from "../b.module.css"; background: url("my dot.svg") }',
      "parts/my dot.svg": SVG,
      "b.module.css": '.base { content: "before" }',
    },
    edited: "b.module.css",
    rules: (loader) => [
      {
        test: /\.css$/,
        loader: loader("css"),
        options: { modules: { localIdentName: "[path][name]_[local]_[hash:6]" } },
      },
    ],
  },
  style: {
    files: {
      "index.js": 'import "./a.css"; export default document.head.textContent.split("/*#")[0];',
      "a.css": 'a { content: "before" }',
    },
    edited: "a.css",
    rules: (loader) => [{ test: /\.css$/, use: [loader("style"), loader("css")] }],
  },
  sass: {
    files: {
      "index.js": exporting("a.scss", SHEET),
      "a.scss": '@use "@parts/b"; b { top: 0 }',
      "parts/_b.scss": '@use "/src/vars"; a { content: vars.$word }',
      "src/_vars.scss": '$word: "before";',
    },
    edited: "src/_vars.scss",
    rules: (loader) => [{ test: /\.scss$/, use: [loader("css"), loader("sass")] }],
  },
  less: {
    files: {
      "index.js": exporting("a.less", SHEET),
      "a.less": '@import "@parts/b"; a { top: 0 }',
      "parts/b.less": 'b { content: "before" }',
    },
    edited: "parts/b.less",
    rules: (loader) => [{ test: /\.less$/, use: [loader("css"), loader("less")] }],
  },
  postcss: {
    files: {
      "index.js": exporting("parts/a.css", SHEET),
      "parts/a.css": 'a { content: "before"; top: 0 }',
      "postcss.config.js":
        'module.exports = { plugins: [{ postcssPlugin: "p", Once: (root) => root.walkDecls("top", (one) => void (one.value = "1px")) }] };',
    },
    edited: "parts/a.css",
    rules: (loader) => [{ test: /\.css$/, use: [loader("css"), loader("postcss")] }],
  },
  babel: {
    files: {
      "index.js": exporting("parts/a.js", "String(value)"),
      "parts/a.js": "export default (a) => a ?? `before`;",
      ".babelrc": '{ "presets": ["@babel/preset-env"] }',
      "package.json": "{}",
    },
    edited: "parts/a.js",
    rules: (loader) => [{ test: /a\.js$/, loader: loader("babel"), options: { babelrcRoots: true } }],
  },
  ts: {
    files: {
      "index.js": exporting("parts/a.ts"),
      "parts/a.ts": 'import { Word } from "./word"; export default Word.Text;',
      "parts/word.ts": 'export const enum Word { Text = "before" }',
      "tsconfig.json":
        '{ "compilerOptions": { "module": "esnext", "target": "es2020", "sourceMap": true, "types": [] }, "include": ["parts"] }',
    },
    edited: "parts/word.ts",
    rules: (loader) => [{ test: /\.ts$/, loader: loader("ts") }],
  },
  file: {
    files: { "index.js": exporting("parts/before.svg"), "parts/before.svg": SVG },
    edited: "parts/before.svg",
    rules: (loader) => [
      { test: /\.svg$/, loader: loader("file"), options: { name: "[path][name].[contenthash:8].[ext]" } },
    ],
  },
  url: {
    files: { "index.js": exporting("a.svg", 'atob(value.split(",")[1])'), "a.svg": SVG },
    edited: "a.svg",
    rules: (loader) => [{ test: /\.svg$/, loader: loader("url") }],
  },
  raw: {
    files: { "index.js": exporting("a.txt"), "a.txt": "before\r\n" },
    edited: "a.txt",
    rules: (loader) => [{ test: /\.txt$/, loader: loader("raw") }],
  },
  html: {
    files: {
      "index.js": exporting("parts/a.html"),
      "parts/a.html": '<img src="../my%20dot.svg" alt="before">',
      "my dot.svg": SVG,
    },
    edited: "parts/a.html",
    rules: (loader) => [{ test: /\.html$/, loader: loader("html") }],
  },
  markdown: {
    files: { "index.js": exporting("a.md"), "a.md": "# before\r\n\r\n*Text*" },
    edited: "a.md",
    rules: (loader) => [{ test: /\.md$/, use: [loader("html"), loader("markdown")] }],
  },
  handlebars: {
    files: { "index.js": exporting("a.hbs", "value({})"), "a.hbs": "{{> parts/b}}", "parts/b.hbs": "before" },
    edited: "parts/b.hbs",
    rules: (loader) => [{ test: /\.hbs$/, loader: loader("handlebars") }],
  },
  "svg-inline": {
    files: { "index.js": exporting("a.svg"), "a.svg": SVG },
    edited: "a.svg",
    rules: (loader) => [{ test: /\.svg$/, loader: loader("svg-inline") }],
  },
  "source-map": {
    files: {
      "index.js": exporting("parts/a.js"),
      "parts/a.js": 'export default "before";\n//# sourceMappingURL=a.js.map',
      "parts/a.js.map": '{ "version": 3, "sources": ["../src/a.ts"], "names": [], "mappings": "AAAA" }',
      "src/a.ts": 'export default "before" as string;',
    },
    edited: "parts/a.js",
    rules: (loader) => [{ test: /\.js$/, loader: loader("source-map") }],
  },
  "text-replace": {
    files: { "index.js": exporting("a.js"), "a.js": 'export default "before NAME";' },
    edited: "a.js",
    rules: (loader) => [
      { test: /a\.js$/, loader: loader("text-replace"), options: { search: "NAME", replace: "Ada" } },
    ],
  },
  i18n: {
    files: {
      "index.js": exporting("locales/en.json", "value.word({ n: 2 })"),
      "locales/en.json": '{ "word": "before {n, number}" }',
    },
    edited: "locales/en.json",
    rules: (loader) => [{ test: /en\.json$/, type: "javascript/auto", loader: loader("i18n") }],
    isOursAlone: true,
  },
  "strip-comments": {
    files: { "index.js": exporting("a.js", "String(value)"), "a.js": 'export default () => /* gone */ "before";' },
    edited: "a.js",
    rules: (loader) => [{ test: /a\.js$/, loader: loader("strip-comments") }],
    isOursAlone: true,
  },
  image: {
    files: { "index.js": exporting("parts/before.svg"), "parts/before.svg": SVG },
    edited: "parts/before.svg",
    rules: (loader) => [
      { test: /\.svg$/, loader: loader("image"), options: { name: "[path][name].[contenthash:8].[ext]" } },
    ],
    isOursAlone: true,
  },
};

export type Side = "published" | "ours";

export function loaderName(side: Side, name: string): string {
  if (side === "ours") return `@loadwright/${name}-loader`;
  return name === "text-replace" ? "string-replace-loader" : `${name}-loader`;
}
