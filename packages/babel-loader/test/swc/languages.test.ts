import { bundlers } from "@loadwright/loader-test";
import { afterEach, describe, expect, it, vi } from "vitest";
import { withBabel8 } from "../fixtures.ts";
import { compareEngines } from "./both-engines.ts";

const [{ build, createProject }, rspack] = bundlers(import.meta.url);
const forTargets = (targets) => ["@babel/preset-env", { targets }];
const TARGETS = ["ie 11", "chrome 120"];
const RENDER = 'import { renderToStaticMarkup as render } from "react-dom/server";\n';
const config = { target: "node" };

afterEach(() => void vi.unstubAllEnvs());

const TYPESCRIPT = {
  "enums.ts": `
    enum Plain { A, B = 5, C } const enum Inlined { X = "x" } enum Computed { A = 1 << 2, B = A | 1, C = "abc".length } declare enum Gone { A }
    namespace Outer.Inner { export const a = 1; export type T = 1; } namespace OnlyTypes { export interface I {} }
    export default [Plain, Inlined.X, Computed, Outer.Inner.a];`,
  "enums-of-constants.ts": `
    const Cat = 10, text = (2).toFixed(); enum Pets { Cat = 1 } enum Pets { Twice = Cat * 2 }
    enum Worked { A = Math.sign(4), B, C = \`\${text}\` as string }
    export default [Pets, Worked];`,
  "declared.ts": "declare const gone: number; declare function run(): void; export { gone, run }; export default 1;",
  "imports.ts": `
    import { Missing } from "./missing"; import type { Other } from "./missing"; import { type Third } from "./missing"; import one from "./one.mjs";
    interface Local {} export { Local }; export type { Other };
    const typed = <Missing & Third>(one as unknown)! satisfies unknown;
    export default typed;`,
  "fields.ts": `
    abstract class Base { name = "base"; abstract run(): void; }
    class Child extends Base { name: string; optional?: number; static count: number; private readonly set = 1; [key: string]: unknown; run(): void; run() {} }
    export default [{ ...new Child() }, Object.keys(Child)];`,
  "abstract.ts":
    "abstract class A { abstract gone: string; kept!: number } export default Object.keys(new (A as any)());",
  "parameter-properties.ts": `
    class Base { constructor(public first: number) {} set second(value: number) { this.first += value; } }
    class Child extends Base { constructor(private second = 2) { super(1); } }
    export default { ...new Child() };`,
  "properties-and-fields.ts":
    "class A { twice = this.n * 2; constructor(private n: number) {} } export default { ...new A(2) };",
};

describe.each(TARGETS)("TypeScript for %s", (targets) => {
  it.each([{}, { allowDeclareFields: true }, { optimizeConstEnums: true }])("with %o", async (options) => {
    const presets = [forTargets(targets), ["@babel/preset-typescript", options]];
    const { report } = await compareEngines(build, TYPESCRIPT, { presets });
    expect(report["by SWC"]).toBeGreaterThanOrEqual(3);
  });

  it("keeps imports with onlyRemoveTypeImports", async () => {
    const presets = [forTargets(targets), ["@babel/preset-typescript", { onlyRemoveTypeImports: true }]];
    const samples = {
      "unused.ts": 'import { log } from "./effect.ts"; export default 1;',
      "type.ts": "type T = 1; const a = 1; export { T, a as default };",
    };
    const files = { "effect.ts": "export const log = 1;" };
    const { code } = await compareEngines(build, samples, { presets }, { files });
    expect(code("unused.ts")).toContain("./effect.ts");
  });

  it("loads the module of an empty re-export", async () => {
    const presets = [forTargets(targets), "@babel/preset-typescript"];
    const { code } = await compareEngines(
      build,
      { "a.ts": 'export {} from "./one.mjs"; export default 1;' },
      { presets },
    );
    expect(code("a.ts")).toContain("./one.mjs");
  });
});

