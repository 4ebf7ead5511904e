import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { THREAD_LOADER } from "../../packages/loader-test/test/thread-loader.ts";
import { everyFile, everyRule, expectEveryResult } from "./every-loader.ts";
import { CSS, cssOf, delivery, expectClean, ours, served, STYLE, svg, urlsIn } from "./setup.ts";

const [webpack, rspack] = bundlers(import.meta.url);
const asEntry = (use) => (typeof use === "string" ? { loader: use } : use);
const threaded = (use) => [THREAD_LOADER, ...use];
const parallel = (use) => use.map((one) => ({ options: {}, ...asEntry(one), parallel: true }));

describe.each([
  ["thread-loader on webpack", webpack, threaded],
  ["thread-loader on Rspack", rspack, threaded],
  ["Rspack's parallel", rspack, parallel],
])("%s", (_, bundler, inWorker) => {
  it.each(["injected", "extracted"])("runs every loader that emits no file, %s", async (how) => {
    const { rules, config } = everyRule(bundler, how);
    for (const rule of rules) {
      const [first, ...rest] = rule.use;
      if (rest[0] === CSS) rule.use = [first, ...inWorker(rest)];
      else if (!rule.test.test(".file")) rule.use = inWorker(rule.use);
    }
    await expectEveryResult(await bundler.build({ files: everyFile(), rules, config }));
  });

  it("runs style-loader too, and hands options on to imported sheets", async () => {
    const result = await bundler.build({
      files: {
        "index.js": 'export { a } from "./a.css";',
        "a.css": '@import "./b.css"; .a { top: 0 }',
        "b.css": ".b { top: 0 }",
      },
      rules: [{ test: /\.css$/, use: inWorker([STYLE, ours("css", { modules: { localIdentName: "x-[local]" } })]) }],
    });
    expectClean(result);
    expect((await cssOf(result)).match(/\.[\w-]+/g)).toEqual([".x-b", ".x-a"]);
  });

  it("names classes as the main thread does", async () => {
    const files = { "index.js": 'export { a } from "./a.module.css";', "a.module.css": ".a { top: 0 }" };
    const nameWith = async (use) => (await (await bundler.build({ files, rules: [{ test: /\.css$/, use }] })).run()).a;
    expect(await nameWith(inWorker([CSS]))).toBe(await nameWith([CSS]));
  });

  // On Rspack, thread-loader loses the message of any loader's error.
  it.skipIf(bundler === rspack && inWorker === threaded)(
    "emits a PostCSS plugin's file, or says that it cannot",
    async () => {
      const result = await bundler.build({
        files: {
          "index.js": 'import "./a.css";',
          "a.css": "",
          "postcss.config.cjs": `exports.plugins = [(_, result) => {
          result.messages.push({ type: "asset", file: "made.txt", content: Buffer.from("made") });
        }];`,
        },
        rules: [{ test: /\.css$/, use: [CSS, ...inWorker([ours("postcss")])] }],
      });
      if (inWorker === parallel) expect(result.text("made.txt")).toBe("made");
      else expect(result.errors).toEqual([expect.stringContaining("Take thread-loader off this loader")]);
    },
  );

  describe.each(["injected", "extracted"])("%s", (how) => {
    it.each(["@loadwright/file-loader", "@loadwright/url-loader"])(
      "gives a sheet the image of a %s rule",
      async (loader) => {
        const { first, plugins } = delivery(bundler, how);
        const result = await bundler.build({
          files: { "index.js": 'import "./a.css";', "a.css": "a { background: url(a.svg) }", "a.svg": svg(1) },
          rules: [
            { test: /\.css$/, use: [first, ...inWorker([CSS])] },
            { test: /\.svg$/, loader },
          ],
          config: { plugins },
        });
        expectClean(result);
        const [url] = urlsIn(await cssOf(result));
        expect(url.startsWith("data:") ? await (await fetch(url)).text() : served(result, url)).toBe(svg(1));
      },
    );
  });
});
