import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { loaderOfMajor } from "../../loader-test/test/majors.ts";
import { handOn, inline, linked, LOADER, mapOf } from "./fixture.ts";

const files = {
  "a.map": mapOf(),
  "a b.map": `)]}'\n${mapOf()}`,
  "a.ts": "one é",
  "maps/a.map": mapOf(),
  "maps/a.ts": "two",
};
const withContent = (sources, more?) => inline(mapOf({ sources, sourcesContent: sources.map(() => "é"), ...more }));
const inputs = {
  "plain.js": "code();",
  "linked.js": linked("a.map"),
  "windows.js": linked("a.map").replaceAll("\n", "\r\n"),
  "old.js": "code(); //@ sourceMappingURL = a.map",
  "nested.js": "code();\n/* //# sourceMappingURL=a.map */",
  "sheet.css": "a{}\n/*# sourceMappingURL=a.map */\n",
  "escaped.js": linked("a%20b.map"),
  "folder.js": linked("maps/a.map"),
  "site.js": linked("/a.map"),
  "empty.js": linked(""),
  "absent.js": linked("no.map"),
  "percent.js": linked(`data:application/json,${encodeURIComponent(mapOf({ sourcesContent: ["é"] }))}`),
  "latin.js": withContent(["a.ts"]).replace(";base64", ";charset=iso-8859-1;base64"),
  "root.js": inline(mapOf({ sourceRoot: "maps", ignoreList: [0], file: "root.js" })),
  "url-root.js": withContent(["./a.ts", "/b.ts"], { sourceRoot: "webpack://" }),
  "kinds.js": withContent(["webpack:///./a.ts", "/a.ts", "maps/../b.ts", "file:///a.ts"]),
  "partial.js": inline(mapOf({ sources: ["a.ts", "no.ts", "b.ts", "ng://a.ts"], sourcesContent: [null, null, ""] })),
  "unfound.js": inline(mapOf({ sources: ["no.ts"] })),
};

describe.each(bundlers(import.meta.url))("$name", ({ build, name }) => {
  it.each([
    ["source-map-loader", LOADER],
    ["source-map-loader-3", loaderOfMajor("source-map-loader", 3)],
  ])("hands on what %s does", async (published, loader) => {
    const [theirs, ours] = [
      await handOn(build, inputs, { files, loader: published }),
      await handOn(build, inputs, { files, loader }),
    ];
    expect(ours.handed).toEqual(theirs.handed);
    expect(ours.handed["root.js"].map).toMatchObject({ sources: ["~/maps/a.ts"], sourcesContent: ["two"] });
    expect(ours.warnings).toHaveLength(theirs.warnings.length);
  });

  it("obeys every answer of a filter as source-map-loader does", async () => {
    const answers = [true, false, "consume", "remove", "skip", undefined, 0];
    const asked = Object.fromEntries(answers.map((_, index) => [`${index}.js`, linked("a%20b.map")]));
    const options = { filterSourceMappingUrl: (url, file) => url === "a b.map" && answers[file.at(-4)] };
    const { handed } = await handOn(build, asked, { files, options });
    expect(handed).toEqual((await handOn(build, asked, { files, options, loader: "source-map-loader" })).handed);
    expect(Object.values(handed).map(({ map }) => Boolean(map))).toEqual([true, false, true, false, false, true, true]);
  });

  it.each([
    ["its wording", /Failed to parse source map from .*ENOENT: no such file/],
    ...(name === "webpack" ? [["its details", ({ details }) => details?.includes("source-map-loader")]] : []),
  ])("lets ignoreWarnings know a warning by %s", async (_, pattern) => {
    const { warnings } = await handOn(build, { "a.js": linked("no.map") }, { config: { ignoreWarnings: [pattern] } });
    expect(warnings).toEqual([]);
  });

  it("gives the same bundle and map for rxjs and Bootstrap", async () => {
    const bundle = (loader, project?) =>
      build({
        project,
        files: {
          "index.js": 'export * from "rxjs"; export { default } from "bootstrap/dist/css/bootstrap-grid.min.css";',
        },
        rules: [
          { test: /\.(js|css)$/, enforce: "pre", loader },
          { test: /\.css$/, type: "asset/source" },
        ],
        config: { devtool: "source-map", output: { pathinfo: false }, optimization: { moduleIds: "natural" } },
      });
    const theirs = await bundle("source-map-loader");
    const [code, map] = [theirs.text("main.js"), theirs.sourceMap("main.js")];
    const ours = await bundle(LOADER, theirs.project);
    expect(ours.warnings).toEqual([]);
    expect(ours.text("main.js") === code).toBe(true);
    expect(ours.sourceMap("main.js")).toEqual(map);
    expect(map.sources.filter((source) => source.endsWith(".ts")).length).toBeGreaterThan(200);
  });
});
