import { RspackDevServer } from "@rspack/dev-server";
import { bundlers, openPage, skipBrowserTests } from "@loadwright/loader-test";
import { describe, expect, it, onTestFinished } from "vitest";
import WebpackDevServer from "webpack-dev-server";
import { BLACK, CSS, GREEN, STYLE } from "./setup.ts";

const BLUE = "rgb(0, 0, 255)";
const RED = "rgb(255, 0, 0)";
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

describe.skipIf(await skipBrowserTests()).each(bundlers(import.meta.url))("$name", (bundler) => {
  async function serve(files, use, rules = []) {
    const { project, config } = bundler.configure({
      files: {
        "public/index.html": '<!doctype html><link rel="icon" href="data:,"><p></p><script src="/main.js"></script>',
        ...files,
      },
      rules: [{ test: /\.s?css$/, use }, ...rules],
      config: { stats: "none", infrastructureLogging: { level: "none" }, watchOptions: { aggregateTimeout: 20 } },
    });
    const compiler = bundler.api(config);
    let errors = 0;
    compiler.hooks.done.tap("test", (stats) => void (errors = stats.compilation.errors.length));
    const Server = bundler.name === "webpack" ? WebpackDevServer : RspackDevServer;
    const statics = { directory: project.path("public"), watch: false };
    const server = new Server(
      { host: "127.0.0.1", port: 0, hot: true, static: statics, client: { overlay: false }, setupExitSignals: false },
      compiler,
    );
    await server.start();
    const opened = await openPage(`http://127.0.0.1:${server.server.address().port}/`);
    onTestFinished(async () => {
      await opened.close();
      await server.stop();
    });
    const { page } = opened;
    await page.evaluate(() => void (window.kept = true));
    return {
      write: project.write,
      errors: () => errors,
      style: (property = "color") => opened.style("p", property),
      evaluate: (code) => page.evaluate(code),
      kept: () => page.evaluate(() => window.kept),
      pieces: () =>
        page.evaluate(
          () => document.adoptedStyleSheets.length + document.querySelectorAll("style, link[rel=stylesheet]").length,
        ),
    };
  }

  const INJECT_TYPES = [
    "styleTag",
    "singletonStyleTag",
    "autoStyleTag",
    "adoptedStyleSheet",
    "lazyStyleTag",
    "lazySingletonStyleTag",
    "lazyAutoStyleTag",
    "lazyAdoptedStyleSheet",
  ];

  it.each([...INJECT_TYPES.map((type) => [type, CSS]), ["styleTag", "css-loader"]])(
    "%s on %s follows edits in place",
    async (injectType, css) => {
      const app = await serve(
        {
          "index.js": 'import a from "./a.css"; a?.use?.();',
          "a.css": '@import "b.css";p{color:red}',
          "b.css": "p{top:1px}",
          "c.css": "p{color:blue;left:3px}",
        },
        [{ loader: STYLE, options: { injectType } }, css],
      );
      const pieces = await app.pieces();
      app.write({ "a.css": '@import "b.css";p{color:green}' });
      await eventually(app.style).toBe(GREEN);
      app.write({ "b.css": "p{top:2px}" });
      await eventually(() => app.style("top")).toBe("2px");

      // A new import must land before its importer, and the one that it replaces must go.
      app.write({ "a.css": '@import "c.css";p{color:green}' });
      await eventually(() => app.style("left")).toBe("3px");
      expect([await app.style(), await app.style("top"), await app.pieces(), await app.kept()]).toEqual([
        GREEN,
        "auto",
        pieces,
        true,
      ]);
    },
  );

  it.each(["styleTag", "singletonStyleTag", "adoptedStyleSheet"])(
    "%s keeps the order of a reload when a later sheet becomes imported, and stops being so",
    async (injectType) => {
      const app = await serve(
        {
          "index.js": 'import "./card.css"; import "./base.css";',
          "card.css": "p{color:green}",
          "base.css": "p{color:blue}",
        },
        [{ loader: STYLE, options: { injectType } }, CSS],
      );
      expect(await app.style()).toBe(BLUE);
      app.write({ "card.css": '@import "base.css";p{color:green}' });
      await eventually(app.style).toBe(GREEN);
      app.write({ "card.css": "p{color:red;top:1px}" });
      await eventually(() => app.style("top")).toBe("1px");
      expect([await app.style(), await app.kept()]).toEqual([BLUE, true]);
    },
  );

  it("counts a lazy module's uses anew when new names make its importers run again", async () => {
    const app = await serve(
      {
        "index.js": 'import "./view.js";',
        "view.js": 'import sheet from "./a.module.css"; window.sheet = sheet.use(); module.hot.accept();',
        "a.module.css": ".one{}p{color:red}",
      },
      [{ loader: STYLE, options: { injectType: "lazyStyleTag" } }, CSS],
    );
    app.write({ "a.module.css": ".one{}.two{}p{color:green}" });
    await eventually(() => app.evaluate('"two" in sheet')).toBe(true);
    expect(await app.style()).toBe(GREEN);
    await app.evaluate("sheet.unuse()");
    expect([await app.pieces(), await app.kept()]).toEqual([0, true]);
  });

  it("linkTag follows edits", async () => {
    const app = await serve({ "index.js": 'import "./a.css";', "a.css": "p{color:red}" }, [
      { loader: STYLE, options: { injectType: "linkTag" } },
      "@loadwright/file-loader",
    ]);
    app.write({ "a.css": "p{color:green}" });
    await eventually(app.style).toBe(GREEN);
    expect([await app.pieces(), await app.kept()]).toEqual([1, true]);
  });

  it("follows a composed file, a Sass partial and an image, and passes new class names on", async () => {
    const app = await serve(
      {
        "index.js": 'import "./view.js";',
        "view.js":
          'import styles from "./a.module.scss"; document.querySelector("p").className = Object.values(styles).join(" "); module.hot.accept();',
        "a.module.scss": '@use "size"; .a{composes:b from "./b.module.css";top:size.$top;background:url(i.svg)}',
        "_size.scss": "$top: 1px;",
        "b.module.css": ".b{color:red}",
        "i.svg": "<svg/>",
      },
      [STYLE, CSS],
      [{ test: /\.scss$/, loader: "@loadwright/sass-loader" }],
    );
    app.write({ "b.module.css": ".b{color:green}" });
    await eventually(app.style).toBe(GREEN);
    app.write({ "_size.scss": "$top: 2px;" });
    await eventually(() => app.style("top")).toBe("2px");
    const image = await app.style("background-image");
    app.write({ "i.svg": "<svg></svg>" });
    await eventually(() => app.style("background-image")).not.toBe(image);
    app.write({ "a.module.scss": ".renamed{color:blue}" });
    await eventually(app.style).toBe(BLUE);
    expect([await app.pieces(), await app.kept()]).toEqual([1, true]);

    app.write({ "view.js": "module.hot.accept();" });
    await eventually(app.pieces).toBe(0);
    expect([await app.style(), await app.kept()]).toEqual([BLACK, true]);
  });

  it.each(["a.css", "b.css"])("recovers from a syntax error in %s", async (file) => {
    const files = { "index.js": 'import "./a.css";', "a.css": '@import "b.css";', "b.css": "p{color:red}" };
    const app = await serve(files, [STYLE, CSS]);
    for (const [name, color] of [
      ["green", GREEN],
      ["red", RED],
    ]) {
      app.write({ [file]: "p{color:" });
      await eventually(app.errors).toBe(1);
      app.write({ [file]: `${files[file]}p{color:${name}}` });
      await eventually(app.style).toBe(color);
    }
    expect([await app.pieces(), await app.kept()]).toEqual([2, true]);
  });
});
