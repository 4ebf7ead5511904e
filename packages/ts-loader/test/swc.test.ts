import { execFileSync } from "node:child_process";
import { inspect } from "node:util";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { SAMPLES, NEEDS_LOWERING, PITFALLS } from "../../babel-loader/test/swc/samples.ts";
import { withReport } from "../../loader-test/test/report.ts";
import { problemsOf, project, tsconfig, valueOf } from "./fixtures.ts";

const [webpack, { build }] = bundlers(import.meta.url);

/** Runs each sample as both engines compile it, and gives SWC's report. */
async function compareEngines(samples, compilerOptions, { options = {}, files = {} } = {}) {
  const pairs = Object.keys(samples).map((name) => `[${JSON.stringify(name)}, settle(() => require("./${name}"))]`);
  const all = {
    ...samples,
    ...files,
    "index.ts": null,
    "tsconfig.json": tsconfig({ strict: false, lib: ["esnext"], ...compilerOptions }),
    "run.js": `const settle = async (load) => { try { return await load().default; } catch (error) { return "failed: " + error.name; } };
      export default Promise.all([${pairs.join()}].map(async ([name, value]) => [name, await value]));`,
  };
  const run = async (engine) => {
    const settings = { reportFiles: ["none"], ...options, engine };
    const { result, report } = await withReport(() => build(project(all, settings, { config: { entry: "./run.js" } })));
    expect([...result.errors, ...result.warnings]).toEqual([]);
    const values = (await valueOf(result)).map(([name, value]) => [
      name,
      inspect(value, { depth: 9, breakLength: Infinity, compact: true }),
    ]);
    return { values: Object.fromEntries(values), report };
  };
  const [usual, fast] = [await run("typescript"), await run("swc")];
  expect(fast.values).toEqual(usual.values);
  return fast;
}

const LANGUAGE = Object.fromEntries(
  [...Object.entries(SAMPLES), ...Object.values(PITFALLS).slice(1).entries()]
    .filter(([name]) => !NEEDS_LOWERING.includes(name) && !/namespace|regex/.test(name))
    .map(([name, source]) => [`${name}.ts`, source]),
);

const TYPES = {
  "enums.ts": `const prefix = "p"; enum A { X, Y = 5, Z } enum B { S = "s" } enum B { T = "t" }
    namespace N { export let a = 1; export function up() { a++; } } N.up(); export default [A, B, N.a];`,
  "constant.ts": 'const word = "w"; enum A { W = word } export default A;',
  "fields.ts": `class Base { set a(value) { (this as any).wasSet = value; } } class A extends Base { a = 1; empty: string; declare typed: 1; constructor(public p = 2) { super(); } }
    export default [{ ...new A() }, Object.keys(A)];`,
  "elision.ts": 'import { Gone } from "./missing"; import * as unused from "./missing"; export default 1 as Gone;',
};

