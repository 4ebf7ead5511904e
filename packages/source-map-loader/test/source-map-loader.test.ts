import { bundlers } from "@loadwright/loader-test";
import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { handOn, inline, linked, LOADER, mapOf } from "./fixture.ts";

const files = { "a.map": mapOf(), "a.ts": "original" };
const COMMENT = "//# sourceMappingURL=a.map";
const BLOCK = "/*# sourceMappingURL=a.map */";

describe.each(bundlers(import.meta.url))("$name", ({ build, watch, createProject }) => {
  it("leaves a look-alike in a literal alone", async () => {
    const inputs = {
      "string.js": `x = "${COMMENT}";`,
      "template.js": `x = \`\${y}\n${COMMENT}\n\`;`,
      "continued.js": `x = 'a\\\n${BLOCK}';`,
      "pattern.js": `x = /[${BLOCK}]/;`,
      "text.jsx": `x = <pre>\n${COMMENT}\n</pre>;`,
      "string.css": `a { content: "${BLOCK}" }`,
      "url.css": `a { background: url(data:text/css,${BLOCK}) }`,
    };
    const { handed, warnings } = await handOn(build, inputs, { files });
    expect(warnings).toEqual([]);
    for (const [name, code] of Object.entries(inputs)) expect(handed[name]).toEqual({ code });
  });

  it("removes the last real comment and nothing else", async () => {
    const cases = {
      "before-string.js": [
        `a //# sourceMappingURL=a.map\nb = "//# sourceMappingURL=no.map"`,
        'a \nb = "//# sourceMappingURL=no.map"',
      ],
      "after-pattern.js": [`a = /"/; ${COMMENT}`, 'a = /"/; '],
      "twice.js": [`${COMMENT}\na\n${COMMENT}`, `${COMMENT}\na\n`],
      "slashes.js": [`a\n/${COMMENT}`, "a\n"],
      "words.js": [`a\n${COMMENT} by hand`, "a\n"],
      "minified.css": [
        `a{content:"'"}/*# sourceMappingURL=no.map */${BLOCK}`,
        `a{content:"'"}/*# sourceMappingURL=no.map */`,
      ],
    };
    const inputs = Object.fromEntries(Object.entries(cases).map(([name, [code]]) => [name, code]));
    const { handed, warnings } = await handOn(build, inputs, { files });
    expect(warnings).toEqual([]);
    for (const [name, [, code]] of Object.entries(cases)) {
      expect(handed[name]).toMatchObject({ code, map: { sourcesContent: ["original"] } });
    }
  });

  it("finds maps and sources however they are spelt or saved", async () => {
    const inputs = {
      "query.js": linked("a.map?v=2#x"),
      "space.js": linked("my file.map"),
      "percent.js": linked("100%.map"),
      "mark.js": linked("mark.map"),
      "wide.js": linked("wide.map"),
      "unescaped.js": linked(`data:application/json,${mapOf()}`),
      "windows.js": inline(mapOf({ sources: ["src\\b.ts"] })),
      "escaped.js": inline(mapOf({ sources: ["src/c%20d.ts"] })),
    };
    const more = {
      "my file.map": mapOf(),
      "100%.map": mapOf(),
      "mark.map": `\ufeff${mapOf()}`,
      "wide.map": Buffer.from(`\ufeff${mapOf()}`, "utf16le"),
      "src/b.ts": "original",
      "src/c d.ts": Buffer.from("\ufefforiginal", "utf16le"),
    };
    const { handed, warnings } = await handOn(build, inputs, { files: { ...files, ...more } });
    expect(warnings).toEqual([]);
    for (const name of Object.keys(inputs)) expect(handed[name].map.sourcesContent, name).toEqual(["original"]);
  });

  it("reads a source in windows-1252 without a warning", async () => {
    const legacy = { ...files, "a.ts": Buffer.from("café", "latin1") };
    const { handed, warnings } = await handOn(build, { "a.js": linked("a.map") }, { files: legacy });
    expect([handed["a.js"].map.sourcesContent, warnings]).toEqual([["café"], []]);
  });

  it("traces a bundle through an index map, with each section's root, content and names", async () => {
    const sections = [
      { offset: { line: 0, column: 0 }, map: JSON.parse(mapOf({ names: ["one"], mappings: "AAEAA" })) },
      {
        offset: { line: 1, column: 0 },
        map: JSON.parse(mapOf({ sourceRoot: "lib", sourcesContent: ["own"], mappings: "AAIE" })),
      },
    ];
    const result = await build({
      files: {
        ...files,
        "index.js": `first();\nsecond();\n${COMMENT}`,
        "a.map": JSON.stringify({ version: 3, sections }),
      },
      rules: [{ test: /\.js$/, loader: LOADER }],
      config: { devtool: "source-map", output: { library: undefined } },
    });
    expect(result.trace("main.js", "first")).toEqual({ source: "webpack:///a.ts", line: 3, column: 0 });
    expect(result.trace("main.js", "second")).toEqual({ source: "webpack:///lib/a.ts", line: 5, column: 2 });
    expect(result.sourceMap("main.js")).toMatchObject({ names: ["one"], sourcesContent: ["original", "own"] });
  });

  it("warns of each broken map at its comment, and keeps the code", async () => {
    const section = (more) => inline(JSON.stringify({ sections: [{ offset: { line: 0, column: 0 }, ...more }] }));
    const cases = {
      "absent.js": [linked("no.map"), "from './no.map' file: Error: ENOENT"],
      "folder.js": [linked("maps"), "it is not a file"],
      "large.js": [linked("large.map"), "larger than 64 MB"],
      "remote.js": [linked("https://localhost/a.map"), "URL is not supported"],
      "syntax.js": [inline("{x"), "SyntaxError"],
      "null.js": [inline("null"), 'no "sources" list'],
      "crowded.js": [inline(mapOf({ sources: Array(100_001).fill("") })), "more than 100000 sources"],
      "section-url.js": [section({ url: "a.map" }), 'has no "map"'],
      "far.js": [section({ offset: { line: 1e9, column: 0 }, map: JSON.parse(mapOf()) }), "not a place in the file"],
    };
    const project = createProject({ "maps/a": "", "large.map": "" });
    fs.truncateSync(project.path("large.map"), 64 * 2 ** 20 + 1);
    const inputs = Object.fromEntries(Object.entries(cases).map(([name, [code]]) => [name, code]));
    const { handed, warnings } = await handOn((options) => build({ ...options, project }), inputs);
    expect(warnings).toHaveLength(Object.keys(cases).length);
    for (const [name, [code, cause]] of Object.entries(cases)) {
      expect(warnings.find((one) => one.includes(`${name}:2:1: Failed to parse source map`))).toContain(cause);
      expect(handed[name]).toEqual({ code });
    }
    expect(warnings.join()).not.toMatch(/^\s+at /m);
  });

  it("counts the missing sources after the first hundred", async () => {
    const sources = Array.from({ length: 103 }, (_, index) => `${index}.ts`);
    const { warnings } = await handOn(build, { "a.js": inline(mapOf({ sources })) });
    expect(warnings).toHaveLength(101);
    expect(warnings.join()).toContain("3 more sources");
  });

  describe("onMissing", () => {
    const names = ["@scope/one/a.js", "@scope/one/esm/b.js", "@scope/two/a.js", "three/a.js", "three/b.js"];
    const inputs = Object.fromEntries(
      [...names.map((name) => `lib/node_modules/${name}`), "linked/a.js", "linked/b/c.js", "own.js"].map(
        (name, index) => [name, index % 2 ? linked("no.map") : inline(mapOf({ sources: ["x.ts", "y.ts"] }))],
      ),
    );
    const manifests = { "lib/node_modules/@scope/one/esm/package.json": "{}", "linked/package.json": "{}" };
    const load = (onMissing) => handOn(build, inputs, { files: manifests, options: { onMissing } });

    it("gives one warning per package", async () => {
      const { warnings } = await load("once");
      expect(warnings.map((one) => /source maps in (.*)\. Only/.exec(one)[1]).sort()).toEqual([
        "lib/node_modules/@scope/one",
        "lib/node_modules/@scope/two",
        "lib/node_modules/three",
        "linked",
        "this project",
      ]);
    });

    it("gives none, or errors", async () => {
      expect(await load("ignore")).toMatchObject({ warnings: [], errors: [] });
      expect((await load("error")).errors).toHaveLength(12);
    });
  });

  it("waits for a filter, and shows where one crashed", async () => {
    const filterSourceMappingUrl = async function choose(url) {
      return url === "a.map" ? "skip" : url.missing.length;
    };
    const options = { filterSourceMappingUrl };
    expect((await handOn(build, { "a.js": linked("a.map") }, { options })).handed["a.js"]).toEqual({
      code: linked("a.map"),
    });
    const { errors } = await handOn(build, { "b.js": linked("b.map") }, { options });
    expect(errors[0]).toMatch(/b\.js: the "filterSourceMappingUrl" function failed: TypeError.*\n\s*at .*choose/);
  });

  it("rebuilds when a map appears and when a source changes", async () => {
    const watcher = await watch({
      files: { "index.js": linked("a.map"), "a.ts": "first" },
      rules: [{ test: /\.js$/, loader: LOADER }],
      config: { devtool: "source-map" },
    });
    expect(watcher.result.warnings).toHaveLength(1);
    expect((await watcher.edit({ "a.map": mapOf() })).warnings).toEqual([]);
    expect((await watcher.edit({ "a.ts": "second" })).sourceMap("main.js").sourcesContent).toContain("second");
  });
});
