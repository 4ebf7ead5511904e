// Where a loader cannot be sure what the bundler will do with an asset, the bundler decides.
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { CSS, cssOf, expectClean, ours, served, STYLE, svg, urlsIn } from "./setup.ts";

const SHEETS = { test: /\.css$/, use: [STYLE, CSS] };
const SERVER_ONLY = { test: /\.svg$/, loader: "file-loader", options: { emitFile: false } };

describe.each(bundlers(import.meta.url))("$name", ({ name: bundler, build }) => {
  async function imageOf(rules, { url = "i.svg", config = {} } = {}) {
    const result = await build({
      files: {
        "package.json": '{ "name": "site" }',
        "index.js": 'import "./a.css";',
        "a.css": `a { background: url(${url}) }`,
        "i.svg": svg(1),
        "pass.cjs": "module.exports = (bytes) => bytes; module.exports.raw = true;",
      },
      rules: [SHEETS, ...rules],
      config,
    });
    expectClean(result);
    return served(result, urlsIn(await cssOf(result))[0]);
  }

  it.each([
    ["issuerLayer", { issuerLayer: "server" }],
    ["descriptionData", { descriptionData: { name: "other" } }],
    ["with", { with: { type: "url" } }],
    ...(bundler === "webpack" ? [["compiler", { compiler: "server" }]] : []),
  ])("leaves alone a file-loader rule whose %s does not hold", async (_, condition) => {
    expect(await imageOf([{ ...SERVER_ONLY, ...condition }])).toBe(svg(1));
  });

  it("follows a rule whose issuerLayer holds", async () => {
    const config = { entry: { main: { import: "./index.js", layer: "client" } } };
    expect(await imageOf([{ test: /\.svg$/, issuerLayer: "client", loader: "file-loader" }], { config })).toBe(svg(1));
  });

  it("gets the file from our file-loader under a rule that it cannot predict", async () => {
    expect(await imageOf([{ test: /\.svg$/, descriptionData: { name: "site" }, ...ours("file") }])).toBe(svg(1));
  });

  it("orders loaders by enforce", async () => {
    const rules = [
      { test: /\.svg$/, enforce: "pre", loader: "./pass.cjs" },
      { test: /\.svg$/, loader: "file-loader" },
    ];
    expect(await imageOf(rules)).toBe(svg(1));
  });

  it("gives a url() the rule for URLs, not the one for imports", async () => {
    const forUrls = { dependency: "url", type: "javascript/auto", loader: "file-loader", options: { esModule: false } };
    expect(await imageOf([{ test: /\.svg$/, oneOf: [forUrls, { type: "asset/source" }] }])).toBe(svg(1));
  });

  it.each(["beforeResolve", "factorize", "resolve"])("lets a plugin rewrite a request in %s", async (hook) => {
    const redirect = (data) => void (data.request = data.request.replace("brand/logo", "./i"));
    const plugin = ({ hooks }) =>
      hooks.normalModuleFactory.tap("Redirect", (factory) =>
        factory.hooks[hook].tap({ name: "Redirect", stage: -10 }, redirect),
      );
    expect(await imageOf([], { url: "brand/logo.svg", config: { plugins: [plugin] } })).toBe(svg(1));
  });

  it("still gives the place of a missing file beside a plugin that answers no request", async () => {
    const { errors } = await build({
      files: { "index.js": 'import "./a.css";', "a.css": "a {\n  background: url(gone.svg) }" },
      rules: [SHEETS],
      config: { plugins: [({ hooks }) => hooks.done.tap("Other", () => {})] },
    });
    expect(errors).toEqual([expect.stringMatching(/a\.css:2:\d+: .*gone\.svg/)]);
  });
});
