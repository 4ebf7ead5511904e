import { createRequire } from "node:module";
import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { BLACK, CSS, GREEN, STYLE } from "./setup.ts";

const require = createRequire(import.meta.url);
const noBrowser = await skipBrowserTests();

const FILES = {
  "app.js": `import "./a.css"; import "./b.css";
    export { default as dark } from "./dark.lazy.css";`,
  "index.js": `import "./a.css"; import "./browser.css"; import { dark } from "./app.js"; window.dark = dark.use();`,
  "server.js": `export * from "./app.js"; export { collectStyles } from ${JSON.stringify(require.resolve(`${STYLE}/server`))};`,
  "a.css": '@import "base.css";p{background:url(i.svg)}',
  "b.css": '@import "base.css";p{top:2px}p::after{content:"</style><b>"}',
  "base.css": "p{left:1px}",
  "browser.css": "p{top:9px}",
  "dark.lazy.css": "p{color:green}",
  "i.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
};
const textsOf = (tags) => Array.from(tags.matchAll(/<style[^>]*>(.*?)<\/style>/g), ([, css]) => css);

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  const rulesOn = (css) => {
    const use = (injectType) => [
      { loader: STYLE, options: { ssr: true, injectType, attributes: { title: '"&' } } },
      css,
    ];
    return [
      {
        oneOf: [
          { test: /\.lazy\.css$/, use: use("lazyStyleTag") },
          { test: /\.css$/, use: use("styleTag") },
        ],
      },
    ];
  };
  const output = { assetModuleFilename: "[name][ext]" };

  async function serverOn(css) {
    const config = {
      target: "node",
      entry: "./server.js",
      output: { ...output, filename: "server.cjs", library: { type: "commonjs2" } },
    };
    const { project, errors } = await build({ files: FILES, rules: rulesOn(css), config });
    expect(errors).toEqual([]);
    return require(`${project.outputDir}/server.cjs`);
  }

  describe.each([CSS, "css-loader"])("on %s", (css) => {
    it("renders each sheet once, and the lazy ones per request", async () => {
      const { collectStyles, dark } = await serverOn(css);
      const later = (action) => async () => (await Promise.resolve(), action());
      const [used, plain, undone] = await Promise.all([
        collectStyles(
          later(() => (dark.use(), "page")),
          { nonce: "abc" },
        ),
        collectStyles(later(() => {})),
        collectStyles(() => dark.use().unuse()),
      ]);
      const eager = ["p{left:1px}", "p{background:url(/i.svg)}", 'p{top:2px}p::after{content:"\\3c /style><b>"}'];
      expect([used, plain, undone].map(({ tags }) => textsOf(tags))).toEqual([
        [...eager, "p{color:green}"],
        eager,
        eager,
      ]);
      expect(used.result).toBe("page");
      expect(used.tags).toMatch(/^<style title="&#34;&#38;" nonce="abc" /);

      const outsideTheBundle = await require(`${STYLE}/server`).collectStyles(() => dark.use());
      expect(textsOf(outsideTheBundle.tags)).toEqual(expect.arrayContaining(textsOf(used.tags)));
    });
  });

  it.skipIf(noBrowser)("the browser adopts the tags, in its own order", async () => {
    const { collectStyles, dark } = await serverOn(CSS);
    const { tags } = await collectStyles(() => dark.use());
    const mark =
      '<script>for (const tag of document.querySelectorAll("style")) document.head.append(Object.assign(tag, { rendered: true }))</script>';
    const page = await (
      await build({ files: FILES, rules: rulesOn(CSS), config: { output } })
    ).open({ body: `<p></p>${tags}${mark}` });
    const rendered = () =>
      page.page.evaluate(() => Array.from(document.querySelectorAll("style"), (tag) => tag.rendered === true));
    expect(await rendered()).toEqual([true, true, false, true, true]);
    expect([await page.style("p", "top"), await page.style("p", "color")]).toEqual(["2px", GREEN]);
    expect(await page.style("p", "content", "::after")).toBe('"</style><b>"');
    await page.page.evaluate("dark.unuse()");
    expect([await page.style("p", "color"), page.problems]).toEqual([BLACK, []]);
  });

  it("refuses an inject type without a tag per sheet", async () => {
    const use = [{ loader: STYLE, options: { ssr: true, injectType: "singletonStyleTag" } }, CSS];
    const result = await build({
      files: { "index.js": 'import "./a.css";', "a.css": "" },
      rules: [{ test: /\.css$/, use }],
    });
    expect(result.errors).toEqual([expect.stringContaining('"ssr" needs one tag per sheet')]);
  });
});
