import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { THREAD_LOADER } from "../../loader-test/test/thread-loader.ts";

const OURS = "@loadwright/text-replace-loader";

describe.each(bundlers(import.meta.url))("$name", ({ name, build, watch }) => {
  const setUp = (content, options, loader = OURS) => ({
    files: { "index.js": 'export { default } from "./a.txt";', "a.txt": content },
    rules: [{ test: /\.txt$/, use: ["@loadwright/raw-loader", { loader, options }] }],
  });
  const load = (content, options, loader?) => build(setUp(content, options, loader));
  const replaced = async (content, options, loader?) => (await (await load(content, options, loader)).run()).default;

  it.each([
    [{}],
    [{ search: "a.", replace: "$$5 $& $1" }],
    [{ search: "a.", replace: "-", flags: "" }],
    [{ search: "(a)(?<next>.)", replace: "$2$<next>$1$3", flags: "gi" }],
    [{ search: /a/g, replace: "-", flags: "i" }],
    [{ search: "", replace: "start" }],
    [{ search: "b", replace: undefined }],
    [{ search: /(?<one>a)(x)?/g, replace: (...details) => JSON.stringify(details) }],
    [
      {
        multiple: [
          { search: "ab", replace: "c" },
          { search: /c+/, replace: "d", strict: true },
        ],
      },
    ],
    [
      {
        multiple: [
          { search: "a", replace: "b" },
          { search: "z", replace: "" },
        ],
        flags: "g",
        strict: true,
        leftover: 1,
      },
    ],
  ])("gives what string-replace-loader gives for %o", async (options) => {
    const text = "abc Ab a. a.\r\n";
    expect(await replaced(text, options)).toBe(await replaced(text, options, "string-replace-loader"));
  });

  it("replaces the first match and expands $ unless told otherwise", async () => {
    const multiple = [
      { search: "NAME", replace: "tea" },
      { search: "PRICE", replace: "$$5 $&" },
    ];
    expect(await replaced("NAME NAME PRICE", { multiple })).toBe("tea NAME $5 PRICE");
    expect(await replaced("NAME NAME PRICE", { multiple, all: true, literal: true })).toBe("tea tea $$5 $&");
    expect(await replaced("a A", { search: /a/i, replace: "b", all: true })).toBe("b b");
  });

  it("applies values literally, everywhere, in one pass, longest key first", async () => {
    const values = { "[name]": "like $&", like: "❤", likely: 1, a: "b", b: "a", ["__proto__"]: false };
    const text = "[name] like likely [name] ab __proto__ constructor";
    expect(await replaced(text, { values })).toBe("like $& ❤ 1 like $& ba false constructor");
  });

  it("calls a function with the loader context", async () => {
    function replace() {
      return this.resourcePath.slice(-5);
    }
    expect(await replaced("in FILE", { search: "FILE", replace })).toBe("in a.txt");
  });

  it.each([
    [{ search: "z", replace: "y", strict: true }, 'a.txt: Replace failed (strict mode): could not find "z"'],
    [{ search: "a", replace: "a", strict: true }, 'replacing "a" changes nothing'],
    [{ search: "a", strict: true }, 'both "search" and "replace" are required'],
    [{ values: { z: "" }, strict: true }, 'could not find any key of "values"'],
    [{ search: "b" }, 'a.txt:2:2: "b" is found here, but there is no "replace"'],
    [{ search: "(", replace: "", flags: "g" }, '"search" is a regular expression'],
    [{ values: { "": "x" } }, 'the option "values" must be'],
    [{ serch: "a" }, 'Did you mean "search"?'],
    [{ search: /./g, replace: "x".repeat(2 ** 26) }, "larger than 128 MB"],
    [{ multiple: [{ serch: "a" }] }, 'Did you mean "multiple[0].search"?'],
  ])("explains what is wrong, case %#", async (options, message) => {
    expect((await load("a\nab", options)).errors).toEqual([expect.stringContaining(message)]);
  });

  it("names a function that crashes, and gives its frames", async () => {
    const replace = function shout(match) {
      return match.upper.length;
    };
    expect((await load("a", { search: "a", replace })).errors).toEqual([
      expect.stringMatching(/a\.txt: the "replace" function failed: TypeError.*\s+at .*shout/),
    ]);
  });

  it.each([OURS, "string-replace-loader"])("has answered a wrapper's callback when it returns: %s", async (loader) => {
    const { files } = setUp("a b", {});
    files["wrap.cjs"] = `module.exports = function (text) {
      let result;
      const own = { getOptions: () => ({ search: "a", replace: "c" }), callback: (error, replaced) => (result = replaced) };
      require(${JSON.stringify(loader)}).call(Object.assign(Object.create(this), own), text);
      return "export default " + JSON.stringify(result);
    };`;
    const rules = [{ test: /\.txt$/, loader: "./wrap.cjs" }];
    expect((await (await build({ files, rules, config: { devtool: "source-map" } })).run()).default).toBe("c b");
  });

  it.each([
    ["UTF-8 with a mark", "\ufeff日本", undefined],
    ["UTF-16", Buffer.from("\ufeff日本", "utf16le"), undefined],
    ["Shift JIS", Buffer.from([0x93, 0xfa, 0x96, 0x7b]), "shift_jis"],
  ])("reads %s", async (_, content, encoding) => {
    expect(await replaced(content, { search: "本", replace: "曜", encoding })).toBe("日曜");
  });

  describe("source maps", () => {
    const source = "/*HEAD*/\nexport default [LONG_NAME, 'MARK'];\n";
    const multiple = [
      { search: "/*HEAD*/", replace: "// 1\n// 2\n// 3" },
      { search: "LONG_NAME", replace: "0" },
    ];
    const babel = { loader: "@loadwright/babel-loader", options: { babelrc: false, configFile: false } };

    it.each([
      ["alone", []],
      ["after Babel", [babel]],
    ])("point at the original text, %s", async (_, earlier) => {
      const result = await build({
        files: { "index.js": 'export { default } from "./a.js";', "a.js": source },
        rules: [{ test: /a\.js$/, use: [{ loader: OURS, options: { multiple } }, ...earlier] }],
        config: { devtool: "source-map" },
      });
      expect((await result.run()).default).toEqual([0, "MARK"]);
      expect(result.trace("main.js", "'MARK'")).toEqual({
        source: expect.stringMatching(/\/a\.js$/),
        line: 2,
        column: 27,
      });
      expect(result.sourceMap("main.js").sourcesContent).toContain(source);
    });
  });

  it("runs in a worker", async () => {
    const entry = { loader: OURS, options: { values: { a: "b" } } };
    const use = name === "rspack" ? [{ ...entry, parallel: true }] : [THREAD_LOADER, entry];
    const result = await build({ ...setUp("aa", {}), rules: [{ test: /\.txt$/, type: "asset/source", use }] });
    expect((await result.run()).default).toBe("bb");
  });

  it("recovers in watch mode, and keeps no state in a sticky pattern", async () => {
    const watcher = await watch(setUp("a1", { search: /a/y, replace: "b", strict: true }));
    expect((await watcher.edit({ "a.txt": "c" })).errors).toHaveLength(1);
    expect((await (await watcher.edit({ "a.txt": "a2" })).run()).default).toBe("b2");
  });
});
