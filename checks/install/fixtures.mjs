// One small project per package, which needs no sibling and reaches the dependencies that are loaded on first need.
// `config` takes the name under which the package is installed. `options` is a right and a wrong value of `Options`.

const rule = (test, more = "") => {
  return (name) => `{ devtool: "source-map", module: { rules: [{ test: ${test}, loader: "${name}", ${more} }] } }`;
};
const exporting = (file, content) => ({ "index.js": `export { default } from "./${file}";`, [file]: content });
const AS_TEXT = 'type: "asset/source"';
const SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const ES_MODULE = ["{ esModule: false }", '{ esModule: "no" }'];

const usingString = (file) => `import value from "./${file}";
value satisfies string;
// @ts-expect-error
value satisfies number;`;
const usingSheets = (extension) => `import "./a.${extension}";
import classes from "./a.module.${extension}";
import * as all from "./a.module.${extension}";
[classes.card, all.card] satisfies string[];
// @ts-expect-error
classes.card satisfies number;`;

export const FIXTURES = {
  "babel-loader": {
    peers: ["@babel/core"],
    files: {
      "index.js": "export default typeof before;",
      "rename.cjs": `module.exports = () => ({ visitor: { UnaryExpression(at) { at.replaceWithSourceString('"after"'); } } });`,
    },
    config: rule("/index\\.js$/", 'options: { plugins: ["./src/rename.cjs"] }'),
    expected: /^after$/,
    options: ["{ cacheDirectory: true }", "{ cacheDirectory: 1 }"],
  },
  "css-loader": {
    files: {
      "index.js": 'import sheet, { bigCard } from "./a.module.css"; export default bigCard + " " + sheet;',
      "a.module.css": ".big-card { background: url(a.svg) }",
      "a.svg": SVG,
    },
    config: rule(
      "/\\.css$/",
      'options: { modules: { localIdentName: "x-[local]", exportLocalsConvention: "camel-case-only" } }',
    ),
    expected: /^x-big-card \.x-big-card \{ background: url\(.*\/\w+\.svg\) \}/,
    options: ['{ modules: { mode: "pure" } }', '{ modules: { mode: "purest" } }'],
    client: usingSheets("css"),
  },
  "file-loader": {
    files: exporting("a.svg", SVG),
    config: rule("/\\.svg$/", 'options: { name: "media/[name].[ext]" }'),
    expected: /^\/media\/a\.svg$/,
    emitted: { "media/a.svg": SVG },
    options: ES_MODULE,
    client: usingString("a.png"),
  },
  "html-loader": {
    files: { ...exporting("a.html", '<!-- note --><img src="./a.svg">'), "a.svg": SVG },
    config: rule("/\\.html$/", "options: { minimize: true }"),
    expected: /^<img src=".*\/\w+\.svg">$/,
    options: ES_MODULE,
    client: usingString("a.html"),
  },
  "less-loader": {
    peers: ["less"],
    files: { ...exporting("a.less", '@import "./b"; a { width: (@gap * 2) }'), "b.less": "@gap: 2px;" },
    config: rule("/\\.less$/", AS_TEXT),
    expected: /width: 4px/,
    options: ["{ sourceMap: true }", "{ sourceMap: 1 }"],
    client: usingSheets("less"),
  },
  "markdown-loader": {
    files: {
      "index.js": 'import html, { frontMatter } from "./a.md"; export default frontMatter.title + html;',
      "a.md": "---\ntitle: Guide\n---\n# Hello\n\n> [!NOTE]\n> Text[^1]\n\n![](a.svg)\n\n[^1]: More\n",
      "a.svg": SVG,
    },
    config: rule("/\\.md$/"),
    expected: /^Guide<h1 id="hello">.*markdown-alert.*\/\w+\.svg.*footnotes/s,
    options: ["{ walkTokens: (token) => void token.raw }", "{ walkTokens: (token) => void token.none }"],
    client: `${usingString("a.md")}
import { frontMatter, toc } from "./a.md";
export const title: unknown = frontMatter.title;
export const entries: import("PACKAGE").TocEntry[] = toc;`,
  },
  "postcss-loader": {
    peers: ["postcss"],
    files: {
      ...exporting("a.css", "a { color: red }"),
      "postcss.config.ts": `const value: string = "teal";
export default { plugins: [{ postcssPlugin: "paint", Once: (css) => css.walkDecls((one) => { one.value = value; }) }] };`,
    },
    config: rule("/\\.css$/", AS_TEXT),
    expected: /color: teal/,
    options: ["{ sourceMap: true }", "{ sourceMap: 1 }"],
  },
  "raw-loader": {
    files: exporting("a.txt", "héllo"),
    config: rule("/\\.txt$/"),
    expected: /^héllo$/,
    options: ES_MODULE,
    client: usingString("a.txt"),
  },
  "sass-loader": {
    peers: ["sass"],
    files: { ...exporting("a.scss", '@use "./b"; a { width: b.$gap * 2; top: url(a.svg) }'), "_b.scss": "$gap: 2px;" },
    config: rule("/\\.scss$/", AS_TEXT),
    expected: /width: 4px/,
    options: ["{ sourceMap: true }", "{ sourceMap: 1 }"],
    // Sass's own types need Node's, so they are checked only where a project has both.
    peerOptions: ['{ sassOptions: { style: "compressed" } }', '{ sassOptions: { style: "tiny" } }'],
    client: usingSheets("scss"),
  },
  "scene-resolve-plugin": {
    files: { ...exporting("cart.js", 'export default "base";'), "cart.acme.js": 'export default "acme";' },
    config: (name) => `{ plugins: [new (require("${name}").SceneResolvePlugin)({ scene: "acme" })] }`,
    expected: /^acme$/,
    options: ['{ scene: "acme" }', "{ scene: 1 }"],
  },
  "strip-comments-loader": {
    files: {
      "index.js": `import a from "./a.jsx"; import b from "./a.css"; import c from "./a.json"; import d from "./a.html";
export default [a, b, c, d].join("|").replace(/\\s/g, "");`,
      "a.jsx": "a(); // note",
      "a.css": "b{} /* note */",
      "a.json": "[1] // note",
      "a.html": "<p><!-- note -->",
    },
    config: rule("/a\\.\\w+$/", AS_TEXT),
    expected: /^a\(\);\|b\{\}\|\[1\]\|<p>$/,
    options: ['{ language: "css" }', '{ language: "cobol" }'],
  },
  "style-loader": {
    files: {
      "index.js": 'import "./a.css"; export default getComputedStyle(document.body).width;',
      "a.css": "body { width: 4px }",
      "list-loader.cjs": 'module.exports = (css) => `export default [[1, ${JSON.stringify(css)}, ""]];`;',
    },
    config: (name) => `{ module: { rules: [{ test: /\\.css$/, use: ["${name}", "./src/list-loader.cjs"] }] } }`,
    expected: /^4px$/,
    options: ['{ injectType: "linkTag" }', '{ injectType: "link" }'],
  },
  "text-replace-loader": {
    files: { "index.js": 'export default "before";' },
    config: rule("/\\.js$/", 'options: { search: "before", replace: "after" }'),
    expected: /^after$/,
    options: ["{ all: true }", "{ all: 1 }"],
  },
  "url-loader": {
    files: {
      "index.js": 'import a from "./a.svg"; import b from "./b.svg"; export default a + " " + b;',
      "a.svg": SVG,
      "b.svg": SVG.padEnd(200),
    },
    config: rule("/\\.svg$/", 'options: { limit: 100, encoding: "auto", name: "[name].[ext]" }'),
    expected: /^data:image\/svg\+xml,%3csvg.* \/b\.svg$/,
    emitted: { "b.svg": SVG.padEnd(200) },
    options: ["{ generator: (bytes) => `${bytes.length}` }", "{ generator: (bytes) => bytes.none }"],
    client: usingString("a.png"),
  },
};

