import { execFile } from "node:child_process";
import fs from "node:fs";
import { promisify } from "node:util";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { require } from "./setup.ts";

const [{ createProject }] = bundlers(import.meta.url, ["webpack"]);
const CONFIG = `export default { plugins: [(root) => void root.append({ selector: ".added" })] };`;

/** In a process of its own, because webpack follows Node's module cache, and logs to the terminal. */
const script = (bundler) => `
  const ours = (name) => "@loadwright/" + name + "-loader";
  const rules = [
    { test: /index\\.js$/, loader: ours("babel") },
    { test: /\\.(less|scss)$/, use: ["style", "css", "postcss"].map(ours) },
    { test: /\\.less$/, loader: ours("less") },
    { test: /\\.scss$/, loader: ours("sass") },
  ];
  const cache = { type: "filesystem", cacheDirectory: __dirname + "/cache" };
  const config = { mode: "development", context: __dirname, entry: "./index.js", module: { rules }, cache };
  const compiler = require(${JSON.stringify(require.resolve(bundler))})(config);
  compiler.run((error, stats) => compiler.close(() => console.log(error ?? stats.toString("errors-warnings"))));`;

// webpack 5.99 warns of each `import()` that it cannot follow, which later ones pass over.
describe.each(["webpack-5.99", "webpack"])("%s", (bundler) => {
  it("stores its cache without a word, with TypeScript, ES module and YAML configs", async () => {
    const project = createProject({
      "build.cjs": script(bundler),
      "index.js": 'import "./ts/a.less"; import "./esm/a.scss"; import "./yaml/a.less";',
      "babel.config.mjs": "export default {};",
      "ts/a.less": "",
      "ts/postcss.config.ts": CONFIG,
      "esm/a.scss": "",
      "esm/postcss.config.mjs": CONFIG,
      "yaml/a.less": "",
      "yaml/.postcssrc.yml": "plugins: []",
    });
    const { stdout, stderr } = await promisify(execFile)(process.execPath, ["build.cjs"], { cwd: project.dir });
    expect((stdout + stderr).trim()).toBe("webpack compiled successfully");
    expect(project.read("dist/main.js").match(/\.added/g)).toHaveLength(2);
    expect(fs.readdirSync(project.path("cache/default-development"))).toContain("index.pack");
  });
});
