import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it, vi } from "vitest";
import { OURS, problemsOf, project, tsconfig, valueOf } from "./fixtures.ts";

const WRONG = { "index.ts": 'const n: number = "text";\nexport default n;' };
const UPPER_CASE = `(program) => ({ before: [(context) => (file) => {
  const ts = require("typescript");
  const visit = (node) => ts.isStringLiteral(node) ? context.factory.createStringLiteral(node.text.toUpperCase()) : ts.visitEachChild(node, visit, context);
  return ts.visitNode(file, visit);
}] })`;

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it.each(["typescript-4", "typescript", "typescript-6"])("compiles and checks with %s", async (compiler) => {
    const files = { "tsconfig.json": tsconfig({ moduleResolution: compiler === "typescript-6" ? "bundler" : "node" }) };
    expect(await valueOf(build(project(files, { compiler })))).toBe(1);
    expect(problemsOf(await build(project({ ...files, ...WRONG }, { compiler })))).toEqual(["index.ts(1,7) TS2322"]);
  });

  it.each([
    [{}, []],
    [{ logLevel: "info" }, ["stderr"]],
    [{ logLevel: "INFO", logInfoToStdOut: true }, ["stdout"]],
    [{ logLevel: "info", silent: true }, []],
  ])("with %j, names its TypeScript on %j", async (options, expected) => {
    const streams = [];
    const spies = ["stdout", "stderr"].map((stream) =>
      vi.spyOn(process[stream], "write").mockImplementation((text) => {
        if (String(text).startsWith("ts-loader: Using typescript@")) streams.push(stream);
        return true;
      }),
    );
    await build(project({}, { transpileOnly: true, ...options })).finally(() => {
      for (const spy of spies) spy.mockRestore();
    });
    expect(streams).toEqual(expected);
  });

  it("gives each instance a program of its own", async () => {
    const programsWith = async (instance) => {
      const programs = new Set();
      const getCustomTransformers = (program) => (programs.add(program), {});
      const options = { transpileOnly: true, colors: false, getCustomTransformers };
      const rules = [{ test: /\.mts$/, loader: OURS, options: { ...options, instance } }];
      const files = { "index.ts": 'export { default } from "./other.mts";', "other.mts": "export default 1;" };
      expect(await valueOf(build(project(files, options, { rules })))).toBe(1);
      return programs.size;
    };
    expect([await programsWith(undefined), await programsWith("other")]).toEqual([1, 2]);
  });

  it("says what to do with TypeScript 7", async () => {
    const { errors } = await build(project({}, { compiler: "typescript-7" }));
    expect(errors).toEqual([expect.stringContaining("typescript-6@npm:typescript@6")]);
  });

  it.each([
    { transpileOnly: true },
    { happyPackMode: true },
    { ignoreDiagnostics: [2322] },
    { ignoreDiagnostics: 2322 },
    { reportFiles: ["**/*.ts", "!index.ts"] },
  ])("reports no type error with %j", async (options) =>
    expect(await valueOf(build(project(WRONG, options)))).toBe("text"),
  );

  it("reports a syntax error with transpileOnly", async () => {
    const result = await build(project({ "index.ts": "export default 1;\nlet a: = 1;" }, { transpileOnly: true }));
    expect(problemsOf(result)).toContain("index.ts(2,8) TS1110");
  });

  it("checks files outside the bundle, unless told not to", async () => {
    const files = { "unused.ts": WRONG["index.ts"] };
    expect(problemsOf(await build(project(files)))).toEqual(["unused.ts(1,7) TS2322"]);
    expect(problemsOf(await build(project(files, { onlyCompileBundledFiles: true })))).toEqual([]);
  });

  it("takes configFile, what it extends, and compilerOptions", async () => {
    const files = {
      "index.ts": "export default String((a) => a);",
      "base.json": tsconfig({ target: "es5", noImplicitAny: true }),
      "build.json": '{ /* a comment */ "extends": "./base.json", }',
    };
    expect(problemsOf(await build(project(files, { configFile: "build.json" })))).toEqual(["index.ts(1,24) TS7006"]);
    const options = { configFile: "build.json", compilerOptions: { noImplicitAny: false } };
    expect(await valueOf(build(project(files, options)))).toMatch(/^function/);
  });

  it("goes on without the compilerOptions that TypeScript refuses", async () => {
    const result = await build(project({}, { compilerOptions: { module: 99, unknown: true } }));
    expect(await valueOf(result)).toBe(1);
    expect(result.warnings.toSorted()).toEqual([
      expect.stringContaining("'module'"),
      expect.stringContaining("'unknown'"),
    ]);
  });

  it.each([{}, { checker: "typescript-7" }])(
    "reports errors in JavaScript only with allowJs, given %j",
    async (options) => {
      const problemsWith = async (settings) => {
        const files = {
          "tsconfig.json": tsconfig({ moduleResolution: "bundler", ...settings }),
          "marked.js": "// @ts-check\nexport let a = 1; a = 'text';",
        };
        return problemsOf(await build(project(files, options)));
      };
      expect(await problemsWith({ allowJs: true })).toEqual(["marked.js(2,19) TS2322"]);
      expect(await problemsWith({ checkJs: true })).toEqual([]);
    },
  );

  it("lets a composite project import a file that it does not list", async () => {
    const files = {
      "tsconfig.json": tsconfig({ composite: true, resolveJsonModule: true, esModuleInterop: true }),
      "index.ts": 'import list from "./list.json"; export default list;',
      "list.json": "[1]",
    };
    expect(await valueOf(build(project(files)))).toEqual([1]);
  });

  it("drops a source's own comment on a source map", async () => {
    const files = {
      "tsconfig.json": tsconfig({ sourceMap: true }),
      "index.ts": "export default 1;\n//# sourceMappingURL=old.js.map\n",
    };
    expect((await build(project(files))).text("main.js")).not.toContain("sourceMappingURL");
    const inText = { ...files, "index.ts": "export default `\n//# sourceMappingURL=kept`;" };
    expect(await valueOf(build(project(inText)))).toBe("\n//# sourceMappingURL=kept");
  });

  it("reads tsconfig's paths from context", async () => {
    const files = {
      "tsconfig.json": null,
      "configs/app.json": tsconfig({}, { files: ["index.ts"], exclude: undefined }),
    };
    const first = await build(project(files));
    expect(first.errors).toEqual([expect.stringContaining("No TypeScript config was found")]);
    const options = { configFile: first.project.path("configs/app.json"), context: first.project.dir };
    expect(await valueOf(build({ ...project(files, options), project: first.project }))).toBe(1);
  });

  it("reports a faulty tsconfig", async () => {
    const { errors } = await build(project({ "tsconfig.json": tsconfig({ targett: "es5" }) }));
    expect(errors).toEqual([expect.stringMatching(/tsconfig\.json has errors[^]*TS5025/)]);
  });

  it("gives errors to errorFormatter", async () => {
    const errorFormatter = ({ code, line, character, severity }, colors) =>
      colors.red(`${severity} ${code} at ${line}:${character}`);
    expect((await build(project(WRONG, { errorFormatter }))).errors).toEqual([
      expect.stringContaining("error 2322 at 1:7"),
    ]);
  });

  it.each([[{}], [{ transpileOnly: true }], [{ engine: "swc" }]])(
    "runs custom transformers with %j",
    async (options) => {
      const files = { "index.ts": 'export default "quiet";', "transformers.cjs": `module.exports = ${UPPER_CASE};` };
      expect(await valueOf(build(project(files, { ...options, getCustomTransformers: "./transformers.cjs" })))).toBe(
        "QUIET",
      );
    },
  );

  it("emits declarations, also for a file of types alone", async () => {
    const files = {
      "tsconfig.json": tsconfig({ declaration: true, declarationMap: true, outDir: "dist" }),
      "index.ts": 'import type { Id } from "./types"; export const id: Id = 1;',
      "types.ts": "export type Id = number;",
    };
    const result = await build(project(files, {}, { config: ({ dir }) => ({ output: { path: `${dir}/dist` } }) }));
    expect(result.assets.toSorted()).toEqual([
      "index.d.ts",
      "index.d.ts.map",
      "main.js",
      "types.d.ts",
      "types.d.ts.map",
    ]);
  });

  it.each(["typescript", "swc"])("maps through an earlier loader with %s", async (engine) => {
    const files = {
      "tsconfig.json": tsconfig({ sourceMap: true }),
      "index.ts": "type T = 1;\n// EXPAND\nexport default Number(marked as T);\ndeclare const marked: 1;",
    };
    const earlier = [
      { loader: "@loadwright/text-replace-loader", options: { search: "// EXPAND", replace: "\n\n\n" } },
    ];
    const result = await build(project(files, { engine }, { earlier, config: { devtool: "source-map" } }));
    expect(result.errors).toEqual([]);
    expect(result.trace("main.js", "marked")).toMatchObject({ source: expect.stringMatching(/index\.ts$/), line: 3 });
  });

  it.each([{}, { allowTsInNodeModules: true }, { engine: "swc" }])(
    "compiles TypeScript in node_modules with %j",
    async (options) => {
      const files = {
        "index.ts": 'export { default } from "typed";',
        "node_modules/typed/index.ts": "export default 2 as number;",
      };
      expect(await valueOf(build(project(files, options)))).toBe(2);
    },
  );

  it("asks resolveTypeReferenceDirective where a reference leads", async () => {
    const files = {
      "tsconfig.json": tsconfig({}, { files: ["index.ts"] }),
      "index.ts": '/// <reference types="virtual" />\nexport default 1 as One;',
      "node_modules/@types/real/index.d.ts": "type One = 1;",
    };
    const resolveTypeReferenceDirective = (_, file, options, host, parent) => parent("real", file, options, host);
    expect(await valueOf(build(project(files, { resolveTypeReferenceDirective })))).toBe(1);
  });

  it.each(["typescript", "swc"])("reads a file as .tsx with appendTsxSuffixTo and %s", async (engine) => {
    const files = {
      "tsconfig.json": tsconfig({ jsx: "react", jsxFactory: "h", noImplicitAny: false }),
      "page.view": "const h = (tag: string) => tag; export default <p />;",
    };
    const rules = [{ test: /\.view$/, loader: OURS, options: { engine, appendTsxSuffixTo: ["\\.view$"] } }];
    expect(await valueOf(build(project(files, {}, { rules, config: { entry: "./page.view" } })))).toBe("p");
  });

  it("asks resolveModuleName where an import leads", async () => {
    const files = {
      "index.ts": 'import type { T } from "virtual"; export default 1 as T;',
      "real.ts": "export type T = 1;",
    };
    const resolveModuleName = (name, file, options, host, parent) =>
      parent(name.replace("virtual", "./real"), file, options, host);
    expect(await valueOf(build(project(files, { resolveModuleName })))).toBe(1);
  });
});
