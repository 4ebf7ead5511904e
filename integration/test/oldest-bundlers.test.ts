import fs from "node:fs";
import { bundlers } from "@loadwright/loader-test";
import { SceneResolvePlugin } from "@loadwright/scene-resolve-plugin";
import { describe, expect, it } from "vitest";
import { everyFile, everyRule, expectEveryResult } from "./every-loader.ts";
import { CSS, ours, require, STYLE } from "./setup.ts";

const OLDEST = [
  { name: "webpack", peer: "webpack", alias: "webpack-oldest" },
  { name: "rspack", peer: "@rspack/core", alias: "rspack-oldest" },
];

describe.each(OLDEST)("$alias", ({ name, peer, alias }) => {
  const [bundler] = bundlers(import.meta.url, [name]);
  const exported = require(alias);
  Object.defineProperty(bundler, "api", { value: exported.rspack ?? exported });

  it.each([
    ["injected", "development"],
    ["extracted", "production"],
  ])("runs every loader, %s in %s", async (how, mode) => {
    const files = everyFile();
    const { rules, config } = everyRule(bundler, how, { mode, devtool: "source-map" });
    // mini-css-extract-plugin writes named exports in a syntax that this webpack cannot parse.
    if (name === "webpack" && how === "extracted") {
      rules.find(({ test }) => test.test(".css")).use[1] = ours("css", { modules: { auto: true, namedExport: false } });
      files["index.js"] = files["index.js"].replace(
        /export \{ own \} (.*)/,
        "import names $1 export const { own } = names;",
      );
    }
    await expectEveryResult(await bundler.build({ files, rules, config }));
  });

  function cacheIn(project) {
    const directory = project.path("../cache");
    if (name === "webpack") return { cache: { type: "filesystem", cacheDirectory: directory } };
    return { cache: true, experiments: { cache: { type: "persistent", storage: { type: "filesystem", directory } } } };
  }

  it("takes a scene's file that is created after a cached build", async () => {
    const project = bundler.createProject({
      "index.js": 'export { default } from "./cart";',
      "cart.js": 'export default "plain";',
    });
    const valueWith = async (files) => {
      const config = { ...cacheIn(project), plugins: [new SceneResolvePlugin({ scene: "acme" })] };
      return (await (await bundler.build({ project, files, config })).run()).default;
    };
    expect(await valueWith({})).toBe("plain");
    expect(await valueWith({ "cart.acme.js": 'export default "acme";' })).toBe("acme");
  });

  it("places an error", async () => {
    const { errors } = await bundler.build({
      files: { "index.js": 'import "./a.css";', "a.css": "a {\n  background: url(gone.png) }" },
      rules: [{ test: /\.css$/, use: [STYLE, CSS] }],
    });
    expect(errors).toEqual([expect.stringMatching(/a\.css:2:\d+: Cannot find "gone.png"/)]);
  });

  it("is where the peer range of every loader starts", () => {
    const { version } = require(`${alias}/package.json`);
    const names = fs.readdirSync(new URL("../../packages", import.meta.url));
    for (const folder of names.filter((one) => one !== "loader-kit" && one !== "swap")) {
      const range = require(`../../packages/${folder}/package.json`).peerDependencies[peer];
      expect(range.split(" ")[0], folder).toBe(`^${version}`);
    }
  });
});