describe.each([{}, { transpileOnly: true }])("with %j", (options) => {
  it.each([
    { target: "es5" },
    { target: "es5", downlevelIteration: true },
    { target: "es2015" },
    { target: "es2019" },
    { target: "es2022" },
    { target: "es2020", module: "commonjs", useDefineForClassFields: true },
  ])("behaves as TypeScript's code for %j", async (compilerOptions) => {
    // In these, TypeScript's ES5 departs from the standard.
    const isLeftOut = (name) =>
      compilerOptions.target === "es5" && /^(arrow|classes|computed|destruct|spread)/.test(name);
    const samples = Object.entries({ ...LANGUAGE, ...TYPES }).filter(([name]) => !isLeftOut(name));
    const { report } = await compareEngines(Object.fromEntries(samples), compilerOptions, { options });
    expect(report["by SWC"]).toBeGreaterThan(20);
  });

  it.each([
    { jsx: "react", jsxFactory: "h", jsxFragmentFactory: "Part" },
    { jsx: "react-jsx", jsxImportSource: "own" },
  ])("compiles JSX with %j", async (compilerOptions) => {
    const samples = {
      "a.tsx":
        'import { h, Part } from "own"; export default <>\n <p id="a\n  b" {...{ c: 1 }}> one\n two &amp; </p></>;',
    };
    const files = {
      "node_modules/own/index.js": 'exports.h = (...all) => all; exports.Part = "part";',
      "node_modules/own/jsx-runtime.js": 'exports.jsx = exports.jsxs = (...all) => all; exports.Fragment = "part";',
    };
    const { report, values } = await compareEngines(samples, compilerOptions, { options, files });
    expect([report["by SWC"], values["a.tsx"].includes("one two &")]).toEqual([1, true]);
  });

  it("follows TypeScript on a key after a spread, and on CRLF in an attribute", async () => {
    const samples = {
      "key.tsx": 'const props = {}; export default <p {...props} key="k">a{1}</p>;',
      "crlf.tsx": 'export default <p id="a\r\nb" />;',
      "usual.tsx": 'const props = {};\r\nexport default <p key="k" {...props}>\r\na</p>;\r\n',
    };
    const files = {
      "node_modules/own/index.js": "exports.createElement = (...all) => all;",
      "node_modules/own/jsx-runtime.js": "exports.jsx = (...all) => all;",
    };
    const { values, report } = await compareEngines(
      samples,
      { jsx: "react-jsx", jsxImportSource: "own" },
      { options, files },
    );
    expect(values["key.tsx"]).toBe("[ 'p', { key: 'k' }, 'a', 1 ]");
    expect(report["by SWC"]).toBe(1);
  });

  it("records decorators' metadata", async () => {
    const start = `const log = []; (Reflect as any).metadata = (key, value) => (_, name) => void ((name || key !== "design:type") && log.push([name, key, [].concat(value).map((one) => one?.name)]));
      const note = (...all) => void log.push(all.length);`;
    const samples = {
      "plain.ts": `${start} class Own {} @note class A { @note a: string; @note b: Own; constructor(@note c: number[]) {} @note async run(d: boolean) {} } export default log;`,
      "typed.ts": `import { Shape, Kind } from "./shapes"; ${start} class A { @note a: Shape; @note b: Kind; @note c: string | null; @note get d(): number { return 1; } } export default log;`,
    };
    const files = { "shapes.ts": "export interface Shape {} export enum Kind { A = 'a' }" };
    const settings = { experimentalDecorators: true, emitDecoratorMetadata: true, module: "commonjs" };
    const { report } = await compareEngines(samples, settings, { options, files });
    expect(report).toMatchObject({ "by TypeScript": 1, "decorator metadata that needs types": 1 });
  });

  it("keeps the order of imports, import cycles and writable exports in CommonJS", async () => {
    const samples = {
      "late.ts": 'import { log } from "./log"; log.push("first");\nimport "./second"; export default log;',
      "early.ts": `"use strict"; // it's a header\nimport {\n  log, /* a list */\n} from './log'\nexport * from "./one";\nexport default log.slice(0, 0);`,
      "cycle.ts": 'import { seen } from "./parent"; export default seen;',
      "replaced.ts": `import * as one from "./one"; import * as two from "./two";
        (one as any).a = 3; (two as any).b = 4; export default [one.a, two.b, two.c];`,
      "script.ts": "// no import\nmodule.exports = { default: typeof (function () { return this; })() };",
    };
    const files = {
      "log.ts": "export const log = [];",
      "second.ts": 'import { log } from "./log"; log.push("second");',
      "parent.ts": 'import { early } from "./child"; export class Parent {} export const seen = early;',
      "child.ts": 'import { Parent } from "./parent"; export const early = typeof Parent;',
      "one.ts": "export const a = 1;",
      "two.ts": "export const b = 1, c = 2;",
    };
    const { values, report } = await compareEngines(
      samples,
      { module: "commonjs", alwaysStrict: true },
      { options, files },
    );
    expect(values).toEqual({
      "late.ts": "[ 'first', 'second' ]",
      "early.ts": "[]",
      "cycle.ts": "'undefined'",
      "replaced.ts": "[ 3, 4, 2 ]",
      "script.ts": "'undefined'",
    });
    expect(report).toMatchObject({ "by TypeScript": 2, "an import below other code, in CommonJS": 1 });
  });

  it("follows TypeScript on a replaced class, a generic decorator and an import of no names", async () => {
    const samples = {
      "replaced.ts": `const wrap = (base): any => class extends base { static added = 1; };
        @wrap class A { static read() { return (A as any).added; } } export default A.read();`,
      "generic.ts": `let type; (Reflect as any).metadata = (_, value) => () => void (type = value.name);
        const note = <T>() => (...all) => {}; type Text = string; class A { @note<1>() a: Text; } export default type;`,
      "empty.ts": 'import {} from "./missing"; export default 1;',
    };
    const settings = { experimentalDecorators: true, emitDecoratorMetadata: true };
    const { values } = await compareEngines(samples, settings, { options });
    expect(values).toEqual({ "replaced.ts": "1", "generic.ts": "'String'", "empty.ts": "1" });
  });

  it("leaves to TypeScript the transformers that tsconfig names", async () => {
    const reportWith = async (plugin) =>
      (await compareEngines({ "a.ts": "export default 1;" }, { plugins: [plugin] }, { options })).report;
    expect(await reportWith({ transform: "typia/lib/transform" })).toEqual({
      "by TypeScript": 1,
      "custom transformers": 1,
    });
    expect(await reportWith({ name: "for-the-editor" })).toEqual({ "by SWC": 1 });
  });

  it("imports helpers with importHelpers", async () => {
    const { report } = await compareEngines(
      { "a.ts": SAMPLES["async-to-generator"] },
      { target: "es2015", importHelpers: true },
      { options },
    );
    expect(report).toEqual({ "by SWC": 1 });
  });
});

