import fs from "node:fs";
import path from "node:path";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { OURS, SVG } from "./fixture.ts";

const NOT_IMAGES = [
  "notes.txt&#35;.png",
  "notes.txt&#x23;.png",
  "notes.txt&num;.png",
  "notes.txt&#63;.png",
  "notes.txt?.png",
  "!!./notes.txt#.png",
  "raw-loader&#33;./dot.svg",
  "raw-loader%21./dot.svg",
  "/notes.txt",
];
const ASTRAY = ["link.png", "far.svg", "../outside.svg", "alias.png"];

describe.each(bundlers(import.meta.url))("$name", ({ build, createProject }) => {
  it.each([
    ["alone", [], true],
    ["alone, where the resolver follows no links", [], false],
    ["before our html-loader", ["@loadwright/html-loader"], true],
    ["before the published html-loader", ["html-loader"], true],
  ])("publishes only the project's images from escaped text, %s", async (_, after, symlinks) => {
    const project = createProject({
      "site/index.js": 'export { default } from "./a.md";',
      "site/a.md": [...NOT_IMAGES, ...ASTRAY, "dot.svg"].map((url) => `![](${url})`).join("\n"),
      "site/notes.txt": "private",
      "site/dot.svg": SVG,
      "outside.svg": SVG,
    });
    const context = project.path("site");
    fs.symlinkSync("notes.txt", path.join(context, "link.png"));
    fs.symlinkSync("../outside.svg", path.join(context, "far.svg"));
    const result = await build({
      project,
      rules: [{ test: /\.md$/, use: [...after, { loader: OURS, options: { rawHtml: "escape" } }] }],
      config: {
        context,
        resolve: { symlinks, alias: { "alias.png": path.join(context, "notes.txt") } },
        output: { assetModuleFilename: "[name][ext]" },
      },
    });
    expect(result.errors).toEqual([]);
    expect(result.assets).toEqual(["dot.svg", "main.js"]);
    const refused = result.warnings.map((warning) => /'(.*)' does not lead to an image/.exec(warning)?.[1]);
    expect(refused.sort()).toEqual(ASTRAY.toSorted());
  });
});
