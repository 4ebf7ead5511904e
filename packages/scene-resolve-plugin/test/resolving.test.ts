import { createRequire } from "node:module";
import path from "node:path";
import { bundlers } from "@loadwright/loader-test";
import SceneResolvePlugin from "@loadwright/scene-resolve-plugin";
import { describe, expect, it } from "vitest";
import { requestFor, variantsOf } from "../src/variant-names.ts";
import { importing, named, project, valueOf } from "./fixtures.ts";

const CARTS = ["cart.acme.weapp.ts", "cart.acme.ts", "cart.weapp.ts", "cart.ts"];
const OTHERS = named("cart.other.ts", "cart.other.weapp.ts", "cart.acme.web.ts");

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it.each(CARTS)("takes %s when there is no better one, and bundles nothing else", async (best) => {
    const result = await build(
      project({ ...importing("./cart"), ...OTHERS, ...named(...CARTS.slice(CARTS.indexOf(best))) }),
    );
    expect(result.warnings).toEqual([]);
    expect(await valueOf(result)).toBe(best);
    expect(result.modules.filter((name) => name.includes("cart"))).toEqual([`./${best}`]);
    expect(result.text("main.js")).not.toContain(result.project.dir);
  });

  it.each([
    [{ scene: "acme" }, "cart.acme.ts"],
    [{ scene: "", platform: "weapp" }, "cart.weapp.ts"],
    [{}, "cart.ts"],
  ])("builds for %j", async (options, expected) => {
    expect(await valueOf(build(project({ ...importing("./cart"), ...named(...CARTS) }, { options })))).toBe(expected);
  });

  describe.each(["beside its base", "alone"])("finds a variant %s", (company) => {
    it.each([
      ["./cart.ts", "cart.acme.ts", "cart.ts"],
      ["./cart", "cart.acme.tsx", "cart.ts"],
      ["./cart", "cart.weapp.ts", "cart.js"],
      ["./cart?query", "cart.acme.ts", "cart.ts"],
      ["./cart.service", "cart.service.acme.ts", "cart.service.ts"],
      ["./cart.service", "cart.service.acme.tsx", "cart.service.ts"],
      ["./shop.acme", "shop.acme/index.weapp.ts", "shop.acme/index.ts"],
      ["./cart", "cart/index.acme.ts", "cart/index.ts"],
      ["./cart/", "cart/index.weapp.ts", "cart/index.ts"],
      ["./cart", "cart.acme.ts", "cart/index.ts"],
      ["./cart.js", "cart.acme.ts", "cart.ts"],
      ["@/cart", "src/cart.acme.ts", "src/cart.ts"],
      ["@", "src/index.acme.ts", "src/index.ts"],
      ["settings", "src/settings.acme.ts", "src/settings.ts"],
      ["#cart", "src/cart.acme.ts", "src/cart.ts"],
      ["./日本 5% (1)/é", "日本 5% (1)/é.acme.ts", "日本 5% (1)/é.ts"],
      ["@/../a#b/cart", "a#b/cart.acme.ts", "a#b/cart.ts"],
    ])("for %s: %s", async (request, variant, base) => {
      const files = {
        "package.json": '{ "imports": { "#cart": "./src/cart.ts" } }',
        ...importing(request),
        ...named(variant, ...(company === "alone" ? [] : [base])),
      };
      const resolve = (dir) => ({
        alias: { "@": `${dir}/src`, settings$: `${dir}/src/settings.ts` },
        extensionAlias: { ".js": [".ts", ".js"] },
      });
      expect(await valueOf(build(project(files, { resolve })))).toBe(variant);
    });
  });

  it.each([
    ["a variant that is named", "./cart.acme", named(...CARTS), "cart.acme.ts"],
    ["an explicit extension", "./cart.ts", named("cart.ts", "cart.acme.tsx"), "cart.ts"],
    ["a script beside data", "./cart", { ...named("cart.ts"), "cart.acme.json": "1" }, "cart.ts"],
    ["a file beside a folder", "./cart", named("cart.ts", "cart/index.acme.ts", "cart.acme.ts/a.ts"), "cart.ts"],
    ["a package", "lib/a", named("node_modules/lib/a.js", "node_modules/lib/a.acme.js"), "node_modules/lib/a.js"],
    [
      "a package's own imports",
      "lib",
      {
        ...named("node_modules/lib/a.js", "node_modules/lib/a.acme.js"),
        "node_modules/lib/index.js": importing("./a")["index.js"],
      },
      "node_modules/lib/a.js",
    ],
  ])("leaves %s alone", async (_, request, files, expected) => {
    expect(await valueOf(build(project({ ...importing(request), ...files })))).toBe(expected);
  });

  it("gives a variant its base file, and the variants of other files", async () => {
    const variant =
      'import a from "./cart"; import b from "@/cart.ts"; import c from "./cart.json"; export default [a, b, c];';
    const files = { ...importing("@/cart"), ...named("src/cart.ts", "src/cart.weapp.ts"), "src/cart.acme.ts": variant };
    const result = build(project({ ...files, "src/cart.json": "1", "src/cart.acme.json": "2" }));
    expect(await valueOf(result)).toEqual(["src/cart.ts", "src/cart.ts", 2]);
  });

  it("applies to entries, require, import(), contexts and inline loaders, and matches rules on the variant", async () => {
    const files = {
      "index.js": "",
      "index.acme.js": `
        const later = import(/* webpackMode: "eager" */ "./cart");
        const all = [require("./cart"), require.context("./", false, /^.\\/cart\\.ts$/)("./cart.ts"), require("!!./shout.cjs!./cart"), require("./note.txt?a")];
        export default later.then((one) => [one, ...all].map((each) => each.default ?? each));`,
      "shout.cjs": 'module.exports = (text) => text.replace("cart", "CART");',
      ...named("cart.ts", "cart.acme.ts"),
      "note.txt": "base",
      "note.weapp.txt": "weapp",
    };
    const rules = [{ test: /weapp\.txt$/, resourceQuery: "?a", type: "asset/source" }];
    expect(await valueOf(build(project(files, { rules })))).toEqual([
      ...Array(3).fill("cart.acme.ts"),
      "CART.acme.ts",
      "weapp",
    ]);
  });

  it("sees through a platform's suffix in resolve.extensions", async () => {
    const requests = ["./a", "./b", "./c", "./d", "./b.weapp"];
    const files = {
      "index.js": `export default [${requests.map((one) => `require("${one}").default`)}];`,
      ...named("a.js", "a.acme.js", "b.weapp.js", "b.acme.js", "c.js", "c.weapp.js", "d.web.js", "d.acme.web.js"),
    };
    const resolve = () => ({ extensions: [".weapp.js", ".web.js", ".js"] });
    const expected = ["a.acme.js", "b.acme.js", "c.weapp.js", "d.acme.web.js", "b.weapp.js"];
    expect(await valueOf(build(project(files, { resolve })))).toEqual(expected);
  });

  it("takes the variant of the file that each condition leads to", async () => {
    const imports = {
      "#a": { import: "./esm.js", require: "./cjs.js" },
      "#b": { import: "./esm.js", require: "./plain.js" },
    };
    const files = {
      "package.json": JSON.stringify({ imports }),
      "index.js": 'import a from "#a"; export default [a, require("#a").default, require("#b").default];',
      ...named("esm.js", "esm.acme.js", "cjs.js", "cjs.acme.js", "plain.js"),
    };
    expect(await valueOf(build(project(files)))).toEqual(["esm.acme.js", "cjs.acme.js", "plain.js"]);
  });

  it("leaves externals and missing files to the bundler", async () => {
    const files = { ...importing("./cart"), ...named("cart.acme.ts") };
    expect(await valueOf(build(project(files, { externals: { "./cart": "var 'outside'" } })))).toBe("outside");
    const { errors } = await build(project({ ...importing("./cart"), ...OTHERS }));
    expect(errors).toEqual([expect.stringContaining("Can't resolve './cart'")]);
  });
});

