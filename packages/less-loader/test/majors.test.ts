import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { loaderOfMajor } from "../../loader-test/test/majors.ts";
import { asText, rule, squeezed } from "./fixtures.ts";

const files = {
  "a.less": '@import "~kit/skin"; .a:extend(.none){}',
  "node_modules/kit/package.json":
    '{ "exports": { "./skin": { "webpack": "./bundled.less", "default": "./plain.less" } } }',
  "node_modules/kit/bundled.less": rule("bundled"),
  "node_modules/kit/plain.less": rule("plain"),
};

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it.each([
    [8, "plain", 0],
    [9, "plain", 0],
    [10, "plain", 0],
    [11, "bundled", 0],
    [12, "bundled", 0],
    [13, "bundled", 1],
  ])("resolves and warns as less-loader %i does", async (major, expected, warnings) => {
    for (const loader of [loaderOfMajor("less-loader", major), `less-loader${major < 13 ? `-${major}` : ""}`]) {
      const result = await build(asText(files, {}, loader));
      expect([await squeezed(result), result.warnings.length], loader).toEqual([rule(expected), warnings]);
    }
  });

  it("gives a plugin the loader context on Less itself, in place of less-loader 9", async () => {
    const plugins = [{ install: (less, _, functions) => functions.add("mode", () => less.webpackLoaderContext.mode) }];
    const options = { lessOptions: { plugins } };
    const result = build(asText({ "a.less": ".a{b:mode()}" }, options, loaderOfMajor("less-loader", 9)));
    expect(await squeezed(result)).toBe(".a{b:development}");
  });
});
