// A project for random editing. It has one entry for each folder, so that an error in one hides nothing in the others.
import { fileURLToPath } from "node:url";
import { CSS, ours, STYLE, svg } from "./setup.ts";

const built = (name, options?) => ({
  loader: fileURLToPath(new URL(`../../packages/${name}-loader/dist/cjs.js`, import.meta.url)),
  options,
});
const entry = (...files) =>
  files.map((file, index) => `import * as part${index} from "./${file}"; console.log(part${index});`).join("\n");
const map = (more) => JSON.stringify({ version: 3, sources: ["kit.ts"], names: [], mappings: "AAAA", ...more });
const signingConfig = (text) =>
  `module.exports = { plugins: [{ postcssPlugin: "sign", Once: (root) => void root.append({ text: ${text} }) }] };`;
const renamingPlugin = (text) =>
  `module.exports = () => ({ visitor: { StringLiteral({ node }) { if (node.value === "?") Object.assign(node, { value: ${text}, extra: null }); } } });`;

const sheets = (first, ...namelessRows) => ({
  rules: (_, bundler) => {
    const css = ours("css", {
      importLoaders: 1,
      modules: { auto: true, localIdentName: "[path][local]", types: true },
    });
    return [{ test: /\.s?css$/, use: [first(bundler), css, ours("sass")] }];
  },
  fixed: {
    "index.js": entry("menu.module.scss", "banner.scss"),
    "menu.module.scss": '.menu { composes: row from "./rows.module.scss"; }',
    "rows.module.scss": '@use "row";',
    "banner.scss": '@use "art/flag";',
    "art/_flag.scss": ".flag { background: url(flag.svg) }",
  },
  edited: {
    "_row.scss": { good: [".row { order: $N }"], bad: [".row { order: $unset }", ...namelessRows, null] },
    "art/flag.svg": { good: [svg("$N")], bad: [null] },
    "flag.svg": { good: [null, svg("1$N")] },
  },
});

/**
 * For each folder: its rules, its fixed files, and the texts that its other files may have. `$N` becomes a number and
 * null deletes the file. A project starts with the first good text of each.
 */
export const FOLDERS = {
  sass: {
    rules: (dir) => [
      {
        test: /\.scss$/,
        use: [STYLE, CSS, ours("sass", { sassOptions: { loadPaths: [`${dir}/custom`, `${dir}/stock`] } })],
      },
    ],
    fixed: {
      "index.js": entry("home.scss", "shop.scss"),
      "home.scss": '@use "ink"; @use "aliased/chip"; @use "gap"; .home { order: ink.$n }',
      "shop.scss": '@use "gap"; @use "aliased/chip"; @use "ink"; .shop { order: ink.$n }',
      "stock/_gap.scss": ".gap { order: 0 }",
    },
    edited: {
      "ink/_index.scss": { good: ["$n: $N;", '@warn "ink $N"; $n: 1;'], bad: ["$n: (", null] },
      "_ink.scss": { good: [null, "$n: -$N;"], bad: ["$n: $unset;"] },
      "custom/_gap.scss": { good: [null, ".gap { order: $N }"] },
      "widgets/_chip.scss": { good: [".chip { order: $N }", '@use "pad";'], bad: [".chip {"] },
      "widgets/_pad.scss": { good: [".pad { order: $N }"] },
    },
  },
  injected: sheets(() => STYLE, ".column { order: $N }"),
  // A rebuild of extracted CSS on Rspack words the error for a lost name differently. between-builds.test.ts has it.
  extracted: sheets((bundler) => bundler.CssExtractPlugin.loader),
  less: {
    rules: () => [{ test: /\.less$/, use: [STYLE, CSS, ours("less")] }],
    fixed: { "index.js": entry("a.less"), "a.less": '@import "tone"; @import (optional) "extra"; .a { order: @n }' },
    edited: {
      "tone.less": { good: ["@n: $N;"], bad: ["@n: (;", null] },
      "extra.less": { good: [null, ".extra { order: $N }"], bad: [".extra { .unset(); }"] },
    },
  },
  postcss: {
    rules: () => [{ test: /\.css$/, use: [STYLE, CSS, ours("postcss")] }],
    fixed: { "index.js": entry("a.css", "inner/b.css"), "a.css": ".a {}", "inner/b.css": ".b {}" },
    edited: {
      "postcss.config.cjs": { good: [signingConfig('require("./sign.cjs") + $N'), null], bad: ["module.exports = ["] },
      "sign.cjs": { good: ['module.exports = "sign $N";'], bad: ['throw new Error("unsigned");'] },
      "inner/.postcssrc.cjs": { good: [null, signingConfig('"inner $N"')] },
    },
  },
  babel: {
    rules: (dir) => [{ test: /\.js$/, use: [ours("babel", { cwd: dir, cacheDirectory: `${dir}/../../babel` })] }],
    fixed: { "package.json": "{}", "index.js": entry("a.js"), "a.js": 'export default "?";' },
    edited: {
      ".babelrc": { good: ['{ "plugins": ["./rename.cjs"] }', null], bad: ['{ "plugins": ['] },
      "rename.cjs": { good: [`const word = require("./word.cjs"); ${renamingPlugin("word + $N")}`] },
      "word.cjs": { good: ['module.exports = "word $N";'] },
    },
  },
  catalogues: {
    rules: () => [{ test: /\.(?:json|yaml)$/, type: "javascript/auto", use: [built("i18n", { fallback: "en" })] }],
    fixed: { "index.js": entry("fr-CA.json") },
    edited: {
      "fr-CA.json": { good: ['{ "yes": "Ouais $N" }'], bad: ['{ "yes": "{" }'] },
      "fr.json": { good: [null, '{ "no": "Non $N" }'] },
      "fr.yaml": { good: ["no: Nenni $N", null] },
      "en.json": { good: ['{ "yes": "Yes", "no": "No", "maybe": "Maybe $N" }'], bad: ["{", null] },
    },
  },
  maps: {
    rules: () => [{ test: /kit\.js$/, use: [built("source-map")] }],
    fixed: { "index.js": entry("kit.js"), "kit.js": "export default 0;\n//# sourceMappingURL=kit.js.map" },
    edited: {
      "kit.js.map": { good: [map(), map({ sourcesContent: ["// inlined $N"] })], bad: ["[", null] },
      "kit.ts": { good: ["// saved $N"], bad: [null] },
    },
  },
  pages: {
    rules: () => [
      { test: /\.html$/, use: [ours("html")] },
      { test: /\.md$/, use: [ours("markdown")] },
    ],
    fixed: { "index.js": entry("a.html", "b.md"), "a.html": '<img src="one.svg">', "b.md": "![](two.svg)" },
    edited: { "one.svg": { good: [svg("$N")], bad: [null] }, "two.svg": { good: [svg("2$N")], bad: [null] } },
  },
};
