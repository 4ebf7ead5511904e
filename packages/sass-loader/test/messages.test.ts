import { getHeapStatistics } from "node:v8";
import path from "node:path";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { MAX_BYTES, MAX_TOKENS } from "../src/limits.ts";
import { asText, squeezed } from "./helpers.ts";

const flood = {
  ...Object.fromEntries(["a", "b", "c"].map((name) => [`${name}.scss`, `@use "shared";.${name}{color:shared.$c}`])),
  "_shared.scss": '@import "tokens";',
  "_tokens.scss": "$c: red;",
  "index.js": 'import "./a.scss"; import "./b.scss"; import "./c.scss";',
};
const deprecation = expect.stringMatching(/_shared\.scss:1:9: Deprecation Warning \[import\]/);

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const { build, watch } = bundler;

  describe.each(["sass-embedded", "sass"])("with %s", (implementation) => {
    it("places an error in a partial, with a code frame and the way there", async () => {
      const files = { "a.scss": '\n@use "é dir/p";', "é dir/_p.scss": ".a {\r\n  color: $nope;\r\n}" };
      const { errors, project } = await build(asText(files, { implementation, additionalData: "$x: 1;\n" }));
      expect(errors).toHaveLength(1);
      expect(errors[0]).toContain("é dir/_p.scss:2:10: Undefined variable.");
      expect(errors[0]).toMatch(/> 2 \| +color: \$nope;[^]*from a\.scss:2:1/);
      expect(errors[0]).not.toMatch(/\bat .*:\d+/);
      expect(errors[0]).not.toContain(project.dir);
    });

    it("names a function or importer that crashes, with its frames, and calls it once", async () => {
      let calls = 0;
      function readsNothing(value) {
        calls++;
        return value.no.such;
      }
      const sassOptions = {
        functions: { "f()": readsNothing },
        importers: [{ findFileUrl: async (url) => readsNothing(url) }],
      };
      const files = {
        "a.scss": "\na{b:f()}",
        "b.scss": '@use "x";',
        "index.js": 'import "./a.scss"; import "./b.scss";',
      };
      const { errors } = await build(asText(files, { implementation, sassOptions }));
      expect(errors.toSorted((a, b) => a.includes("b.scss:") - b.includes("b.scss:"))).toEqual([
        expect.stringMatching(
          /a\.scss: the Sass function "f\(\)" failed: TypeError[^]*at .*readsNothing[^]*a\.scss:2:5/,
        ),
        expect.stringMatching(
          /"sassOptions\.importers\[0\]\.findFileUrl" function failed[^]*at .*readsNothing[^]*b\.scss:1:1/,
        ),
      ]);
      expect(calls).toBe(2);
    });

    it("places @warn, once however often it is reached", async () => {
      const files = {
        "a.scss": '@use "a dir/p"; .a { @include p.m; @include p.m; }',
        "a dir/_p.scss": '@mixin m {\n  @warn "careful";\n}',
      };
      const { warnings } = await build(asText(files, { implementation }));
      expect(warnings).toEqual([expect.stringMatching(/\na dir\/_p\.scss:2:3: careful/)]);
    });
  });

  it.each([
    ["$x: 1;\n$y: 2;", "a.scss:2:6"],
    [(text) => `$x: 1;${text}`, "a.scss:2:6"],
    ["$x: $nope;", "additionalData:1:5"],
  ])("places an error in the entry with additionalData %j", async (additionalData, place) => {
    const { errors } = await build(asText({ "a.scss": "\n.a{b:$nope}" }, { additionalData }));
    expect(errors[0]).toContain(`${place}: Undefined variable.`);
  });

  it("places an error through an earlier loader's map", async () => {
    const earlier = `module.exports = function (text) {
      this.callback(null, "\\n\\n" + text, { version: 3, sources: ["a.scss"], sourcesContent: [text], names: [], mappings: ";;AAAA" });
    };`;
    const files = {
      "index.js": 'import "@loadwright/sass-loader!./earlier.cjs!./a.scss";',
      "a.scss": ".a{b:$nope}",
      "earlier.cjs": earlier,
    };
    expect((await build({ files })).errors[0]).toContain("a.scss:1:6: Undefined variable.");
  });

  it.each([
    [{ api: "legacy", sassOptions: { importer() {} } }, 'no legacy API, which "sassOptions.importer" would need'],
    [{ implementation: "absent-sass" }, "npm install --save-dev absent-sass"],
    [{ implementation: { render() {} } }, "is not Sass"],
  ])("says what to change in %j", async (options, message) => {
    expect((await build(asText({ "a.scss": "" }, options))).errors).toEqual([expect.stringContaining(message)]);
  });

  it("names a misspelt option", async () => {
    const { errors, warnings } = await build(asText({ "a.scss": "" }, { sassOption: {} }));
    expect(bundler.name === "webpack" ? errors : warnings).toEqual([
      expect.stringContaining('Did you mean "sassOptions"?'),
    ]);
  });

  it("names additionalData when it comes before a @use", async () => {
    const { errors } = await build(asText({ "a.scss": '@use "sass:math";' }, { additionalData: ".a{b:c}" }));
    expect(errors[0]).toMatch(/a\.scss:1:1: @use rules must .*"additionalData"/);
  });

  it("refuses a file over the limit", async () => {
    const { errors } = await build(asText({ "a.scss": " ".repeat(MAX_BYTES + 1) }));
    expect(errors).toEqual([expect.stringMatching(/a\.scss is larger than \d+ MB/)]);
    const dense = await build(
      asText(
        { "a.scss": "a{}".repeat((MAX_TOKENS * Math.floor(getHeapStatistics().heap_size_limit / 2 ** 31)) / 3 + 1) },
        { implementation: "sass" },
      ),
    );
    expect(dense.errors).toEqual([expect.stringMatching(/a\.scss has more than [\d,]+ tokens/)]);
  });

  it("compiles a deep recursion, and names the entry and the likely cause of an endless one", async () => {
    const counting = (from) => ({
      "a.scss": `@use "count"; .a { b: count.down(${from}); }`,
      "node_modules/count/_index.scss": "@function down($n) { @if $n == 0 { @return 0; } @return down($n - 1) + 1; }",
    });
    expect(await squeezed(build(asText(counting(1500), { implementation: "sass" })))).toBe(".a{b:1500}");
    const { errors } = await build(asText(counting(-1), { implementation: "sass" }));
    expect(errors).toEqual([expect.stringMatching(/Sass stopped while compiling a\.scss: .*calls itself/)]);
  });

  it("names both files of an ambiguous import", async () => {
    const { errors } = await build(asText({ "a.scss": '@use "b";', "b.scss": "", "_b.scss": "" }));
    expect(errors[0]).toContain("a.scss:1:1: It is not clear which file to import: _b.scss or b.scss");
  });

  it("warns once of a line that three sheets use, also after an edit to each", async () => {
    const watcher = await watch(asText(flood, { implementation: "sass" }));
    expect(watcher.result.warnings).toEqual([deprecation]);
    for (const name of ["a.scss", "b.scss"]) {
      expect((await watcher.edit({ [name]: `${flood[name]}\n` })).warnings).toEqual([deprecation]);
    }
    expect((await watcher.edit({ "_shared.scss": '@forward "tokens";' })).warnings).toEqual([]);
  });

  it("repeats its warning from a persistent cache, and notices an edited partial", async () => {
    const config = ({ dir }) => {
      const directory = path.join(dir, "../cache");
      const rspack = { type: "persistent", storage: { type: "filesystem", directory } };
      return { cache: bundler.name === "webpack" ? { type: "filesystem", cacheDirectory: directory } : rspack };
    };
    const setup = asText(flood, { implementation: "sass" }, { config });
    const { project } = await build(setup);
    const second = await build({ project, config: setup.config });
    expect([second.builtModules, second.warnings]).toEqual([[], [deprecation]]);
    const third = await build({ project, config: setup.config, files: { "_tokens.scss": "$c: teal;" } });
    expect(third.text("main.js")).toContain("teal");
  });

  it("leaves warnings to the log, or to the user's logger", async () => {
    const files = { "a.scss": '@warn "w"; @debug "d";' };
    const heard: string[] = [];
    const logger = { warn: (message) => heard.push(message), debug: (message) => heard.push(message) };
    for (const options of [{ warnRuleAsWarning: false }, { sassOptions: { logger } }]) {
      expect((await build(asText(files, options))).warnings).toEqual([]);
    }
    expect(heard).toEqual(["w", "d"]);
  });

  it.each([true, false])(
    "recovers from each failure in watch mode, with webpackImporter %s",
    async (webpackImporter) => {
      const files = { "a.scss": '@use "vars"; @use "new"; .a{b:vars.$c}', "_vars.scss": "" };
      const watcher = await watch(asText(files, { webpackImporter }));
      expect(watcher.result.errors[0]).toContain("Can't find stylesheet");
      expect((await watcher.edit({ "_new.scss": "" })).errors[0]).toContain("Undefined variable");
      expect(await squeezed(watcher.edit({ "_vars.scss": "$c: 1;" }))).toBe(".a{b:1}");
      expect((await watcher.edit({ "_vars.scss": "$c: (" })).errors[0]).toContain("_vars.scss:1:");
      expect(await squeezed(watcher.edit({ "_vars.scss": "$c: 2;" }))).toBe(".a{b:2}");
    },
  );
});
