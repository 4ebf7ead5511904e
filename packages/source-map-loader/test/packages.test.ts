import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { linked, LOADER, mapOf } from "./fixture.ts";

const inPackage = (name, files) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [`vendor/node_modules/${name}/${file}`, text]));

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  /** Imports each package's dist/lib.js, and gives the texts in the bundle's map. */
  async function mappedTexts(packages) {
    const names = Object.keys(packages);
    const files = Object.assign({}, ...names.map((name) => inPackage(name, packages[name])));
    const entry = names.map((name) => `import "./vendor/node_modules/${name}/dist/lib.js";`).join("");
    const result = await build({
      files: { ...files, "index.js": entry },
      rules: [{ test: /lib\.js$/, enforce: "pre", loader: LOADER }],
      config: { devtool: "source-map" },
    });
    return { texts: result.sourceMap("main.js").sourcesContent, warnings: result.warnings };
  }

  const library = (map, more = {}) => ({ "dist/lib.js": linked("lib.js.map"), "dist/lib.js.map": mapOf(map), ...more });

  it("keeps apart the sources of packages that use the same webpack:// name", async () => {
    const { texts } = await mappedTexts({
      oak: library({ sources: ["webpack:///./src/main.ts"], sourcesContent: ["// oak"] }),
      "@trees/elm": library({ sources: ["webpack:///./src/main.ts"], sourcesContent: ["// elm"] }),
    });
    expect(texts).toEqual(expect.arrayContaining(["// oak", "// elm"]));
  });

  it("reads what a package ships from the package's root", async () => {
    const { texts, warnings } = await mappedTexts({
      a: library({ sources: ["webpack://Kiln/./src/a.ts?1f2e"] }, { "src/a.ts": "// a" }),
      "@s/b": library({ sources: ["webpack://@s/b/./src/b.ts"] }, { "src/b.ts": "// b" }),
      c: library({ sources: ["src/c.ts"], sourceRoot: "webpack:///" }, { "src/c.ts": "// c" }),
      d: library({ sources: ["/src/d.ts"] }, { "dist/lib.js": linked("/dist/lib.js.map"), "src/d.ts": "// d" }),
    });
    expect(warnings).toEqual([]);
    expect(texts).toEqual(expect.arrayContaining(["// a", "// b", "// c", "// d"]));
  });

  it("still warns of a webpack:// source that is not shipped", async () => {
    const { warnings } = await mappedTexts({ a: library({ sources: ["webpack://a/./src/a.ts"] }) });
    expect(warnings).toEqual([expect.stringContaining("'webpack://a/./src/a.ts' URL is not supported")]);
  });
});
