import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { problemsOf, project, tsconfig, valueOf } from "./fixtures.ts";

const library = (options = {}) => tsconfig({ composite: true, outDir: "out", ...options }, { exclude: ["out"] });

const withLibrary = (files, options) =>
  project(
    {
      "tsconfig.json": tsconfig({}, { files: ["index.ts"], references: [{ path: "./lib" }] }),
      "index.ts": 'export { default } from "./lib/three";',
      "lib/tsconfig.json": library(),
      "lib/three.ts": "export default 3 as number;",
      ...files,
    },
    { projectReferences: true, ...options },
  );

describe.each(bundlers(import.meta.url))("$name", ({ build, watch }) => {
  it("builds project references", async () => {
    const result = await build(withLibrary());
    expect(await valueOf(result)).toBe(3);
    expect(result.project.read("lib/out/three.d.ts")).toContain("number");
  });

  it("builds them with the rule's options, and checks no declaration file", async () => {
    const files = {
      "lib/tsconfig.json": library({ emitDeclarationOnly: true }),
      "lib/three.ts": 'import type { T } from "virtual"; export default 3 as T;',
      "lib/real.ts": "export type T = number;",
      "lib/faulty.d.ts": "declare const a: Missing;",
    };
    const options = {
      compilerOptions: { emitDeclarationOnly: false },
      resolveModuleName: (name, file, settings, host, parent) =>
        parent(name.replace("virtual", "./real"), file, settings, host),
    };
    expect(await valueOf(build(withLibrary(files, options)))).toBe(3);
  });

  it("names a referenced project that is missing", async () => {
    const { errors } = await build(withLibrary({ "lib/tsconfig.json": null }));
    expect(errors).toContainEqual(expect.stringMatching(/lib.tsconfig\.json|lib' not found/));
  });

  describe.each([{}, { transpileOnly: true }])("with %j", (options) => {
    it.each(["./lib/three", "./lib/out/three"])(
      "follows edits, and reports an error once, through %s",
      async (request) => {
        const watcher = await watch(
          withLibrary(
            { "index.ts": `export { default } from "${request}"; import "./lib/other";`, "lib/other.ts": "export {};" },
            options,
          ),
        );
        await watcher.edit({ "lib/three.ts": "export default 4 as number;" });
        await expect.poll(() => valueOf(watcher.result), { timeout: 30_000 }).toBe(4);
        const failed = await watcher.edit({ "lib/three.ts": "const n: 1 = 2; export default n;" });
        expect(problemsOf(failed)).toEqual(["three.ts(1,7) TS2322"]);
      },
    );
  });
});
