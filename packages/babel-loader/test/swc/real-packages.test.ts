import { bundlers } from "@loadwright/loader-test";
import { parse } from "acorn";
import { minify } from "terser";
import { describe, expect, it } from "vitest";
import { OURS } from "../fixtures.ts";
import { withReport } from "../../../loader-test/test/report.ts";

const [, { build }] = bundlers(import.meta.url);

/** Each entry uses a package's sources, and exports what it saw. */
const ENTRIES = {
  "lodash-es": `
    import * as _ from "lodash-es";
    const rows = _.range(20).map((n) => ({ n, name: _.startCase("rowNumber" + n) }));
    export default [Object.keys(_).length, _.groupBy(_.orderBy(rows, "name"), ({ n }) => n % 3), _.template("<%- a %>")({ a: "<" }),
      _.isEqual(_.cloneDeep(new Map([[1, rows]])), new Map([[1, rows]])), _.curry((a, b) => a + b)(1)(2), _.isSymbol(Symbol())];`,
  rxjs: `
    import * as rx from "SOURCES/rxjs/src/index.ts";
    async function* letters() { yield* "abc"; }
    export default Promise.all([
      rx.lastValueFrom(rx.range(1, 9).pipe(rx.groupBy((n) => n % 3), rx.mergeMap((group) => group.pipe(rx.toArray())), rx.toArray())),
      rx.lastValueFrom(rx.zip(rx.from(letters()), rx.interval(1)).pipe(rx.shareReplay(), rx.bufferCount(2), rx.toArray())),
      rx.firstValueFrom(rx.EMPTY).catch((error) => [error.name, error instanceof rx.EmptyError]),
    ]);`,
  "@tanstack/query-core": `
    import { QueryClient, QueryObserver, dehydrate } from "SOURCES/@tanstack/query-core/src/index.ts";
    const client = new QueryClient({ defaultOptions: { queries: { retryDelay: 1, retry: 2, gcTime: Infinity } } });
    let calls = 0;
    const query = { queryKey: ["a", { b: 1 }], queryFn: async () => { if (++calls < 3) throw new Error("again"); return { calls }; } };
    export default client.fetchQuery(query).then((data) =>
      [data, new QueryObserver(client, query).getCurrentResult().status, dehydrate(client).queries.map((one) => one.queryHash)]);`,
};

describe.each(["ie 11", "last 1 chrome version"])("for %s", (targets) => {
  it.each(Object.keys(ENTRIES))("%s gives the same values, and is hardly larger minified", async (name) => {
    const compile = async (engine) => {
      const presets = [
        ["@babel/preset-env", { targets }],
        ["@babel/preset-typescript", { allowDeclareFields: true }],
      ];
      const { result, report } = await withReport(() =>
        build({
          files: {
            "index.js": ENTRIES[name].replace(
              "SOURCES",
              `${import.meta.dirname}/../../node_modules`.replaceAll("\\", "/"),
            ),
          },
          config: {
            mode: "production",
            target: targets === "ie 11" ? ["node", "es5"] : "node",
            optimization: { minimize: false },
            resolve: { extensions: [".ts", ".js"] },
            // rxjs exports types without saying so.
            module: {
              parser: { javascript: { exportsPresence: false, reexportExportsPresence: false } },
              rules: [{ test: /\.[jt]s$/, loader: OURS, options: { presets, engine } }],
            },
          },
        }),
      );
      expect(result.errors).toEqual([]);
      const { code } = await minify(result.text("main.js"));
      return { value: await (await result.run()).default, code, report };
    };
    const [babel, swc] = [await compile("babel"), await compile("swc")];
    expect(swc.value).toEqual(babel.value);
    expect(swc.report["by SWC"] / babel.report["by Babel"]).toBeGreaterThan(0.8);
    expect(swc.code.length / babel.code.length).toBeLessThan(1.03);
    if (targets === "ie 11") expect(() => parse(swc.code, { ecmaVersion: 5 })).not.toThrow();
  });
});
