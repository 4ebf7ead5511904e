import path from "node:path";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { sourceToPath } from "../src/source-map.ts";
import { cssOf, OURS, project } from "./fixtures.ts";

const withPlugin = (Once) => ({ postcssOptions: { plugins: [{ postcssPlugin: "probe", Once }] } });

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const { build, watch } = bundler;

  it("reports a syntax error with its place and a frame, and recovers", async () => {
    const watcher = await watch(project({ "a.css": "a { top: 0 }\r\n  b { top: 0" }));
    expect(watcher.result.errors).toEqual([expect.stringMatching(/a\.css:2:3: Unclosed block[^]*> 2 \| {3}b \{/)]);
    expect(await cssOf(watcher.edit({ "a.css": "b {}" }))).toBe("b {}");
    await watcher.close();
  });

  it("reports a plugin's warning at the word", async () => {
    const options = withPlugin((root, { result }) => void root.first.first.warn(result, "Too loud", { word: "red" }));
    const { warnings } = await build(project({ "a.css": "a {\n  color: red }" }, options));
    expect(warnings).toEqual([expect.stringMatching(/a\.css:2:10: Too loud \(probe\)[^]*> 2 \|/)]);
  });

  it("places a plugin's crash at the node that it was visiting", async () => {
    const plugins = [{ postcssPlugin: "probe", Declaration: () => void JSON.parse("{") }];
    const { errors } = await build(project({ "a.css": "a {\n  top: 0 }" }, { postcssOptions: { plugins } }));
    expect(errors).toEqual([expect.stringContaining("a.css:2:3: ")]);
  });

  it.each([false, true])("registers what plugins read (failing: %s)", async (fails) => {
    const options = withPlugin((root, { result }) => {
      const beside = (name) => path.join(result.opts.from, "..", name);
      result.messages.push(
        { type: "dependency", file: beside("mark.js") },
        { type: "build-dependency", file: beside("tool.js") },
        { type: "missing-dependency", file: beside("absent") },
        { type: "dir-dependency", dir: beside("one"), glob: "*" },
        { type: "context-dependency", file: beside("two") },
      );
      if (fails) throw root.error("No");
    });
    const result = await build(project({ "tool.js": "", "one/a": "", "two/a": "" }, options));
    const { files, build: tools, missing, folders } = result.dependencies;
    expect(result.errors).toHaveLength(Number(fails));
    expect(files).toContain(result.project.path("mark.js"));
    expect(tools).toContain(result.project.path("tool.js"));
    expect(missing).toContain(result.project.path("absent"));
    expect(folders).toEqual(expect.arrayContaining(["one", "two"].map(result.project.path)));
  });

  it("emits assets", async () => {
    const asset = { type: "asset", file: "sprite.svg", content: "<svg/>", info: { immutable: true } };
    const result = await build(
      project(
        {},
        withPlugin((_, { result }) => void result.messages.push(asset)),
      ),
    );
    expect(result.text("sprite.svg")).toBe("<svg/>");
    expect(result.assetInfo("sprite.svg").immutable).toBe(true);
  });

  describe.each(["css-loader", "@loadwright/css-loader"])("before %s", (cssLoader) => {
    const extract = (files, options, ...earlier) =>
      build({
        files: { "index.js": `import ${JSON.stringify(`./${Object.keys(files)[0]}`)};`, ...files },
        rules: [
          { test: /css$/, use: [bundler.CssExtractPlugin.loader, cssLoader, { loader: OURS, options }, ...earlier] },
        ],
        config: { devtool: "source-map", plugins: [new bundler.CssExtractPlugin()] },
      });
    const prepend = withPlugin((root) => void root.prepend("i {\n\n top: 0 }"));
    const sass = {
      "a.scss": '@use "dé 100% (x)/part";',
      "dé 100% (x)/_part.scss": "// 1\n// 2\n.a {\n  .b { left: 1px }\n}",
    };

    it.each([prepend, undefined])("maps a declaration to its line", async (options) => {
      const result = await extract({ "日本 (1) 5%/a.css": "a { top: 0 }\n\nb {\n  left: 1px }" }, options);
      expect(result.trace("main.css", "left")).toMatchObject({ line: 4, column: 2 });
      expect(result.trace("main.css", "left").source).toContain("日本 (1) 5%/a.css");
    });

    it("maps through Sass to the partial", async () => {
      const result = await extract(sass, prepend, "sass-loader");
      expect(result.trace("main.css", "left")).toMatchObject({ line: 4, column: 7 });
      expect(result.trace("main.css", "left").source).toContain("dé 100% (x)/_part.scss");
    });

    it("reports problems where the Sass was written", async () => {
      const options = withPlugin((root, { result }) => {
        root.walkDecls((node) => void node.warn(result, "Hm"));
        root.walkRules((node) => {
          if (node.selector === ".stop") throw node.first.error("No");
        });
      });
      const { warnings } = await extract(sass, options, "sass-loader");
      expect(warnings).toEqual([expect.stringMatching(/_part\.scss:4:8: Hm[^]*> 4 \| {3}\.b/)]);
      const { errors } = await extract({ "a.scss": "$a: 0;\n\n\n.stop { top: $a }" }, options, "sass-loader");
      expect(errors[0]).toMatch(/a\.scss:4:9: No \(probe\)/);
    });

    it("gives the same bytes in two folders", async () => {
      const [one, two] = [await extract(sass, prepend, "sass-loader"), await extract(sass, prepend, "sass-loader")];
      expect(one.text("main.css.map")).toBe(two.text("main.css.map"));
    });
  });
});

it("turns the sources of a map into Windows paths", () => {
  const toPath = (source) => sourceToPath(source, "C:\\app\\src", 0, path.win32);
  expect(toPath("../my%20lib/a.css")).toBe("C:\\app\\my lib\\a.css");
  expect(toPath("file:///D:/lib/a%23.css")).toBe("D:\\lib\\a#.css");
  expect(toPath("D:/lib/a.css")).toBe("D:\\lib\\a.css");
});
