// One project that goes through every loader, and what its bundle must give.
import { expect } from "vitest";
import { CSS, cssOf, delivery, expectClean, ours, served, svg, urlsIn } from "./setup.ts";

const js = (file) => JSON.stringify(file.replaceAll("#", "\0#"));
const url = (file) => encodeURIComponent(file).replaceAll("'", "%27");

/** Each file is in `folder`, and its name starts with `stem`. */
export function everyFile({ folder = "src", stem = "a", extension = (text) => text } = {}) {
  const name = (end) => stem + end.replace(/\.\w+$/, extension);
  const link = (end) => `./${url(name(end))}`;
  const sources = {
    ".txt": "plain é",
    ".file": "emitted",
    ".inline": "inlined",
    ".js": 'export default "BEFORE";',
    ".tpl": "Hello NAME",
    ".jsonc": '{ "a": 1 /* gone */ }',
    ".html": `<img src="${link("-page.svg")}">`,
    ".md": `# Title\n\n![](<${link("-text.svg")}>)`,
    ".css": `@import "${link("-imported.css")}";\n.plain { background: url("${link("-plain.svg")}") }`,
    "-imported.css": ".imported { top: 1px }",
    ".module.css": `.own { composes: base from "${link("-base.module.css")}"; top: 2px }`,
    "-base.module.css": ".base { top: 3px }",
    ".pcss": ".post { top: BEFORE }",
    ".scss": '@use "parts/part";\n.sass { top: part.$top }',
    ".less": '@import "parts/part";\n.less { top: @top }',
    "-page.svg": svg(1),
    "-text.svg": svg(2),
    "-plain.svg": svg(3),
  };
  const from = (end) => js(`./${folder}/${name(end)}`);
  return {
    ...Object.fromEntries(Object.entries(sources).map(([end, text]) => [`${folder}/${name(end)}`, text])),
    [`${folder}/parts/_part.scss`]: '$top: 5px;\n.sass-part { background: url("./sass.svg") }',
    [`${folder}/parts/part.less`]: '@top: 6px;\n.less-part { background: url("./less.svg") }',
    [`${folder}/parts/sass.svg`]: svg(4),
    [`${folder}/parts/less.svg`]: svg(5),
    ".babelrc": '{ "plugins": ["./babel-plugin.cjs"] }',
    "babel-plugin.cjs": `module.exports = () => ({
      visitor: { StringLiteral({ node }) { if (node.value === "BEFORE") node.value = "after"; } },
    });`,
    "postcss.config.cjs": `module.exports = {
      plugins: [{ postcssPlugin: "top", Declaration(one) { if (one.value === "BEFORE") one.value = "4px"; } }],
    };`,
    "index.js": `
      ${[".css", ".pcss", ".scss", ".less"].map((end) => `import ${from(end)};`).join("\n")}
      export { own } from ${from(".module.css")};
      export { default as raw } from ${from(".txt")};
      export { default as file } from ${from(".file")};
      export { default as inline } from ${from(".inline")};
      export { default as babel } from ${from(".js")};
      export { default as replaced } from ${from(".tpl")};
      export { default as stripped } from ${from(".jsonc")};
      export { default as html } from ${from(".html")};
      export { default as markdown } from ${from(".md")};`,
  };
}

export function everyRule(bundler, how = "injected", config = {}) {
  const { first, plugins } = delivery(bundler, how);
  const rules = [
    { test: /\.txt$/i, use: [ours("raw")] },
    { test: /\.file$/i, use: [ours("file", { name: "[path][name].[ext]" })] },
    { test: /\.inline$/i, use: [ours("url", { mimetype: "text/plain" })] },
    { test: /\.js$/i, exclude: /node_modules|[\\/]dist[\\/]|index\.js$/, use: [ours("babel", { babelrcRoots: true })] },
    { test: /\.tpl$/i, use: [ours("raw"), ours("text-replace", { search: "NAME", replace: "world" })] },
    { test: /\.jsonc$/i, use: [ours("raw"), ours("strip-comments")] },
    { test: /\.html$/i, use: [ours("html")] },
    { test: /\.md$/i, use: [ours("markdown")] },
    { test: /\.css$/i, use: [first, CSS] },
    { test: /\.pcss$/i, use: [first, CSS, ours("postcss")] },
    { test: /\.scss$/i, use: [first, CSS, ours("sass")] },
    { test: /\.less$/i, use: [first, CSS, ours("less")] },
  ];
  return { rules, config: { ...config, plugins: [...plugins, ...(config.plugins ?? [])] } };
}

export async function expectEveryResult(result) {
  expectClean(result);
  const { exports, document } = await result.runInDom();
  expect({ ...exports }).toMatchObject({
    raw: "plain é",
    inline: `data:text/plain;base64,${btoa("inlined")}`,
    babel: "after",
    replaced: "Hello world",
  });
  expect(JSON.parse(exports.stripped)).toEqual({ a: 1 });
  expect(served(result, exports.file)).toBe("emitted");
  document.body.innerHTML = exports.html + exports.markdown;
  expect(Array.from(document.images, ({ src }) => served(result, src))).toEqual([svg(1), svg(2)]);

  const css = (await cssOf(result)).replace(/\/\*# sourceMappingURL.*/g, "");
  const [own, base] = exports.own.split(" ");
  const compact = css.replace(/[\s;]/g, "");
  ["imported", own, base, "post", "sass", "less"].forEach((name, index) =>
    expect(compact).toContain(`.${name}{top:${index + 1}px}`),
  );
  expect(urlsIn(css).map((one) => served(result, one))).toEqual([svg(3), svg(4), svg(5)]);
}
