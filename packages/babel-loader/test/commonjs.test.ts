import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { OURS, valueOf } from "./fixtures.ts";

const JSX = ["@babel/preset-react", { runtime: "automatic", importSource: "tags" }];

/** preset-react adds an import of its runtime to each file that has JSX. */
const withRuntime = (files, options = {}, loader = OURS) => ({
  files: {
    "index.js": `import value from "./${Object.keys(files)[0]}"; export default value.tag;`,
    "node_modules/tags/jsx-runtime.js": "exports.jsx = (name) => name;",
    ...files,
  },
  rules: [{ test: /\ba\.c?js$/, loader, options: { presets: [JSX], ...options } }],
});

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it.each([
    { "a.cjs": "(() => { module.exports = { tag: <p /> }; })();" },
    { "old/a.js": "if (module) exports.tag = <p />;", "old/package.json": '{ "type": "commonjs" }' },
    { "a.js": "module.exports = { tag: <p /> };" },
    { "a.js": "exports.tag = <p />;" },
    { "a.js": 'Object.defineProperty(exports, "tag", { value: <p /> });' },
  ])("gives helpers by require() to %j", async (files) => {
    const result = await build(withRuntime(files));
    expect(result.warnings).toEqual([]);
    expect(await valueOf(result)).toBe("p");
  });

  it.each([
    [{ "a.js": "const exports = {}; exports.tag = <p />; export default exports;" }, {}],
    [{ "a.cjs": "export default { tag: <p /> };" }, { presets: [JSX, ["@babel/preset-env", { modules: "commonjs" }]] }],
    [{ "a.cjs": 'exports.tag = "p";' }, { presets: [["@babel/preset-env", { modules: "commonjs" }]] }],
  ])("compiles %j as babel-loader does", async (files, options) => {
    const ours = await build(withRuntime(files, options));
    expect(await valueOf(ours)).toBe("p");
    expect(ours.text("main.js")).toBe((await build(withRuntime(files, options, "babel-loader"))).text("main.js"));
  });
});