const JSX = {
  "elements.jsx": `${RENDER}import React from "react";
    const Box = { Item: ({ children, ...rest }) => <b {...rest}>{children}</b> }; const props = { id: "a", title: "spread" };
    export default render(<>
      <Box.Item key="k" title="own" {...props} data-x="&amp;&nbsp;'" hidden>  one
        two {1} &copy; {/* none */}
      </Box.Item>
      {[1, 2].map((n) => <i key={n}>{n}</i>)}
    </>);`,
  "long-attribute.jsx": `${RENDER}import React from "react"; export default render(<p className="one
        two\tthree" />);`,
  "pragma.jsx": "/** @jsxRuntime classic */ /** @jsx h */ const h = (type) => type; export default <p />;",
  "typed.tsx": `${RENDER}import React from "react"; const Id = <T,>({ v }: { v: T }) => <u>{String(v)}</u>; export default render(<Id<number> v={1} />);`,
};

describe.each(TARGETS)("JSX for %s", (targets) => {
  it.each([{}, { runtime: "automatic" }, { runtime: "automatic", development: true }, { development: true }])(
    "with %o",
    async (options) => {
      const presets = [forTargets(targets), ["@babel/preset-react", options], "@babel/preset-typescript"];
      const { report } = await compareEngines(build, JSX, { presets }, { config });
      expect(report["by SWC"]).toBe(3);
    },
  );

  it("passes children as Babel does", async () => {
    const samples = {
      // React freezes children that were passed one by one, and asks for keys in any other array.
      "key.jsx": `const { children } = (<p {...{ id: "a" }} key="k">one<b /></p>).props;
        export default [children.length, Object.isFrozen(children)];`,
      "entities.jsx": "export default (<p>one&#32;\n  &#x20;two</p>).props.children;",
    };
    const presets = [forTargets(targets), ["@babel/preset-react", { runtime: "automatic" }]];
    const { values } = await compareEngines(build, samples, { presets }, { config });
    expect(values).toEqual({ "key.jsx": [2, true], "entities.jsx": "one two" });
  });

  it("follows pragma and importSource", async () => {
    const own = 'const h = (type) => "h:" + type, Part = "part"; export default [<p />, <></>];';
    const classic = [forTargets(targets), ["@babel/preset-react", { pragma: "h", pragmaFrag: "Part" }]];
    expect((await compareEngines(build, { "a.js": own }, { presets: classic })).values["a.js"]).toEqual([
      "h:p",
      "h:part",
    ]);
    const automatic = [forTargets(targets), ["@babel/preset-react", { runtime: "automatic", importSource: "own" }]];
    const files = { "node_modules/own/jsx-runtime.js": 'exports.jsx = (type) => "own:" + type;' };
    const samples = { "a.js": "export default <p />;", "b.js": "const { length } = ''; exports.default = <b />;" };
    const { values, report } = await compareEngines(build, samples, { presets: automatic }, { files });
    expect([values, report]).toEqual([{ "a.js": "own:p", "b.js": "own:b" }, { "by SWC": 2 }]);
  });

  it("with Babel 8's presets", async () => {
    const presets = [forTargets(targets), "@babel/preset-react", "@babel/preset-typescript"];
    const samples = {
      ...JSX,
      "pragma.jsx": "export default 1;",
      "enums.ts": TYPESCRIPT["enums.ts"],
      "fields.ts": TYPESCRIPT["fields.ts"],
    };
    const { report } = await compareEngines(
      build,
      samples,
      { presets },
      { config, project: withBabel8(createProject()) },
    );
    expect(report["by SWC"]).toBe(6);
  });
});

const LOG =
  "const log = []; const note = (word) => (log.push('made ' + word), (target, key, found) => void log.push([word, typeof target, key, found && Object.keys(found).sort()]));\n";
const DECORATORS = {
  "class.js": `${LOG} const wrap = (Inner) => class extends Inner { wrapped = true; };
    @note("a") @wrap class A {} class B { @note("m") @note("n") run() {} } export default [log, new A().wrapped];`,
  "both.js": `${LOG} @note("a") class A { @note("m") run() {} } export default log;`,
  "field.js": `${LOG} const twice = (target, key, found) => ({ ...found, initializer: () => found.initializer() * 2 });
    class A { @twice n = 2; @note("empty") empty; @note("static") static s = 1; } export default [log, { ...new A() }];`,
  "own-name.js": "const other = () => class Other {}; @other class A { static self = () => A; } export default A.name;",
  "none.js": "export default new (class { a = 1; })().a;",
};

