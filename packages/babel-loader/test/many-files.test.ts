import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { OURS, project, valueOf } from "./fixtures.ts";

/** Each imports the next, so that they are compiled one after another, the later ones with what the earlier left. */
const NAMES = ["index", "a", "b", "c", "d"];
const chain = Object.fromEntries(
  NAMES.map((name, index) => {
    const next = NAMES[index + 1];
    return [
      `${name}.js`,
      next ? `import rest from "./${next}.js"; export default ["say", ...rest];` : 'export default ["say"];',
    ];
  }),
);

const saying = (word, hooks = {}) => ({
  ...hooks,
  visitor: {
    StringLiteral({ node }, state) {
      if (node.value === "say") node.value = word(state);
    },
  },
});
const initial = () => saying(({ filename }) => filename.at(-4));
const shout = () => saying(() => "!");

function counting(api) {
  api.cache.never();
  let count = 0;
  return saying(() => String(++count));
}

async function remember() {
  this.word = await Promise.resolve("late");
}

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it.each([
    ["its own name", { plugins: [initial] }, "x a b c d"],
    ["the loader's overrides", { overrides: [{ test: /c\.js$/, plugins: [shout] }] }, "say say say ! say"],
    [
      "a preset's overrides",
      { presets: [() => ({ overrides: [{ test: (file) => file?.endsWith("d.js"), plugins: [shout] }] })] },
      "say say say say !",
    ],
    ["a plugin that is made anew", { plugins: [counting] }, "1 1 1 1 1"],
    [
      "a pass per preset",
      { passPerPreset: true, presets: [{ plugins: [shout] }, { plugins: [initial] }] },
      "! ! ! ! !",
    ],
    ["an async plugin", { plugins: [async () => initial()] }, "x a b c d"],
    ["an async pre", { plugins: [() => saying(({ word }) => word, { pre: remember })] }, "late late late late late"],
    [
      "a pre that gives a promise",
      {
        plugins: [
          () =>
            saying(({ word }) => word, {
              pre() {
                return remember.call(this);
              },
            }),
        ],
      },
      "late late late late late",
    ],
  ])("gives every file %s", async (_, options, expected) => {
    expect((await valueOf(build(project(chain, options)))).join(" ")).toBe(expected);
  });

  it.each([false, true])("gives the bundle that babel-loader gives (passPerPreset: %s)", async (passPerPreset) => {
    const options = { targets: "ie 11", passPerPreset, presets: ["@babel/preset-env", "@babel/preset-react"] };
    const files = { ...chain, "d.js": "export default [class { a = <p {...this} /> }, async () => 2 ** 3];" };
    const textWith = async (loader) => (await build(project(files, options, { loader }))).text("main.js");
    expect(await textWith(OURS)).toBe(await textWith("babel-loader"));
  });

  it("gives every file a plugin's dependencies, and its own map", async () => {
    const seen = [];
    const files = {
      ...chain,
      "reads.cjs": `module.exports = (api) => (api.cache.using(() => 1), api.addExternalDependency(__dirname + "/say.cjs"), {});`,
      "later.cjs": `module.exports = function (text) { this.getOptions().seen.push(this.getDependencies().some((file) => file.endsWith("say.cjs"))); this.callback(null, ...arguments); };`,
    };
    const later = [{ loader: "./later.cjs", options: { seen } }];
    const result = await build(
      project(files, { plugins: ["./reads.cjs"] }, { later, config: { devtool: "source-map" } }),
    );
    expect(seen).toEqual(NAMES.map(() => true));
    expect(result.trace("main.js", '["say"]').source).toMatch(/d\.js$/);
  });

  it("places a late file's error", async () => {
    const { errors } = await build(project({ ...chain, "d.js": "\nlet async, async;" }));
    expect(errors).toEqual([expect.stringContaining("d.js:2:12: Identifier 'async' has already been declared")]);
  });
});