it("refuses wrong options and the wrong place", () => {
  expect(() => new SceneResolvePlugin({ scenes: "a" })).toThrow('Did you mean "scene"?');
  expect(() => new SceneResolvePlugin({ scene: "../a" })).toThrow("without slashes");
  expect(() => new SceneResolvePlugin().apply({ hooks: {} })).toThrow('not in "resolve.plugins"');
});

it("is what require gives, whole or destructured", () => {
  const required = createRequire(import.meta.url)("@loadwright/scene-resolve-plugin");
  expect([required, required.SceneResolvePlugin]).toEqual([SceneResolvePlugin, SceneResolvePlugin]);
});

it("handles Windows paths", () => {
  const naming = { suffixes: [".acme"], scripts: [] };
  expect(variantsOf(["C:\\v1.2\\cart\\index.js", "C:\\v1.2\\cart", "C:\\v1.2\\cart.js"], naming, path.win32)).toEqual([
    "C:\\v1.2\\cart.acme.js",
    "C:\\v1.2\\cart\\index.acme.js",
  ]);
  expect(requestFor("C:\\app\\lib\\a.js", "C:\\app\\src", path.win32)).toBe("../lib/a.js");
  expect(requestFor("D:\\a.js", "C:\\app", path.win32)).toBe("D:\\a.js");
});
