import { bundlers } from "@loadwright/loader-test";
import { beforeAll, describe, expect, it } from "vitest";
import { compareBuilds } from "../src/compare/builds.ts";

const ours = (name) => `${import.meta.dirname}/../../${name}/dist/cjs.js`;

const FILES = {
  "index.js": 'import "./page.css"; import * as card from "./card.module.css"; document.body.className = card.title;',
  "page.css": 'a { color: red }\r\nb { content: "é"; background: url(dot.svg) }\r\n@media print { i { top: 0 } }',
  "card.module.css": ".title { margin: 0 }",
  "dot.svg": "<svg/>",
};

async function built(
  { build, CssExtractPlugin },
  { files = {}, isOurs = true, isInjected = false, modules = {}, log = "" } = {},
) {
  const css = { loader: isOurs ? ours("css-loader") : "css-loader", options: { modules: { auto: true, ...modules } } };
  const first = isInjected ? (isOurs ? ours("style-loader") : "style-loader") : CssExtractPlugin.loader;
  const result = await build({
    files: { ...FILES, ...files },
    config: {
      mode: "production",
      output: { filename: "[name].[contenthash].js" },
      plugins: [new CssExtractPlugin({ filename: "[name].[contenthash].css" })],
      module: { rules: [{ test: /\.css$/, use: [first, css] }] },
    },
  });
  expect(result.errors).toEqual([]);
  return { files: new Map(result.assets.map((name) => [name, Buffer.from(result.bytes(name))])), log };
}

const CASES = bundlers(import.meta.url).flatMap((bundler) =>
  [false, true].map((isInjected) => ({ bundler, isInjected })),
);

describe.each(CASES)("on $bundler.name, with styles injected: $isInjected", ({ bundler, isInjected }) => {
  let stock;
  beforeAll(async () => void (stock = await built(bundler, { isOurs: false, isInjected })));
  const differences = async (options) =>
    compareBuilds(stock, await built(bundler, { isInjected, ...options })).differences;

  it("finds the published loaders' build the same as ours", async () => expect(await differences()).toEqual([]));

  it("catches a renamed class", async () => {
    expect((await differences({ modules: { localIdentName: "other-[local]" } })).join()).toContain("other-title");
  });

  it("catches a missing image", async () => {
    const files = { "page.css": FILES["page.css"].replace("url(dot.svg)", "none") };
    expect(await differences({ files })).toContainEqual(expect.stringMatching(/\.svg is missing$/));
  });

  it("catches an image with other content", async () => {
    expect((await differences({ files: { "dot.svg": "<svg><g/></svg>" } })).join()).toContain(".svg has other content");
  });

  it("catches a new warning", async () => {
    expect(await differences({ log: "WARNING in ./page.css\nA browser drops this rule\n" })).toEqual([
      expect.stringContaining("a new warning"),
    ]);
  });

  it("catches a lost rule, with its file", async () => {
    const files = { "page.css": FILES["page.css"].replace("i { top: 0 }", "") };
    expect(await differences({ files })).toEqual([expect.stringMatching(/^main\.\w+\.(css|js): .*is lost: .*top/)]);
  });

  it("catches a changed value, and a changed order within a stylesheet", async () => {
    const [first, second, third] = FILES["page.css"].split("\r\n");
    expect(await differences({ files: { "page.css": FILES["page.css"].replace("red", "tan") } })).toEqual([
      expect.stringMatching(/rule 1 has changed\nwas {2}a \{ color:red \}\nis {3}a \{ color:tan \}$/),
    ]);
    expect(await differences({ files: { "page.css": [second, first, third].join("\n") } })).toEqual([
      expect.stringContaining("the order has changed"),
    ]);
  });

  it("catches styles that are injected in one build and extracted in the other", async () => {
    expect(await differences({ isInjected: !isInjected })).toContainEqual(
      expect.stringMatching(isInjected ? /\.css is new$/ : /\.css is missing$/),
    );
  });

  if (!isInjected)
    it("catches a changed order", async () => {
      const files = {
        "index.js":
          'import * as card from "./card.module.css"; import "./page.css"; document.body.className = card.title;',
      };
      expect(await differences({ files })).toEqual([expect.stringContaining("the order has changed")]);
    });
});
