import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { problemsOf, project, tsconfig, valueOf } from "./fixtures.ts";

const USES_TYPES = {
  "index.ts": 'import type { Id } from "./types";\nconst id: Id = 1;\nexport default id;',
  "types.ts": "export type Id = number;",
};
const WRONG_TYPES = { "types.ts": "export type Id = string;" };
const SETUPS = [{}, { engine: "swc" }, { engine: "swc", checker: "typescript-7" }];
const modern = (options) => tsconfig({ moduleResolution: "bundler", ...options });

describe.each(bundlers(import.meta.url))("$name", ({ name, build, watch, createProject }) => {
  describe.each(SETUPS)("with %j", (options) => {
    const start = (files) => watch(project({ "tsconfig.json": modern(), ...files }, options));

    it("checks again after each kind of edit", async () => {
      const watcher = await start({
        ...USES_TYPES,
        "tsconfig.json": '{ "extends": "./base.json" }',
        "base.json": modern(),
      });
      expect(problemsOf(await watcher.edit(WRONG_TYPES))).toEqual(["index.ts(2,7) TS2322"]);
      expect(problemsOf(await watcher.edit({ "types.ts": null }))).toEqual(["index.ts(1,25) TS2307"]);
      expect(
        problemsOf(await watcher.edit({ "types.ts": "export type Id = number;\nexport function f(a) {}" })),
      ).toEqual(["types.ts(2,19) TS7006"]);
      expect(problemsOf(await watcher.edit({ "base.json": modern({ strict: false }) }))).toEqual([]);
    });

    it("knows the browser's globals, and so leaves their users alone in a rebuild", async () => {
      const watcher = await start({
        "tsconfig.json": modern({ lib: ["es2020", "dom"] }),
        "index.ts": 'export { title } from "./page"; export default 1;',
        "page.ts": "export const title = () => [document.title, window.name, fetch.name];",
      });
      const result = await watcher.edit({ "index.ts": 'export { title } from "./page"; export default 2;' });
      expect(result.errors).toEqual([]);
      expect(result.builtModules.filter((file) => file.endsWith(".ts"))).toEqual(["./index.ts"]);
    });

    it("writes the browser's types into declarations", async () => {
      const files = {
        "tsconfig.json": modern({ lib: ["es2020", "dom"], declaration: true, outDir: "dist" }),
        "index.ts": 'export const link = () => document.createElement("a");',
      };
      const result = await build(project(files, options));
      expect(result.text(result.assets.find((file) => file.endsWith(".d.ts")))).toContain("() => HTMLAnchorElement");
    });

    it("follows a const enum, and a name that becomes a type", async () => {
      const watcher = await start({
        "index.ts":
          'import { Size } from "./sizes"; import * as all from "./barrel"; export default [Size.Big, Object.keys(all)];',
        "sizes.d.ts": "export const enum Size { Big = 1 }",
        "barrel.ts": 'export { Thing } from "./thing";',
        "thing.ts": "export class Thing {}",
      });
      expect(await valueOf(watcher.edit({ "sizes.d.ts": "export const enum Size { Big = 2 }" }))).toEqual([
        2,
        ["Thing"],
      ]);
      expect(await valueOf(watcher.edit({ "thing.ts": "export interface Thing {}" }))).toEqual([2, []]);
    });
  });

  it("reports type errors in a build from the cache on disk", async () => {
    const home = createProject();
    const cache =
      name === "webpack"
        ? { type: "filesystem", cacheDirectory: home.path("node_modules/.cache") }
        : { type: "persistent", storage: { type: "filesystem", directory: home.path("node_modules/.cache") } };
    const fixture = project({ ...USES_TYPES, ...WRONG_TYPES }, {}, { config: { cache } });
    await build({ ...fixture, project: home });
    expect(problemsOf(await build({ ...fixture, files: {}, project: home }))).toEqual(["index.ts(2,7) TS2322"]);
  });
});