it("leaves to TypeScript what needs other files' types", async () => {
  const samples = {
    "ambient.ts": "export default Size.Big;",
    "barrel.ts": 'export { Shape } from "./shapes"; export default 1;',
  };
  const files = { "sizes.d.ts": "declare const enum Size { Big = 7 }", "shapes.ts": "export interface Shape {}" };
  const { values, report } = await compareEngines(samples, {}, { files });
  expect(values["ambient.ts"]).toBe("7");
  expect(report).toEqual({ "by TypeScript": 2, "a const enum": 1, 'a type re-exported without "type"': 1 });
});

describe.each([webpack.build, build])("the type check", (buildWith) => {
  const WRONG = {
    "index.ts": 'const n: number = "text";\nexport default n;',
    "tsconfig.json": tsconfig({ moduleResolution: "bundler" }),
  };

  it("still runs in fast mode", async () => {
    const files = { ...WRONG, "package.json": '{ "loadwright": { "fast": true } }' };
    const { result, report } = await withReport(() => buildWith(project(files)));
    expect([problemsOf(result), report]).toEqual([["index.ts(1,7) TS2322"], { "by SWC": 1 }]);
  });

  it.each(["typescript", "swc"])("is TypeScript 7's with checker, beside %s", async (engine) => {
    expect(problemsOf(await buildWith(project(WRONG, { engine, checker: "typescript-7" })))).toEqual([
      "index.ts(1,7) TS2322",
    ]);
  });

  it("reports a fault of the config once with checker", async () => {
    const files = { "tsconfig.json": tsconfig({ moduleResolution: "bundler" }, { files: ["index.ts", "gone.ts"] }) };
    expect(problemsOf(await buildWith(project(files, { checker: "typescript-7" })))).toEqual(["TS6053"]);
  });

  it("refuses a checker that is too old", async () => {
    expect((await buildWith(project({}, { checker: "typescript-6" }))).errors).toEqual([
      expect.stringContaining("not TypeScript 7.1"),
    ]);
  });
});

it("lets the process end after a build that is never closed", async () => {
  const { project: home } = await webpack.build(project());
  const rule = { loader: `${import.meta.dirname}/../dist/cjs.js`, options: { engine: "swc" } };
  const script = `require("webpack")({ mode: "none", entry: "./index.ts", module: { rules: [{ ...${JSON.stringify(rule)}, test: /\\.ts$/ }] } })
    .run((error, stats) => console.log(stats.compilation.errors.length));`;
  expect(
    execFileSync(process.execPath, ["-e", script], { cwd: home.dir, encoding: "utf8", timeout: 60_000 }).trim(),
  ).toBe("0");
});

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  it.each(["development", "production"])("gives JavaScript the default export of CommonJS in %s", async (mode) => {
    const files = {
      "tsconfig.json": tsconfig({ module: "commonjs" }),
      "index.ts": "/*! A licence */\nexport default 1;",
      "both.ts": "'use strict';\nexport const a = 2; export default 3;",
      "all.ts": 'export * from "./both";',
      "run.js": `import one from "./index"; import three, { a } from "./both";
        export default [one, a, three, require("./all").__esModule];`,
    };
    const building = bundler.build(project(files, { engine: "swc" }, { config: { mode, entry: "./run.js" } }));
    expect(await valueOf(building)).toEqual([1, 2, 3, true]);
  });
});
