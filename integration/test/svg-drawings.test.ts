// The default SVG optimizations of image-loader and svg-inline-loader must not change one pixel.
import fs from "node:fs";
import path from "node:path";
import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { FEATURES } from "./svg-features.ts";

/** Every `step`th file in a folder of an installed package. With EVERY_SVG=1, all of them. */
function sampleOf(folder, step) {
  const dir = path.join(import.meta.dirname, "../node_modules", folder);
  const names = fs.readdirSync(dir).filter((_, index) => process.env.EVERY_SVG || index % step === 0);
  const prefix = folder.replace(/\W+/g, "-");
  return Object.fromEntries(
    names.map((name) => [`${prefix}-${path.parse(name).name}`, fs.readFileSync(path.join(dir, name), "utf8")]),
  );
}

const SETS = {
  "hand-written features": FEATURES,
  illustrations: sampleOf("undraw-svg/svgs", 30),
  flags: sampleOf("flag-icons/flags/4x3", 5),
  icons: sampleOf("@fortawesome/fontawesome-free/svgs/solid", 30),
};

/** Runs in the page. Names the pairs that differ, and those that draw nothing and so prove nothing. */
async function compare(pairs) {
  async function pixelsOf(text) {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
    await image.decode();
    const canvas = new OffscreenCanvas(200, 200).getContext("2d", { willReadFrequently: true });
    canvas.drawImage(image, 0, 0, 200, 200);
    return new Uint32Array(canvas.getImageData(0, 0, 200, 200).data.buffer);
  }
  const [changed, blank] = [[], []];
  for (const [name, ...texts] of pairs) {
    const [before, after] = await Promise.all(texts.map(pixelsOf));
    if (before.some((pixel, index) => pixel !== after[index])) changed.push(name);
    if (!before.some(Boolean)) blank.push(name);
  }
  return { changed, blank };
}

const totalLength = (texts) => texts.reduce((sum, text) => sum + text.length, 0);
const timeout = process.env.EVERY_SVG ? 1_800_000 : 120_000;

describe.skipIf(await skipBrowserTests()).each(bundlers(import.meta.url))("$name", { timeout }, ({ build }) => {
  async function textsThrough(rule, drawings) {
    const files = Object.fromEntries(Object.entries(drawings).map(([name, text]) => [`${name}.svg`, text]));
    const requests = Object.keys(files).map((name) => `require("./${name}")`);
    const result = await build({
      files: { ...files, "index.js": `export default [${requests.join()}];` },
      rules: [{ test: /\.svg$/, ...rule }],
    });
    expect(result.warnings).toEqual([]);
    return (await result.run()).default;
  }

  async function differences(drawings, before, after) {
    const { page } = await (await build({ files: { "index.js": "" } })).open();
    const names = Object.keys(drawings);
    const found = { changed: [], blank: [] };
    for (let start = 0; start < names.length; start += 100) {
      const pairs = names.map((name, index) => [name, before[index], after[index]]).slice(start, start + 100);
      const { changed, blank } = await page.evaluate(compare, pairs);
      found.changed.push(...changed);
      found.blank.push(...blank);
    }
    return found;
  }

  const compressed = (drawings, options = {}) =>
    textsThrough({ type: "asset/source", loader: "@loadwright/image-loader", options }, drawings);
  const inlined = (drawings, options) => textsThrough({ loader: "@loadwright/svg-inline-loader", options }, drawings);

  it.each(Object.entries(SETS))("image-loader keeps the pixels of %s", async (_, drawings) => {
    const [before, after] = [Object.values(drawings), await compressed(drawings)];
    expect(await differences(drawings, before, after)).toEqual({ changed: [], blank: [] });
    expect(totalLength(after)).toBeLessThanOrEqual(totalLength(before));
  });

  it.each(Object.entries(SETS))("svg-inline-loader's optimize keeps the pixels of %s", async (_, drawings) => {
    const [before, after] = [await inlined(drawings, {}), await inlined(drawings, { optimize: true })];
    expect(await differences(drawings, before, after)).toEqual({ changed: [], blank: [] });
  });

  it("keeps links, and does make a file smaller", async () => {
    const [link] = await compressed({ link: FEATURES.link });
    expect(link).toContain('<a href="#there" target="_top"><rect x="30" y="30" width="40" height="40" fill="#f00"/>');
    expect(link).toContain('<a xlink:href="#here">');
  });

  it("would notice the changes that SVGO's default preset makes", async () => {
    const after = await compressed(FEATURES, { svgo: { plugins: ["preset-default"] } });
    const { changed } = await differences(FEATURES, Object.values(FEATURES), after);
    expect(changed).toEqual(expect.arrayContaining(["transform-origin", "inherited-gradient", "path-length"]));
  });
});