describe.each(TARGETS)("decorators for %s", (targets) => {
  it.each([{ legacy: true }, { version: "legacy" }])("with %o", async (options) => {
    const plugins = [["@babel/plugin-proposal-decorators", options], "@babel/plugin-proposal-class-properties"];
    const { report } = await compareEngines(build, DECORATORS, { presets: [forTargets(targets)], plugins });
    expect(report["by SWC"]).toBe(2);
  });

  it("of the standard go to Babel", async () => {
    const samples = {
      "a.js": "const name = (_, { name }) => () => name; class A { @name run() {} } export default new A().run();",
      "none.js": DECORATORS["none.js"],
    };
    const plugins = [["@babel/plugin-proposal-decorators", { version: "2023-11" }]];
    const { report } = await compareEngines(build, samples, { presets: [forTargets(targets)], plugins });
    expect(report).toMatchObject({ "by SWC": 1, "by Babel": 1 });
  });
});

it("strips Flow's types", async () => {
  const samples = {
    "typed.js": "const n: number = 1; export default (n: any);",
    "plain.js": "class A { empty; } export default Object.keys(new A());",
  };
  const { report } = await compareEngines(build, samples, { presets: [forTargets("ie 11"), "@babel/preset-flow"] });
  expect(report["by SWC"]).toBe(1);
});

describe.each([build, rspack.build])("transform-runtime", (buildWith) => {
  it("imports helpers, with no @swc/helpers in the project", async () => {
    const samples = {
      "module.js": "class A { async run() { return [...(await 'ab')]; } } export default new A().run();",
      "script.js": "class A { a = { ...[1] }; } exports.default = new A().a;",
    };
    const options = { presets: [forTargets("ie 11")], plugins: ["@babel/plugin-transform-runtime"] };
    const { code, report, result } = await compareEngines(buildWith, samples, options);
    expect(report).toEqual({ "by SWC": 2 });
    for (const name of Object.keys(samples)) {
      expect(code(name)).not.toContain("Cannot call a class");
      expect(code(name)).not.toContain(`"${result.project.dir}`);
    }
  });
});

describe("React Refresh", () => {
  const component = (markup) => `
    import React, { useState } from "react";
    const registered = [], signed = [];
    var $RefreshReg$ = (type, id) => registered.push(id);
    function $RefreshSig$() { return (type, key) => (key && signed.push(typeof key), type); }
    export function Counter() { const [n] = useState(0); return ${markup}; }
    export const Memo = React.memo(() => ${markup});
    export default Promise.resolve().then(() => [registered, signed]);`;

  it.each([{}, { runtime: "automatic", development: true }])("registers the same components with %o", async (react) => {
    const samples = { "a.jsx": component("<p />"), "b.ts": component("null as null") };
    const presets = [forTargets("chrome 120"), ["@babel/preset-react", react], "@babel/preset-typescript"];
    const { values, report } = await compareEngines(build, samples, {
      presets,
      plugins: [["react-refresh/babel", { skipEnvCheck: true }]],
    });
    expect(values["a.jsx"][0]).toContain("Counter");
    expect(report).toEqual({ "by SWC": 2 });
  });
});

describe.each(["development", "production"])("presets of presets in %s", (mode) => {
  it("Create React App's", async () => {
    vi.stubEnv("NODE_ENV", mode);
    const samples = { ...JSX, ...TYPESCRIPT };
    const options = { presets: [["babel-preset-react-app", { runtime: "automatic" }]] };
    const { report } = await compareEngines(build, samples, options, { config });
    expect(report["by SWC"]).toBe(7);
  });

  it("Vue CLI's", async () => {
    vi.stubEnv("NODE_ENV", mode);
    const samples = { "a.js": "export default (async () => [[1].includes(1), { ...{ a: 1 } }])();", ...DECORATORS };
    const options = { presets: [["@vue/babel-preset-app", { targets: { ie: "11" }, entryFiles: [] }]] };
    const { report } = await compareEngines(build, samples, options);
    expect(report["by SWC"]).toBe(3);
  });
});
