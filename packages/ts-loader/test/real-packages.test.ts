import fs from "node:fs";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { INSTALLED, OURS, problemsOf, project, tsconfig, valueOf } from "./fixtures.ts";

const [webpack, rspack] = bundlers(import.meta.url);

const ENTRIES = {
  rxjs: `
    import * as rx from "./src/index";
    export default rx.lastValueFrom(rx.range(1, 9).pipe(rx.groupBy((n) => n % 3), rx.mergeMap((group) => group.pipe(rx.toArray())), rx.toArray()))
      .then((groups) => [groups, Object.keys(rx).length, new rx.EmptyError().name]);`,
  "@tanstack/query-core": `
    import { QueryClient } from "./src/index";
    let calls = 0;
    const queryFn = async () => { if (++calls < 3) throw new Error("again"); return { calls }; };
    export default new QueryClient().fetchQuery({ queryKey: ["a"], queryFn, retry: 2, retryDelay: 1, gcTime: Infinity });`,
  immer: `
    import { enableMapSet, enablePatches, produceWithPatches } from "./src/immer";
    enableMapSet(); enablePatches();
    export default JSON.stringify(produceWithPatches({ list: [1], map: new Map([[1, 2]]) }, (draft) => { draft.list.push(2); draft.map.set(1, 3); }));`,
};

function sourcesOf(name) {
  const folder = `${INSTALLED}/${name}/src`;
  const files = fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts") && !/__tests__|\.umd\./.test(file));
  return Object.fromEntries(files.map((file) => [`src/${file}`, fs.readFileSync(`${folder}/${file}`, "utf8")]));
}

describe.each(Object.keys(ENTRIES))("%s", (name) => {
  const filesWith = (options) => ({
    ...sourcesOf(name),
    "index.ts": ENTRIES[name],
    "tsconfig.json": tsconfig({ lib: ["esnext", "dom"], target: "es2017", ...options }),
  });

  it.each([{}, { transpileOnly: true }])(
    "gives ts-loader's code, maps, declarations and diagnostics with %j",
    async (options) => {
      const home = webpack.createProject();
      const files = filesWith({ sourceMap: true, declaration: true, outDir: "dist", noUncheckedIndexedAccess: true });
      const config = {
        devtool: "source-map",
        output: { path: home.path("dist") },
        optimization: { emitOnErrors: true },
      };
      const outcomeOf = async (loader) => {
        const result = await webpack.build({ ...project(files, options, { loader, config }), project: home });
        const texts = result.assets.toSorted().map((asset) => [asset, home.read(`dist/${asset}`)]);
        return { texts, problems: problemsOf(result), warnings: result.warnings };
      };
      const [published, ours] = [await outcomeOf("ts-loader"), await outcomeOf(OURS)];
      expect(ours.problems).toEqual(published.problems);
      expect(ours).toEqual(published);
      expect(ours.texts.length).toBeGreaterThan(options.transpileOnly ? 1 : 10);
    },
  );

  // immer extends Map, which TypeScript's own ES5 cannot do.
  const oldest = name === "immer" ? { target: "es2015" } : { target: "es5", downlevelIteration: true };
  it.each([oldest, { target: "es2022" }])("runs the same through SWC with %j", async (options) => {
    // These packages were written for other types and settings.
    const settings = { reportFiles: ["none"] };
    const run = (engine) =>
      valueOf(rspack.build(project(filesWith(options), { ...settings, engine }, { config: { target: "node" } })));
    expect(await run("swc")).toEqual(await run("typescript"));
  });
});
