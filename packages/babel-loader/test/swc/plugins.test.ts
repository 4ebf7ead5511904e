import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { compareEngines } from "./both-engines.ts";

const [{ build }] = bundlers(import.meta.url);
const presets = [
  ["@babel/preset-env", { targets: "ie 11" }],
  ["@babel/preset-react", { runtime: "automatic" }],
];
const PLAIN = { "plain.js": "export default [...'ab'];" };

describe("a plugin that is not in the table", () => {
  const files = {
    "sees.cjs": `module.exports = () => ({ name: "sees", visitor: {
      ArrowFunctionExpression(path) { if (path.node.params[0]?.name === "mark") path.replaceWithSourceString("\`saw \${'an arrow'}\`"); },
    } });`,
    "late.cjs": `module.exports = () => ({ plugins: [() => ({ name: "late", visitor: { Program: { exit(path) {
      let arrows = 0; path.traverse({ ArrowFunctionExpression: () => void arrows++ });
      path.traverse({ StringLiteral: ({ node }) => void (node.value === "count" && (node.value = arrows + " arrows")) });
    } } } })] });`,
  };

  it("sees the source as written, and SWC lowers what it adds", async () => {
    const { values, report } = await compareEngines(
      build,
      { "a.js": "export default (mark) => 1;" },
      { presets, plugins: ["./sees.cjs"] },
      { files },
    );
    expect(values["a.js"]).toBe("saw an arrow");
    expect(report).toEqual({ "by Babel, then SWC": 1, 'the plugin "sees"': 1 });
  });

  it("keeps its place after preset-env", async () => {
    const samples = { "a.js": 'export default (() => "count")();' };
    const { values, report } = await compareEngines(build, samples, { presets: ["./late.cjs", ...presets] }, { files });
    expect([values["a.js"], report["by Babel"]]).toEqual(["0 arrows", 1]);
  });

  it("can be module-resolver", async () => {
    const plugins = [["babel-plugin-module-resolver", { alias: { one: "./one.mjs" }, cwd: "packagejson" }]];
    const { values } = await compareEngines(build, { "a.js": 'export { default } from "one";' }, { presets, plugins });
    expect(values["a.js"]).toBe(1);
  });
});

describe("a plugin that acts only on some files", () => {
  const stub = (name, code) => ({ [`node_modules/${name}/index.js`]: code });
  it.each([
    [
      "babel-plugin-macros",
      'import two from "./two.macro.js"; export default two;',
      2,
      {
        "two.macro.js":
          'module.exports = require("babel-plugin-macros").createMacro(({ references }) => references.default.forEach((path) => path.replaceWithSourceString("2")));',
      },
    ],
    [
      "babel-plugin-styled-components",
      'import styled from "styled-components"; const Box = styled.div`a: b;`; export default Box;',
      "a__Box",
      stub("styled-components", "export default { div: { withConfig: ({ displayName }) => () => displayName } };"),
    ],
    [
      "@emotion/babel-plugin",
      'import { css } from "@emotion/css"; const box = css`color: red;`; export default /box/.test(JSON.stringify(box));',
      true,
      stub("@emotion/css", "export const css = (...all) => all;"),
    ],
    [
      "babel-plugin-transform-react-remove-prop-types",
      "const A = () => <p />; A.propTypes = { a: 1 }; export default 'propTypes' in A;",
      false,
      {},
    ],
    ["@babel/plugin-transform-object-assign", "export default /_extends/.test(() => Object.assign({}));", true, {}],
    [
      ["babel-plugin-transform-builtin-extend", { globals: ["Error"] }],
      "class A extends Error {} export default /Extendable/.test(Object.getPrototypeOf(A).name);",
      true,
      {},
    ],
    ["babel-plugin-dynamic-import-node", "export default /Promise.resolve/.test(() => import('./one.mjs'));", true, {}],
    ["@babel/plugin-proposal-export-default-from", 'export one from "./one.mjs"; export default 1;', 1, {}],
  ])("%s", async (plugin, source, value, files) => {
    const { values, report } = await compareEngines(
      build,
      { "a.js": source, ...PLAIN },
      { presets, plugins: [plugin] },
      { files },
    );
    expect([values["a.js"], report["by SWC"]]).toEqual([value, 1]);
  });

  it("names a component of createReactClass", async () => {
    const source =
      "const createReactClass = (spec) => spec; const Named = createReactClass({}); export default Named.displayName;";
    expect((await compareEngines(build, { "a.js": source }, { presets })).values["a.js"]).toBe("Named");
  });
});

describe("an option that SWC has nothing for", () => {
  it.each([
    [{ presets: [["@babel/preset-env", { targets: "ie 11", spec: true }]] }, /the option "spec"/],
    [{ presets, retainLines: true }, /the option "retainLines"/],
    [{ presets, ast: true }, /the option "ast"/],
    [{ presets, assumptions: { iterableIsArray: true } }, /the assumption "iterableIsArray"/],
    [{ presets: [["@babel/preset-env", { targets: "ie 11", modules: "commonjs" }]] }, /modules-commonjs/],
  ])("keeps files on Babel: %j", async (options, reason) => {
    const { report } = await compareEngines(build, PLAIN, options);
    expect(Object.keys(report)).toEqual([expect.stringMatching(reason), "by Babel"]);
  });
});

describe("polyfills", () => {
  const polyfillsIn = (code) => [...code.matchAll(/core-js\/modules\/([\w.-]+?)(?:\.js)?"/g)].map(([, name]) => name);
  const withCoreJs = (options) => ({
    presets: [["@babel/preset-env", { targets: "ie 11", corejs: "3.30", ...options }]],
  });
  const USES = {
    "instances.js":
      "const list = [[1]]; export default [list.flat().includes(1), 'a'.padStart(2), ((any) => any.at(0))(list)];",
    "statics.js":
      "const { fromEntries } = Object; export default [fromEntries(new Map([[1, 2]])), Array.from('a'), 'hasOwn' in Object, new URL('a:b').protocol];",
    "script.js": '"use strict"; exports.default = Promise.allSettled([1]);',
    "none.js": "const Map = (a) => a; export default Map(1);",
  };

  it("by usage are those that Babel adds for the file's own code", async () => {
    const { code, report } = await compareEngines(build, USES, withCoreJs({ useBuiltIns: "usage" }));
    expect(report).toEqual({ "by SWC": 4 });
    for (const name of Object.keys(USES))
      expect(polyfillsIn(code(name)).toSorted()).toEqual(polyfillsIn(code(name, "babel")).toSorted());
    expect(code("script.js")).toMatch(/^"use strict";\nrequire\(/);
  });

  it("by usage follow exclude", async () => {
    const { code } = await compareEngines(
      build,
      USES,
      withCoreJs({ useBuiltIns: "usage", exclude: ["es.array.flat"] }),
    );
    expect(polyfillsIn(code("instances.js"))).not.toContain("es.array.flat");
    expect(polyfillsIn(code("instances.js"))).toContain("es.array.includes");
  });

  it("by entry replace the import of core-js", async () => {
    const samples = { "entry.js": 'import "core-js/stable/promise"; export default 1;', ...PLAIN };
    const { code, report } = await compareEngines(build, samples, withCoreJs({ useBuiltIns: "entry" }));
    expect(polyfillsIn(code("entry.js"))).toEqual(polyfillsIn(code("entry.js", "babel")));
    expect([polyfillsIn(code("entry.js")).includes("es.promise"), report["by SWC"]]).toEqual([true, 1]);
  });
});
