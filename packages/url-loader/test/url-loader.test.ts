import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";

const OURS = "@loadwright/url-loader";
const svg = (inside = "") => `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="3">${inside}</svg>`;
const files = {
  "a.png": Buffer.from([0x89, 0x50, 0, 255, 1]),
  "b.SVG": svg(),
  "c.woff2": "wOF2 and more",
  "d.txt": "café",
  "e.unknown": "",
  "f.wav": "RIFF",
};
const emitted = (result) => result.assets.filter((name) => name !== "main.js");
const contentOf = async (uri) => (await fetch(uri)).text();

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const { build } = bundler;

  async function load(options, inputs: object = files, loader = OURS) {
    const names = Object.keys(inputs).filter((name) => !/\.[cm]js$/.test(name));
    const list = names.map((name) => `require("./${name}")`).join();
    return build({
      files: { ...inputs, "index.js": `export default [${list}].map((m) => m.default ?? { commonJs: m });` },
      rules: [{ exclude: /\.js$/, loader, options }],
    });
  }
  const values = async (result) => (await (await result).run()).default;

  it.each([
    {},
    { limit: true },
    { limit: false },
    { limit: 0 },
    { limit: 5 },
    { limit: "4" },
    { limit: 5, name: "[name].[hash:6].[ext]", outputPath: "media", publicPath: "//cdn/", esModule: false },
    { mimetype: false },
    { mimetype: true, encoding: true },
    { mimetype: "image/x-mine" },
    { encoding: false },
    { encoding: "utf8" },
    { encoding: "hex" },
    { generator: (content, type, encoding, file) => [content.length, type, encoding, file.slice(-5)].join() },
    { encoding: false, mimetype: false, generator: (_, type, encoding) => JSON.stringify([type, encoding]) },
    { limit: 4, fallback: "file-loader", name: "[name].[ext]" },
    { limit: 4, fallback: "file-loader?name=q-[name].[ext]", outputPath: "o" },
    { limit: 4, fallback: { loader: "file-loader", options: { name: "o-[name].[ext]" } }, name: "no" },
  ])("equals url-loader with %j", async (options) => {
    const [ours, published] = [await load(options), await load(options, files, "url-loader")];
    expect(await values(ours)).toEqual(await values(published));
    expect([ours.assets, ours.warnings]).toEqual([published.assets, []]);
  });

  it("takes options as a query, and gives the URI when a required module is used as a string", async () => {
    const entry = `export default [3, 2].map((n) => "" + (n == 3 ? require("${OURS}?limit=3!./a.gif") : require("${OURS}?limit=2&name=[name].[ext]!./a.gif")));`;
    const result = build({ files: { "index.js": entry, "a.gif": "GIF" } });
    expect(await values(result)).toEqual(["data:image/gif;base64,R0lG", "/a.gif"]);
  });

  it("keeps the whole of a file that is inlined as text", async () => {
    const inputs = { "a.svg": '<svg\nfill="#f00"/>', "b.txt": "a\tb\r\n#c </script>" };
    const uris = await values(load({ encoding: false }, inputs));
    expect(await Promise.all(uris.map(contentOf))).toEqual(Object.values(inputs));
  });

  describe('encoding: "auto"', () => {
    it("writes SVG as text and the rest as base64", async () => {
      expect(await values(load({ encoding: "auto" }, { "a.svg": `\ufeff${svg("é")}`, "b.gif": "GIF" }))).toEqual([
        "data:image/svg+xml,%3csvg xmlns='http://www.w3.org/2000/svg' width='4' height='3'%3e%c3%a9%3c/svg%3e",
        "data:image/gif;base64,R0lG",
      ]);
    });

    const delicate = [
      svg(`<text font-family="'Open Sans'"/>`),
      svg('<text>"quoted"</text>'),
      svg('<text xml:space="preserve">a  b</text>'),
      svg('<g id="f00"/><use href="#f00"/>'),
      Buffer.from(`\ufeff${svg()}`, "utf16le"),
    ];
    const delicateFiles = Object.fromEntries(delicate.map((content, index) => [`${index}.svg`, content]));

    it("keeps every byte of an SVG that compacting would change", async () => {
      expect(await values(load({ encoding: "auto" }, delicateFiles))).toEqual(
        delicate.map((content) => `data:image/svg+xml;base64,${Buffer.from(content).toString("base64")}`),
      );
    });

    it("gives images that Chromium decodes", async ({ skip }) => {
      skip(await skipBrowserTests());
      const result = await load({ encoding: "auto" }, { ...delicateFiles, "a.svg": svg('<g fill="#123456">100%</g>') });
      const { page } = await result.open();
      const widthOf = (src) =>
        Object.assign(new Image(), { src })
          .decode()
          .then(() => "decoded");
      for (const uri of await values(result)) expect(await page.evaluate(widthOf, uri)).toBe("decoded");
    });
  });

  describe("fallback", () => {
    const EXPORT = "`export default ${JSON.stringify([Buffer.isBuffer(content), this.getOptions()])}`";

    it.each([
      ["returns", "f.cjs", `module.exports = function (content) { return ${EXPORT}; };`, false],
      ["calls back", "f.cjs", `module.exports = function (content) { this.callback(null, ${EXPORT}); };`, false],
      [
        "is async",
        "f.cjs",
        `module.exports = function (content) { setTimeout(this.async(), 1, null, ${EXPORT}); };`,
        false,
      ],
      [
        "is raw ESM",
        "f.mjs",
        `export const raw = true; export default async function (content) { return ${EXPORT}; }`,
        true,
      ],
    ])("runs a loader that %s", async (_, name, code, isRaw) => {
      const options = { limit: 0, a: 1, b: 1, fallback: { loader: `./${name}`, options: { b: 2 } } };
      expect(await values(load(options, { "a.png": "x", [name]: code }))).toEqual([[isRaw, { limit: 0, a: 1, b: 2 }]]);
    });

    it("runs a loader that refuses url-loader's options", async () => {
      expect(await values(load({ limit: 0, fallback: "raw-loader" }, { "a.txt": "hi" }))).toEqual(["hi"]);
    });

    it("needs no installed file-loader", async () => {
      const options = { limit: 0, fallback: { loader: "@loadwright/file-loader", options: { name: "x.[ext]" } } };
      expect(await values(load(options, { "a.png": "x" }))).toEqual(["/x.png"]);
    });

    it.each([
      ["absent-loader", 'the fallback loader "absent-loader" was not found'],
      ["./f.cjs", "it went wrong"],
    ])("reports the failure of %s", async (fallback, message) => {
      const inputs = { "a.png": "x", "f.cjs": 'module.exports = () => { throw new Error("it went wrong"); };' };
      expect((await load({ limit: 0, fallback }, inputs)).errors).toEqual([expect.stringContaining(message)]);
    });
  });

  it("inlines nothing under a limit that is no number, and warns of a misspelt option", async () => {
    const result = await load({ limit: "big", name: "[name].[ext]" }, { "a.png": "x" });
    expect(result.text("a.png")).toBe("x");
    expect((await load({ limt: 1 })).warnings).toEqual([expect.stringContaining('"limt". Did you mean "limit"?')]);
  });

  describe("under an asset module", () => {
    const urlInCss = async (result) => (await (await result).runInDom()).exports.default;
    const fromCss = (options, more?) =>
      build({
        files: {
          "index.js": 'import css from "./a.css"; export default /url\\("?([^"]*)"?\\)/.exec(css)[1];',
          "a.css": ".a{background:url(./a.svg)}",
          "a.svg": svg(),
        },
        rules: [
          { test: /\.svg$/, loader: OURS, options, ...more },
          { test: /\.css$/, loader: "css-loader" },
        ],
      });

    it.runIf(bundler.name === "webpack")("inlines a small file for the published css-loader", async () => {
      const result = await fromCss({ encoding: "auto" });
      expect([await urlInCss(result), emitted(result)]).toEqual([
        expect.stringMatching(/^data:image\/svg\+xml,%3csvg/),
        [],
      ]);
    });

    it.each([{ limit: 1 }, { limit: 1, fallback: "file-loader" }, ...(bundler.name === "rspack" ? [{}] : [])])(
      "gives one correct file with %j",
      async (options) => {
        const result = await fromCss({ ...options, name: "[name].[ext]" });
        expect(emitted(result).map(result.text)).toEqual([svg()]);
        expect(await urlInCss(result)).toBe(
          `http://localhost/${bundler.name === "webpack" ? "a.svg" : emitted(result)[0]}`,
        );
      },
    );

    it("gives asset/inline the file's own bytes", async () => {
      expect(await contentOf(await urlInCss(fromCss({}, { type: "asset/inline" })))).toBe(svg());
    });
  });
});
