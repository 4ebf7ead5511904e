import fs from "node:fs";
import { createRequire } from "node:module";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { extracted } from "./helpers.ts";

const require = createRequire(import.meta.url);
const files = {
  "index.js": 'import "./site.scss";',
  "site.scss": '$primary: #6f2da8;\n@import "bootstrap";',
  ".browserslistrc": "safari 12",
};
const compilers = [
  "@loadwright/css-loader",
  { loader: "@loadwright/postcss-loader", options: { postcssOptions: { plugins: ["autoprefixer"] } } },
  // Sass 2 has no @import, which Bootstrap 5.3 needs.
  { loader: "@loadwright/sass-loader", options: { implementation: "sass", sassOptions: { quietDeps: true } } },
];
const RULE = ".badge:empty";
const partial = fs.readFileSync(require.resolve("bootstrap/scss/_badge.scss"), "utf8");
const origin = {
  source: expect.stringMatching(/bootstrap\/scss\/_badge\.scss$/),
  line: partial.split("\n").findIndex((line) => line.includes("&:empty")) + 1,
};

describe.each(bundlers(import.meta.url))("Bootstrap from its source, on $name", (bundler) => {
  it("is injected with the changed $primary, prefixes and a map to its partials", async () => {
    const rules = [{ test: /\.scss$/, use: ["@loadwright/style-loader", ...compilers] }];
    const result = await bundler.build({ files, rules, config: { devtool: "source-map" } });
    expect(result.warnings).toEqual([expect.stringContaining("site.scss:2:9: Deprecation Warning [import]")]);

    const css = (await result.runInDom()).document.querySelector("style")!.textContent!;
    expect(css).toContain("--bs-primary: #6f2da8");
    expect(css).toContain("position: -webkit-sticky");
    const map = Buffer.from(/sourceMappingURL=data:[^,]*,(\S+)/.exec(css)![1], "base64").toString();
    const before = css.slice(0, css.indexOf(RULE)).split("\n");
    const position = { line: before.length, column: before.at(-1)!.length };
    expect(originalPositionFor(new TraceMap(map), position)).toMatchObject(origin);

    if (await skipBrowserTests()) return;
    const page = await result.open({ body: '<button class="btn btn-primary">Go</button>' });
    await expect.poll(() => page.style(".btn", "background-color"), { timeout: 30_000 }).toBe("rgb(111, 45, 168)");
    expect(page.problems).toEqual([]);
  });

  it("is extracted in production with a map to its partials", async () => {
    const config = { mode: "production", devtool: "source-map", optimization: { minimize: false } };
    const result = await bundler.build({ files, config: extracted(bundler, compilers, config) });
    expect(result.errors).toEqual([]);
    expect(result.trace("main.css", RULE)).toMatchObject(origin);
  });
});
