import fs from "node:fs";
import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { entryFor, filesOf, IMAGES, OURS } from "./fixture.ts";
import { animation, apng, difference, EXIF, flat, glass, metadataOf, noise, photo } from "./images.ts";
import { pixelsOf, PLACE, pngChunk, TIMING, withChunks, XMP } from "./images.ts";

const noBrowser = await skipBrowserTests();
const NAMED = { name: "[name]-[width].[ext]" };

async function setUp(images, requests, options = NAMED) {
  const files = { ...(await filesOf(images)), ...entryFor(requests) };
  return { files, rules: [{ test: IMAGES, loader: OURS, options }] };
}

describe.each(bundlers(import.meta.url))("$name", ({ name, build, watch }) => {
  async function picturesOf(images, requests, options) {
    const result = await build(await setUp(images, requests, options));
    expect(result.warnings).toEqual([]);
    return { ...result, pictures: JSON.parse(JSON.stringify((await result.runInDom()).exports.default)) };
  }

  it("emits the widths and formats of a query, never upscaled", async () => {
    const { pictures, assets, bytes } = await picturesOf({ "hero.jpg": photo().jpeg() }, [
      "hero.jpg?widths=480,48,960&formats=avif,webp",
    ]);
    expect(pictures).toEqual([
      {
        src: "/hero-96.jpg",
        srcset: "/hero-48.jpg 48w, /hero-96.jpg 96w",
        sources: [
          { type: "image/avif", srcset: "/hero-48.avif 48w, /hero-96.avif 96w" },
          { type: "image/webp", srcset: "/hero-48.webp 48w, /hero-96.webp 96w" },
        ],
        width: 96,
        height: 64,
        placeholder: expect.stringMatching(/^data:image\/webp;base64,.{20,300}$/),
      },
    ]);
    expect(assets).toHaveLength(7);
    for (const [extension, format] of Object.entries({ jpg: "jpeg", avif: "heif", webp: "webp" })) {
      expect(await metadataOf(bytes(`hero-48.${extension}`))).toMatchObject({ format, width: 48, height: 32 });
    }
    const placeholder = Buffer.from(pictures[0].placeholder.split(",")[1], "base64");
    expect(await difference(placeholder, await photo().resize(16).png().toBuffer())).toBeLessThan(8);
  });

  it("takes them as options, which a query overrides", async () => {
    const requests = ["a.png", "a.png?widths=16&v=2", "a.png?formats=JPG&widths=", "a.png?widths=&formats="];
    const options = { ...NAMED, widths: [24], formats: ["webp"], outputPath: "img" };
    const { pictures } = await picturesOf({ "a.png": photo().png() }, requests, options);
    expect(pictures).toMatchObject([
      { src: "/img/a-24.png", width: 24, height: 16, sources: [{ srcset: "/img/a-24.webp 24w" }] },
      { src: "/img/a-16.png", sources: [{ srcset: "/img/a-16.webp 16w" }] },
      { src: "/img/a-96.png", sources: [{ type: "image/jpeg", srcset: "/img/a-96.jpg 96w" }] },
      "/img/a-full.png",
    ]);
  });

  it("has named exports, a CommonJS form, and src as its text", async () => {
    const entry = `import a, { src, srcset, sources, width, height, placeholder } from "./a.png?widths=8";
      export default [src, srcset, sources.length, width, height, placeholder === a.placeholder, "" + a, "" + require("./a.png?widths=8")];`;
    const { files, rules } = await setUp({ "a.png": photo().png() }, []);
    for (const esModule of [true, false]) {
      const options = { ...NAMED, esModule };
      const result = await build({ files: { ...files, "index.js": entry }, rules: [{ ...rules[0], options }] });
      const values = [...(await result.runInDom()).exports.default];
      expect(values).toEqual(["/a-8.png", "/a-8.png 8w", 0, 8, 5, true, "/a-8.png", "/a-8.png"]);
    }
  });

  it("turns the variants, keeps their colour and drops their location", async () => {
    const images = await filesOf({
      "turned.jpg": photo().withMetadata({ orientation: 6 }).withExif(EXIF).withXmp(XMP).jpeg(),
      "tagged.webp": noise().withMetadata({ orientation: 6 }).webp({ quality: 20 }),
      "p3.jpg": flat("#c83214").withIccProfile("p3").jpeg(),
      "deep.png": flat("#c83214").toColourspace("rgb16").png(),
      "cmyk.jpg": flat("#c83214").toColourspace("cmyk").jpeg(),
      "scan.tiff": flat("#c83214").tiff(),
    });
    const requests = Object.keys(images).map((file) => `${file}?widths=32&formats=webp,png`);
    const { pictures, bytes, assets } = await picturesOf(images, requests);
    expect(pictures[0]).toMatchObject({ width: 32, height: 48 });
    expect(await metadataOf(bytes("tagged-32.webp"))).toMatchObject({ width: 32, height: 48 });
    expect(pictures.at(-1).src).toBe("/scan-32.jpg");
    for (const [file, original] of Object.entries(images).filter(([file]) => file !== "tagged.webp")) {
      const expected = await sharp(original, { autoOrient: true }).resize(32).png().toBuffer();
      for (const asset of assets.filter((one) => one.startsWith(`${file.split(".")[0]}-`))) {
        expect(await difference(bytes(asset), expected), asset).toBeLessThan(3);
        expect(bytes(asset).includes(PLACE), asset).toBe(false);
      }
    }
  });

  it("leaves out a format that would lose transparency or animation", async () => {
    const images = {
      "glass.png": glass().png(),
      "opaque.png": flat("red").ensureAlpha().png(),
      "moving.gif": animation().gif(TIMING),
      "apng.png": apng(),
      "logo.svg": '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20"/>',
    };
    const requests = Object.keys(images).map((file) => `${file}?widths=16`);
    const { pictures, bytes } = await picturesOf(images, requests, { ...NAMED, formats: ["jpeg", "webp"] });
    const types = pictures.map(({ sources }) => sources.map(({ type }) => type).join());
    expect(types).toEqual(["image/webp", "image/jpeg,image/webp", "image/webp", "", ""]);
    for (const asset of ["glass-16.png", "glass-16.webp"]) expect((await pixelsOf(bytes(asset)))[3]).toBe(0);
    for (const asset of ["moving-16.gif", "moving-16.webp"]) {
      expect(await metadataOf(bytes(asset))).toMatchObject({ width: 16, height: 8, pages: 3, ...TIMING });
    }
    expect(bytes(pictures[3].src)).toEqual(apng());
    expect(pictures[4]).toMatchObject({ src: "/logo-40.svg", width: 40, height: 20 });
  });

  it.skipIf(noBrowser)("lets Chromium choose a variant, also with a space in its name", async () => {
    const result = await build(
      await setUp({ "my photo.jpg": photo().jpeg() }, ["my photo.jpg?widths=24,48,96&formats=avif"]),
    );
    const { page, exports, problems } = await result.open();
    const [{ src, srcset, sources }] = (await exports()).default;
    const chosen = await page.evaluate(async (markup) => {
      document.body.innerHTML = markup;
      await new Promise((resolve) => document.images[0].addEventListener("load", resolve));
      return new URL(document.images[0].currentSrc).pathname;
    }, `<picture><source type="${sources[0].type}" srcset="${sources[0].srcset}" sizes="48px"><img src="${src}" srcset="${srcset}"></picture>`);
    expect([chosen, problems]).toEqual(["/my%20photo-48.avif", []]);
  });

  it("gives url() in CSS one compressed file under a rule with widths", async () => {
    const { files, rules } = await setUp({ "a.png": photo().png({ compressionLevel: 0 }) }, ["a.css"], { widths: [8] });
    const css = { test: /\.css$/, loader: "@loadwright/css-loader", options: { exportType: "string" } };
    const result = await build({
      files: { ...files, "a.css": "a { background: url(a.png) }" },
      rules: [...rules, css],
    });
    const [, asset] = /(\w+\.png)/.exec((await result.runInDom()).exports.default[0]);
    expect(await difference(result.bytes(asset), files["a.png"])).toBe(0);
    expect(result.bytes(asset).length).toBeLessThan(files["a.png"].length);
  });

  it("gives url(), new URL() and an asset module the one width and format of a query", async () => {
    const { files } = await setUp({ "a.jpg": photo().jpeg() }, []);
    const result = await build({
      files: {
        ...files,
        "a.css": "a { background: url(a.jpg?widths=24&formats=webp) }",
        "index.js": `import css from "./a.css"; import asset from "./a.jpg?asset&widths=12";
          export default [css, new URL("./a.jpg?widths=48", import.meta.url).href, asset];`,
      },
      rules: [
        { test: /\.css$/, loader: "@loadwright/css-loader", options: { exportType: "string" } },
        { test: IMAGES, loader: OURS, options: { widths: [8], formats: ["avif"] } },
        { resourceQuery: /asset/, type: "asset/resource" },
      ],
    });
    const names = (await result.runInDom()).exports.default.map((text) => /\w+\.(jpg|webp)/.exec(text)[0]);
    const found = await Promise.all(names.map((file) => metadataOf(result.bytes(file))));
    expect(found.map(({ format, width }) => `${format} ${width}`)).toEqual(["webp 24", "jpeg 48", "jpeg 12"]);
  });

  it("says when a query's format cannot be given", async () => {
    const drawing = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="4"/>';
    const images = { "a.svg": drawing, "b.png": glass().png() };
    const { warnings } = await build(await setUp(images, ["a.svg?formats=webp", "b.png?formats=jpeg"]));
    expect(warnings.sort()).toEqual([
      expect.stringMatching(/a\.svg: the query asks for webp.*SVG is never converted/),
      expect.stringMatching(/b\.png: the query asks for jpeg.*transparency/),
    ]);
  });

  it("keeps the gamma of a grey PNG in its variants", async () => {
    const gamma = pngChunk("gAMA", Buffer.from([0, 1, 0x86, 0xa0]));
    const grey = withChunks(await flat("#505050").toColourspace("b-w").png().toBuffer(), gamma);
    expect((await picturesOf({ "a.png": grey }, ["a.png?widths=8"])).bytes("a-8.png").includes(gamma)).toBe(true);
  });

  it("explains a query or a rule that cannot give variants", async () => {
    const cases = [
      ["a.png?widths=big", 'the option "widths[0]" must be whole number'],
      ["a.png?widths=0", 'the option "widths[0]" must be whole number'],
      ["a.png?formats=wepb", 'Did you mean "webp"?'],
      ["a.png?width=8", 'Did you mean "widths"?'],
      ["a.png?asset&widths=8,16", 'rule has type: "asset/resource". Give image-loader a rule of its own'],
      ["a.png?file&widths=8,16", "has another loader after this one"],
      ["a.png?same&widths=8,16", "two variants would have the same name"],
      ["a.png?wrong", 'there is no option "width". Did you mean "widths"?'],
      ["cut.jpg?widths=8", "cut.jpg: the image is damaged"],
    ];
    const images = { "a.png": photo().png(), "cut.jpg": (await photo().jpeg().toBuffer()).subarray(0, -100) };
    const { files } = await setUp(
      images,
      cases.map(([request]) => request),
    );
    const oneOf = [
      { resourceQuery: /asset/, type: "asset/resource", loader: OURS },
      { resourceQuery: /file/, use: ["@loadwright/file-loader", OURS] },
      { resourceQuery: /same/, loader: OURS, options: { name: "[name].[ext]" } },
      { resourceQuery: /wrong/, loader: OURS, options: { width: 8 } },
      { loader: OURS },
    ];
    const { errors } = await build({ files, rules: [{ test: IMAGES, oneOf }] });
    for (const [, expected] of cases) expect(errors).toContainEqual(expect.stringContaining(expected));
    expect(errors).toHaveLength(cases.length);
  });

  it("gives the same output in another folder, whatever sharp's number of threads", async () => {
    const options = await setUp({ "a.jpg": photo(160, 160).jpeg() }, ["a.jpg?formats=avif,webp", "a.jpg"], {});
    const outputs = [];
    for (const threads of [1, 4]) {
      sharp.concurrency(threads);
      const { assets, text } = await build({ ...options, config: { mode: "production" } });
      outputs.push([assets, text("main.js")]);
    }
    expect(outputs[1]).toEqual(outputs[0]);
  });

  it("encodes nothing in a second build with the persistent cache", async () => {
    const images = { "a.jpg": photo().jpeg(), "b.png": photo().png(), "c.png": glass().png() };
    const { files, rules } = await setUp(images, ["a.jpg?widths=8,16&formats=webp", "b.png", "c.png"], {});
    const allRules = [...rules, { test: /c\.png$/, type: "asset/resource" }];
    const config = (project) => {
      const directory = `${project.outputDir}-cache`;
      const cache =
        name === "webpack"
          ? { type: "filesystem", cacheDirectory: directory }
          : { type: "persistent", storage: { type: "filesystem", directory } };
      return { cache };
    };
    const first = await build({ files, rules: allRules, config });
    const emitted = first.assets.map(first.bytes);
    fs.rmSync(first.project.outputDir, { recursive: true });
    // The loader sets the number of threads for each image that it opens.
    sharp.concurrency(4);
    const second = await build({ project: first.project, rules: allRules, config });
    expect([sharp.concurrency(), second.builtModules, second.warnings]).toEqual([4, [], []]);
    expect(first.assets.map(second.bytes)).toEqual(emitted);
  });

  it("follows an edited image in watch mode", async () => {
    const watcher = await watch(await setUp({ "a.png": photo().png() }, ["a.png?widths=48"]));
    const rebuilt = await watcher.edit({ "a.png": await flat("red").png().toBuffer() });
    expect((await rebuilt.runInDom()).exports.default[0].src).toBe("/a-32.png");
    await watcher.close();
  });
});
