import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { THREAD_LOADER } from "../../loader-test/test/thread-loader.ts";
import { compressWith, entryFor, filesOf, IMAGES, OURS } from "./fixture.ts";
import { animation, apng, difference, drawn, EXIF, flat, gifWithXmp, glass, handMadePng } from "./images.ts";
import { metadataOf, noise, photo, pixelsOf, PLACE, pngChunk, TIMING, withChunks, withSegment, XMP } from "./images.ts";

const noBrowser = await skipBrowserTests();
const UNPACKED = { compressionLevel: 0 };
const GAMMA = pngChunk("gAMA", [0, 1, 0x86, 0xa0]);

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  /** Whatever the test is about, no file may grow. */
  async function compress(images, options) {
    const { before, after, problems, result } = await compressWith(build, images, options);
    expect(problems).toEqual([]);
    const names = Object.keys(before);
    expect(names.filter((name) => after[name].length > before[name].length)).toEqual([]);
    return { before, after, names, result };
  }

  it("shrinks photos without visible loss", async () => {
    const { before, after, names } = await compress({
      "a.jpg": photo().jpeg({ quality: 100 }),
      "grey.jpg": photo().toColourspace("b-w").jpeg({ quality: 100 }),
      "a.webp": photo().webp({ quality: 100 }),
    });
    for (const name of names) {
      expect(after[name].length, name).toBeLessThan(before[name].length * 0.7);
      expect(await difference(before[name], after[name]), name).toBeLessThan(2);
      const { format, channels } = await metadataOf(before[name]);
      expect(await metadataOf(after[name])).toMatchObject({ format, channels });
    }
  });

  it("keeps every pixel of a lossless image, with its transparency and depth", async () => {
    const { before, after, names } = await compress({
      "photo.png": photo().png(UNPACKED),
      "glass.png": glass().png(UNPACKED),
      "few.png": drawn(64, 64, (x, y) => [((x * x * y) % 7) * 30, 0, 99, 255 - (y % 2)]).png(UNPACKED),
      "grey.png": photo().toColourspace("b-w").png(UNPACKED),
      "deep.png": photo().toColourspace("rgb16").png(UNPACKED),
      "deep-grey.png": photo().toColourspace("grey16").png(UNPACKED),
      "lossless.webp": photo().webp({ lossless: true, effort: 0 }),
    });
    for (const name of names) {
      expect(after[name].length, name).toBeLessThan(before[name].length);
      expect(await difference(before[name], after[name]), name).toBe(0);
    }
    const deep = (bytes) => sharp(bytes).toColourspace("rgb16").raw({ depth: "ushort" }).toBuffer();
    expect(await deep(after["deep.png"])).toEqual(await deep(before["deep.png"]));
    expect((await metadataOf(after["few.png"])).isPalette).toBe(true);
  });

  it("leaves alone what it cannot shrink unseen, unless given a quality", async () => {
    const images = {
      "small.jpg": noise().jpeg({ quality: 20, mozjpeg: true }),
      "noise.webp": noise().webp({ quality: 95 }),
      "a.avif": photo(32, 32).avif({ effort: 0 }),
      "a.ico": Buffer.from([0, 0, 1, 0, 0, 0]),
    };
    const { before, after } = await compress(images);
    expect(after).toEqual(before);
    const forced = await compress(before, { quality: 30 });
    expect(forced.after["noise.webp"].length).toBeLessThan(before["noise.webp"].length * 0.7);
    expect(forced.after["small.jpg"]).toEqual(before["small.jpg"]);
  });

  it("applies every EXIF orientation", async () => {
    const turned = (orientation) => photo().withMetadata({ orientation });
    const { before, after, names } = await compress({
      ...Object.fromEntries([2, 3, 4, 5, 6, 7, 8].map((turn) => [`${turn}.jpg`, turned(turn).jpeg({ quality: 95 })])),
      "6.png": turned(6).png(UNPACKED),
      "6.webp": turned(6).webp({ quality: 95 }),
    });
    for (const name of names) {
      expect((await metadataOf(after[name])).orientation, name).toBeUndefined();
      expect(await difference(before[name], after[name]), name).toBeLessThan(2);
    }
    expect(await metadataOf(after["6.jpg"])).toMatchObject({ width: 64, height: 96 });
  });

  it("keeps the orientation as a tag where turning would enlarge the file or show", async () => {
    const tagged = (image) => image.withMetadata({ orientation: 6 }).withExif(EXIF);
    const { before, after, names } = await compress({
      "a.jpg": tagged(noise(101, 67)).jpeg({ quality: 20, mozjpeg: true }),
      "a.webp": tagged(noise(101, 67)).webp({ quality: 20 }),
      "a.png": apng(pngChunk("eXIf", (await metadataOf(await tagged(noise()).jpeg().toBuffer())).exif.subarray(6))),
    });
    for (const name of names) {
      expect((await metadataOf(after[name])).orientation, name).toBe(6);
      expect(await difference(before[name], after[name]), name).toBe(0);
      expect([before[name].includes(PLACE), after[name].includes(PLACE)], name).toEqual([true, false]);
    }
  });

  it("drops location data, also from a file that it does not encode anew", async () => {
    const located = (image) => image.withExif(EXIF).withXmp(XMP);
    const small = await noise().jpeg({ quality: 20, mozjpeg: true }).toBuffer();
    const { before, after, names } = await compress({
      "recoded.jpg": located(photo()).jpeg({ quality: 100 }),
      "recoded.png": located(photo()).png(UNPACKED),
      "a.jpg": located(noise()).jpeg({ quality: 20, mozjpeg: true }),
      "iptc.jpg": withSegment(withSegment(small, 0xed, `Photoshop 3.0\0${PLACE}`), 0xfe, PLACE),
      "trailer.jpg": Buffer.concat([small, await located(noise()).jpeg().toBuffer()]),
      "a.png": apng(pngChunk("iTXt", `XML:com.adobe.xmp\0\0\0\0\0${XMP}`)),
      "a.webp": located(noise()).webp({ quality: 20 }),
      "a.avif": located(photo(32, 32)).avif({ effort: 0 }),
      "a.gif": gifWithXmp(await noise().gif().toBuffer()),
      "a.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><metadata>${XMP}</metadata><foreignObject/></svg>`,
    });
    for (const name of names) {
      expect([before[name].includes(PLACE), after[name].includes(PLACE)], name).toEqual([true, false]);
      const { exif, xmpAsString = "" } = await metadataOf(after[name]);
      expect([exif?.includes(Buffer.from([0x88, 0x25])) ?? false, xmpAsString.trim()], name).toEqual([false, ""]);
      expect(await difference(before[name], after[name]), name).toBeLessThan(name === "recoded.jpg" ? 2 : 1e-9);
    }
  });

  it("keeps colour right", async () => {
    const { before, after, names } = await compress({
      "p3.jpg": photo().withIccProfile("p3").jpeg({ quality: 100 }),
      "p3.png": photo().withIccProfile("p3").png(UNPACKED),
      "p3.webp": photo().withIccProfile("p3").webp({ quality: 100 }),
      "deep-p3.png": photo().toColourspace("rgb16").withIccProfile("p3").png(UNPACKED),
      "cmyk.jpg": photo().toColourspace("cmyk").jpeg({ quality: 100 }),
      "profiled-cmyk.jpg": photo().withIccProfile("cmyk").jpeg({ quality: 100 }),
      "gamma.png": withChunks(await photo().png(UNPACKED).toBuffer(), GAMMA),
    });
    for (const name of names) {
      expect(after[name].length, name).toBeLessThan(before[name].length * 0.8);
      expect(await difference(before[name], after[name]), name).toBeLessThan(2);
      const { space, icc } = await metadataOf(after[name]);
      if (name.includes("p3")) expect(icc, name).toEqual((await metadataOf(before[name])).icc);
      if (name.includes("cmyk")) expect([space, icc], name).toEqual(["srgb", undefined]);
    }
    expect(after["gamma.png"].includes(GAMMA)).toBe(true);
  });

  it.skipIf(noBrowser)("gives files that Chromium draws like the originals", async () => {
    const { before, after, names, result } = await compress({
      "p3.jpg": flat("#c83214").withIccProfile("p3").jpeg({ quality: 100 }),
      "gamma.png": withChunks(await flat("#804020").png(UNPACKED).toBuffer(), GAMMA),
      "tag.jpg": noise().withMetadata({ orientation: 6 }).jpeg({ quality: 20, mozjpeg: true }),
      "located.webp": noise().withExif(EXIF).withXmp(XMP).webp({ quality: 20 }),
      "located.avif": flat("#c83214").withExif(EXIF).withXmp(XMP).avif({ effort: 0 }),
      "located.gif": gifWithXmp(await noise().gif().toBuffer()),
    });
    const { page } = await result.open();
    const draw = (bytes) =>
      page.evaluate(async (data) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(data)]));
        const context = new OffscreenCanvas(1, 1).getContext("2d");
        context.drawImage(image, 0, 0);
        return [image.width, image.height, ...context.getImageData(0, 0, 1, 1).data];
      }, Array.from(bytes));
    for (const name of names) {
      expect(await draw(after[name]), name).toEqual(
        (await draw(before[name])).map((value) => expect.closeTo(value, -0.8)),
      );
    }
  });

  it.each([undefined, 90])("keeps animation whole, at the quality %s", async (quality) => {
    const gif = await animation().gif(TIMING).toBuffer();
    const commented = Buffer.concat([gif.subarray(0, -1), Buffer.from("!\xfe\x08comments\0;", "latin1")]);
    const images = {
      "a.gif": commented,
      "a.webp": animation().webp({ ...TIMING, lossless: true }),
      "tagged.webp": animation().withMetadata({ orientation: 6 }).webp(TIMING),
      "a.png": apng(),
    };
    const { before, after } = await compress(images, { quality });
    for (const name of ["a.gif", "a.webp"]) {
      expect(await metadataOf(after[name]), name).toMatchObject({ pages: 3, ...TIMING });
      expect(await pixelsOf(after[name]), name).toEqual(await pixelsOf(before[name]));
    }
    expect(after["a.gif"].length).toBeLessThan(commented.length);
    expect(after["a.png"]).toEqual(before["a.png"]);
    expect(await metadataOf(after["tagged.webp"])).toMatchObject({ pages: 3, width: 32 });
  });

  it("names a damaged image, and one past the pixel limit", async () => {
    const whole = await filesOf({ jpg: noise().jpeg(), png: noise().png(), gif: noise().gif(), webp: noise().webp() });
    const cases = [
      ...Object.entries(whole).map(([type, bytes]) => [
        `cut.${type}`,
        bytes.subarray(0, bytes.length * 0.7),
        "damaged",
      ]),
      ["cut-animation.png", apng().subarray(0, -20), "damaged"],
      ["cut-animation.gif", (await animation().gif().toBuffer()).subarray(0, -12), "damaged"],
      ["cut-animation.webp", (await animation().webp().toBuffer()).subarray(0, -12), "damaged"],
      ["cut.avif", (await noise().avif().toBuffer()).subarray(0, -12), "damaged"],
      ["empty.png", "", "the file is empty"],
      ["text.jpg", "not an image", "no JPEG, PNG"],
      ["page.png", "<!DOCTYPE html><html></html>", "it is markup, but no SVG"],
      ["pointer.png", "version https://git-lfs.github.com/spec/v1\n", "git lfs pull"],
      ["scan.tiff", flat("red").tiff(), "browsers do not show TIFF"],
      ["bomb.png", handMadePng(50_000, 50_000), "50000 × 50000 pixels, past the limit of 100000000"],
    ];
    const { problems } = await compressWith(build, Object.fromEntries(cases));
    const reports = cases.map(([name]) => problems.find((problem) => problem.includes(`${name}: `)));
    expect(reports).toEqual(cases.map(([, , expected]) => expect.stringContaining(expected)));
    expect(problems.join()).not.toMatch(/^\s+at /m);
  });

  it("counts every frame against maxPixels, and can be told to bear damage", async () => {
    const cut = (await photo().jpeg().toBuffer()).subarray(0, -50);
    const { problems } = await compressWith(build, { "a.gif": animation().gif() }, { maxPixels: 1000 });
    expect(problems).toEqual([expect.stringContaining("a.gif: the image has 32 × 16 pixels in each of 3 frames")]);
    const { after } = await compress({ "cut.jpg": cut }, { failOn: "none" });
    expect((await metadataOf(after["cut.jpg"])).width).toBe(96);
  });

  it("hands the bytes on to file-loader, url-loader or an asset module, or emits them by itself", async () => {
    const { before, after } = await compress({ "a.png": photo().png(UNPACKED) });
    const chains = {
      ours: { use: ["@loadwright/file-loader", OURS] },
      published: { use: ["file-loader", OURS] },
      alone: { loader: OURS, options: { name: "img/[name].[ext]" } },
      url: { use: ["@loadwright/url-loader", OURS] },
      inline: { type: "asset/inline", loader: OURS },
      threaded: { type: "asset/inline", use: [THREAD_LOADER, OURS] },
    };
    const names = Object.keys(chains);
    const result = await build({
      files: { ...before, ...entryFor(names.map((name) => `a.png?${name}`)) },
      rules: names.map((name) => ({ test: IMAGES, resourceQuery: `?${name}`, ...chains[name] })),
    });
    const urls = (await result.runInDom()).exports.default;
    const fetched = (url) => (url.startsWith("data:") ? Buffer.from(url.split(",")[1], "base64") : result.bytes(url));
    expect(Array.from(urls, fetched)).toEqual(names.map(() => after["a.png"]));
    expect(urls[2]).toBe("/img/a.png");
  });
});