/** The usual chain of three. `prefix` goes before each loader's name. */
export const stylesFixture = (prefix) => ({
  files: {
    "index.js": `import "./a.css"; import styles from "./b.module.css";
document.body.className = styles.card;
const { width, backgroundImage } = getComputedStyle(document.body);
export default width + " " + backgroundImage;`,
    "a.css": "body { background-image: url(a.svg) }",
    "b.module.css": ".card { width: 4px }",
    "a.svg": SVG,
  },
  config: `{ module: { rules: [
    { test: /\\.css$/, use: ["${prefix}style-loader", "${prefix}css-loader"] },
    { test: /\\.svg$/, loader: "${prefix}url-loader" },
  ] } }`,
  expected: new RegExp(`^4px url\\("?data:image/svg\\+xml;base64,${btoa(SVG).replaceAll("+", "\\+")}"?\\)$`),
});

export const LOADER_TEST = {
  script: (name, bundler) => `import { bundlers, cleanUp } from "${name}";
const [{ build }] = bundlers(import.meta.url, ["${bundler === "webpack" ? "webpack" : "rspack"}"]);
const result = await build({
  files: { "index.js": 'export { default } from "./a.txt";', "a.txt": "hello", "shout.cjs": "module.exports = (text) => text.toUpperCase();" },
  rules: [{ test: /\\.txt$/, loader: "./shout.cjs", type: "asset/source" }],
});
console.log((await result.run()).default);
await cleanUp();`,
  expected: "HELLO\n",
  options: ['{ files: { "a.js": "" } }', "{ files: 1 }"],
  optionsType: "BuildOptions",
};
