import fs from "node:fs";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { everyFile, everyRule, expectEveryResult } from "./every-loader.ts";
import { cssOf, expectClean, install, served, svg, urlsIn } from "./setup.ts";

const NAMES = [
  "a b é 日本語 (1)",
  "c#",
  "100% a%20b",
  "it's `${a}` [id] & co",
  ...(process.platform === "win32" ? [] : ['"q"']),
];

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  describe.each(["injected", "extracted"])("%s", (how) => {
    // CssExtractRspackPlugin cannot request a path that has a `#`, whatever loaders follow it.
    const allowed = (name) => (bundler.name === "rspack" && how === "extracted" ? name.replace("#", "") : name);

    it.each(NAMES.map(allowed))("builds files and folders named %s", async (name) => {
      const files = everyFile({ folder: name, stem: name });
      await expectEveryResult(await bundler.build({ files, ...everyRule(bundler, how, { devtool: "source-map" }) }));
    });

    it("builds a project whose own folder has such a name", async () => {
      const folder = allowed("my app é #1 (50%)");
      const files = Object.entries(everyFile()).map(([file, text]) => [`${folder}/${file}`, text]);
      const project = bundler.createProject(Object.fromEntries(files));
      install(project.path(folder));
      const setup = everyRule(bundler, how, { devtool: "source-map", context: project.path(folder) });
      await expectEveryResult(await bundler.build({ project, ...setup }));
    });
  });

  it.each(["a b é 日本語 (1)", "c#", "100% a%20b"])("finds the image of a partial in the folder %s", async (name) => {
    const result = await bundler.build({
      files: {
        "index.js": 'import "./a.scss"; import "./a.less";',
        "a.scss": `@use "${encodeURIComponent(name)}/part.scss";`,
        "a.less": `@import "${name}/part.less";`,
        [`${name}/part.scss`]: "a { background: url(a.svg) }",
        [`${name}/part.less`]: "b { background: url(a.svg) }",
        [`${name}/a.svg`]: svg(1),
      },
      ...everyRule(bundler),
    });
    expectClean(result);
    expect(urlsIn(await cssOf(result)).map((url) => served(result, url))).toEqual([svg(1), svg(1)]);
  });

  it("builds upper-case extensions", async () => {
    const files = everyFile({ extension: (text) => text.toUpperCase() });
    await expectEveryResult(await bundler.build({ files, ...everyRule(bundler) }));
  });

  it.each([true, false])("builds through a linked folder, with resolve.symlinks %s", async (symlinks) => {
    const project = bundler.createProject(everyFile());
    fs.mkdirSync(project.path("elsewhere"));
    fs.renameSync(project.path("src"), project.path("elsewhere/real"));
    fs.symlinkSync(project.path("elsewhere/real"), project.path("src"), "junction");
    await expectEveryResult(
      await bundler.build({ project, ...everyRule(bundler, "injected", { resolve: { symlinks } }) }),
    );
  });

  it.each(["injected", "extracted"])("builds empty files, %s", async (how) => {
    const files = everyFile();
    for (const name in files) if (name.startsWith("src/")) files[name] = "";
    files["index.js"] = files["index.js"].replace(/export \{ (?:own|default as babel) \} from/g, "import");
    const result = await bundler.build({ files, ...everyRule(bundler, how, { devtool: "source-map" }) });
    expectClean(result);
    expect({ ...(await result.runInDom()).exports }).toEqual({
      ...Object.fromEntries(["raw", "replaced", "stripped", "html", "markdown"].map((key) => [key, ""])),
      file: "/src/a.file",
      inline: "data:text/plain;base64,",
    });
    expect((await cssOf(result)).replace(/\/\*[^]*?\*\//g, "").trim()).toBe("");
  });
});
