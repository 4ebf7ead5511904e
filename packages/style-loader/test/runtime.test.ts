import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import { parse } from "acorn";
import { describe, expect, it } from "vitest";
import { BLACK, CSS, GREEN, STYLE } from "./setup.ts";

const noBrowser = await skipBrowserTests();
const runtimeOf = (name) => path.join(createRequire(import.meta.url).resolve(name), "../runtime");

describe.each(bundlers(import.meta.url))("$name", ({ build, api }) => {
  const rules = (options) => [{ test: /\.css$/, use: [{ loader: STYLE, options }, CSS] }];
  const strict = { body: "<p></p>", headers: { "content-security-policy": "style-src 'self' 'nonce-abc'" } };

  it.skipIf(noBrowser).each([
    [{}, BLACK],
    [{ attributes: { nonce: "abc" } }, GREEN],
    [{ injectType: "adoptedStyleSheet" }, GREEN],
  ])("under a strict style-src, %j", async (options, color) => {
    const files = { "index.js": 'import "./a.css";', "a.css": '@import "b.css" screen;', "b.css": "p{color:green}" };
    const page = await (await build({ files, rules: rules(options) })).open(strict);
    expect(await page.style("p", "color")).toBe(color);
    expect(page.problems.length > 0).toBe(color === BLACK);
  });

  it.skipIf(noBrowser)("adopts a lazy sheet per shadow root, beside the sheets that are there", async () => {
    const entry = `import styles from "./a.css";
      const roots = [0, 1].map(() => document.body.appendChild(document.createElement("div")).attachShadow({ mode: "open" }));
      const state = () => roots.map((root) => [root.adoptedStyleSheets.length, getComputedStyle(root.firstChild).color]);
      for (const target of roots) {
        target.innerHTML = "<p></p>";
        target.adoptedStyleSheets = [new CSSStyleSheet()];
        styles.use({ target });
      }
      export const used = state();
      styles.unuse({ target: roots[0] });
      styles.unuse({ target: roots[0] });
      export const unused = state();`;
    const result = await build({
      files: { "index.js": entry, "a.css": "p{color:green}" },
      rules: rules({ injectType: "lazyAdoptedStyleSheet" }),
    });
    const page = await result.open(strict);
    expect(await page.exports()).toEqual({
      used: [
        [2, GREEN],
        [2, GREEN],
      ],
      unused: [
        [1, BLACK],
        [2, GREEN],
      ],
    });
    expect(await page.style("body > p", "color")).toBe(BLACK);
  });

  const files = {
    "index.js": 'import "./a.module.css";',
    "a.module.css": '@import "b.module.css";.a{composes:b from "./b.module.css";top:url(i.png)}',
    "b.module.css": ".b{}",
    "i.png": "i",
  };

  it("adds only ES5 to a bundle", async () => {
    const config = { target: ["web", "es5"], plugins: [new api.HotModuleReplacementPlugin()] };
    const result = await build({
      files,
      rules: rules({ injectType: "lazyStyleTag", attributes: { id: "a" }, ssr: true }),
      config,
    });
    expect(result.text("main.js")).toContain("joinLists");
    expect(parse(result.text("main.js"), { ecmaVersion: 5 }).type).toBe("Program");
  });

  it("the style and css runtimes together are at most 1 KB, minified and gzipped", async () => {
    const [style, css] = [STYLE, CSS].map((name) => JSON.stringify(path.join(runtimeOf(name), "index.js")));
    const entry = `import { inject } from ${style}; import { joinLists, assetUrl } from ${css}; f(inject, joinLists, assetUrl);`;
    const config = { mode: "production", output: { library: undefined } };
    const result = await build({ files: { "index.js": entry }, config });
    expect(gzipSync(result.bytes("main.js"), { level: 9 }).length).toBeLessThanOrEqual(1024);

    const used = await build({ files, rules: rules({}), config });
    expect(used.text("main.js")).toContain("createElement");
    expect(used.text("main.js")).not.toMatch(/adoptedStyleSheets|querySelector|toString=/);
  });
});

it.each([STYLE, CSS])("the runtime files of %s for other packages are ES5", (name) => {
  const files = fs.readdirSync(runtimeOf(name)).filter((file) => file !== "index.js");
  expect(files.length).toBeGreaterThan(4);
  for (const file of files) parse(fs.readFileSync(path.join(runtimeOf(name), file), "utf8"), { ecmaVersion: 5 });
});
