import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { THREAD_LOADER } from "../../loader-test/test/thread-loader.ts";
import { modulesOf, OURS, project, rule } from "./fixture.ts";

const TSC = fileURLToPath(new URL("../../../node_modules/typescript/bin/tsc", import.meta.url));
const ITEMS = "{n, plural, one {# item} other {# items}}";
const ODD_KEYS = ["default", "__proto__", "__esModule", "then", "class", "sign-in", "a.b", "1", "größe", "runtime", ""];
const ODD_CATALOGUE = `{${ODD_KEYS.map((key) => `"${key}": "<${key}>"`).join()}, "inner": { "__proto__": "{__proto__}" }}`;
const noBrowser = await skipBrowserTests();

describe.each(bundlers(import.meta.url))("$name", ({ name, build }) => {
  it("has any key in the default export, and by name where a module can have it", async () => {
    const files = { "en.json": ODD_CATALOGUE, "index.js": 'export default import("./en.json");' };
    const result = await build({ files, rules: [rule()], config: { target: "node" } });
    const module = await (await result.run()).default;
    expect(ODD_KEYS.map((key) => module.default[key]())).toEqual(ODD_KEYS.map((key) => `<${key}>`));
    expect(Object.getPrototypeOf(module.default)).toBe(Object.prototype);
    expect(module.inner.__proto__({ ["__proto__"]: "x" })).toBe("x");
    expect(Object.keys(module).sort()).toEqual([
      "1",
      "a.b",
      "class",
      "default",
      "größe",
      "inner",
      "runtime",
      "sign-in",
    ]);
  });

  it("leaves unused messages and the parser out of the bundle", async () => {
    const files = {
      "en.json": JSON.stringify({ items: ITEMS, unused: "Dropped {d, date}", group: { a: "Dropped too" } }),
      "index.js": 'import { items } from "./en.json"; export default items({ n: 2 });',
    };
    const result = await build({ files, rules: [rule()], config: { mode: "production" } });
    expect((await result.run()).default).toBe("2 items");
    expect(result.text("main.js")).not.toMatch(/Dropped|DateTimeFormat|plural,/);
    expect(result.text("main.js").length).toBeLessThan(1500);
  });

  it.skipIf(noBrowser)("loads one lazy chunk for each language", async () => {
    const files = {
      "locales/en.json": JSON.stringify({ items: ITEMS, bye: "Goodbye" }),
      "locales/pl.json": JSON.stringify({ items: "{n, plural, few {# rzeczy} other {}}" }),
      "locales/de.json": JSON.stringify({ items: "{n} Dinge" }),
      "index.js": `const load = (locale) => import(/* webpackChunkName: "[request]" */ \`./locales/\${locale}.json\`);
        export default load("pl").then(({ items, bye }) => [items({ n: 3 }), bye()]);`,
    };
    const rules = [rule({ fallback: "en", onMissing: "ignore" })];
    const result = await build({ files, rules, config: { mode: "production" } });
    expect(result.assets).toEqual(["de-json.js", "en-json.js", "main.js", "pl-json.js"]);
    expect(result.assets.filter((asset) => result.text(asset).includes("rzeczy"))).toEqual(["pl-json.js"]);
    const { page, exports, problems } = await result.open();
    expect((await exports()).default).toEqual(["3 rzeczy", "Goodbye"]);
    const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map((entry) => entry.name));
    expect(loaded.filter((url) => url.endsWith("-json.js"))).toEqual([expect.stringContaining("pl-json.js")]);
    expect(problems).toEqual([]);
  });

  it("survives a Babel rule with no exclude, which outputs CommonJS and adds polyfills", async () => {
    const { files, rules } = project({ "en.json": { a: `${ITEMS} {d, date, ::y} {g, select, other {!}}` } });
    const preset = ["@babel/preset-env", { targets: "ie 11", modules: "commonjs", useBuiltIns: "usage", corejs: 3 }];
    const babel = { test: /\.js$/, loader: "@loadwright/babel-loader", options: { presets: [preset] } };
    const entry = 'import { a } from "./en.json"; export default a({ n: 1, d: 1e12 });';
    const options = { ...babel.options, cwd: import.meta.dirname };
    const result = await build({ files: { ...files, "index.js": entry }, rules: [...rules, { ...babel, options }] });
    expect((await result.run()).default).toBe("1 item 2001 !");
  });

  it.runIf(name === "webpack")("works in thread-loader", async () => {
    const { files } = project({ "de-AT.json": {}, "de.json": { a: "a" }, "en.json": {} });
    const use = [THREAD_LOADER, { loader: OURS, options: { fallback: "en" } }];
    const [austrian] = await modulesOf(build({ files, rules: [{ test: /\.json$/, type: "javascript/auto", use }] }));
    expect(austrian.a()).toBe("a");
  });

  it.each([
    [true, { resolveJsonModule: false }, "de.json.d.ts"],
    ["arbitraryExtensions", { allowArbitraryExtensions: true }, "de.d.json.ts"],
  ])("with types: %s, lets tsc refuse a wrong argument", async (types, flags, written) => {
    const en = { items: ITEMS, hi: "Hi {name}", nav: { on: "{d, date} {g, select, other {}}" }, days: ["Mon"] };
    const files = { "de.json": { hi: "Hallo" }, "en.json": en, "odd.fr.yaml": ODD_CATALOGUE };
    const setUp = project(files, { types, fallback: "en" }, ["de.json", "odd.fr.yaml"]);
    const { project: built } = await build(setUp);
    const wrong = [
      'items({ n: "1" })',
      "items()",
      "items({ count: 1 })",
      "hi({})",
      'nav.on({ d: "x", g: "" })',
      "de.nope",
    ];
    const code = `import de, { items, hi, nav } from "./de.json"; import odd, { "sign-in" as signIn } from "./odd.fr.yaml";
      [items({ n: 1 }), hi({ name: "A" }), nav.on({ d: new Date(), g: "x" }), de.days[0](), odd.default(), signIn()] satisfies string[];
      ${wrong.join(";\n")};`;
    const compilerOptions = { strict: true, noEmit: true, module: "preserve", types: [], ...flags };
    built.write({ "use.ts": code, "tsconfig.json": JSON.stringify({ compilerOptions, files: ["use.ts"] }) });
    const { stdout } = spawnSync(process.execPath, [TSC, "-p", "."], { cwd: built.dir, encoding: "utf8" });
    expect(stdout.match(/^\S+\(\d+/gm)).toEqual(wrong.map((_, index) => `use.ts(${index + 3}`));

    const { ino } = fs.statSync(built.path(written));
    await build({ project: built, rules: setUp.rules });
    expect(fs.statSync(built.path(written)).ino).toBe(ino);
  });
});
