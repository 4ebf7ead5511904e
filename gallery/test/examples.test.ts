import { skipBrowserTests } from "@loadwright/loader-test";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { readExamples } from "../server/examples.mjs";
import { startGallery } from "../server/index.mjs";
import { eventually, openGallery } from "./gallery-page.ts";

const NO_COLOR = "rgba(0, 0, 0, 0)";

/** What must be visible in each example. */
const checks = {
  async bootstrap({ live, style, text, images }, variant) {
    // The button fades in once its styles arrive.
    await eventually(() => style(".btn-primary", "background-color")).toBe("rgb(13, 110, 253)");
    expect(await text("#notes")).toContain("The café on the ridge");
    expect(await live.locator("style").count()).toBe(variant === "injected" ? 4 : 0);
    expect(await live.locator("link[rel=stylesheet]").count()).toBe(variant === "injected" ? 0 : 1);

    expect(await images()).toEqual([
      expect.stringMatching(/^data:image\/svg\+xml;base64,/),
      ...["ridge", "dunes", "forest"].map((name) => expect.stringMatching(`/${name}\\.\\w{8}\\.jpg$`)),
    ]);
    const backgroundWidth = await live.locator(".hero").evaluate(async (hero) => {
      const image = new Image();
      image.src = getComputedStyle(hero).backgroundImage.slice('url("'.length, -'")'.length);
      await image.decode();
      return image.naturalWidth;
    });
    expect(backgroundWidth).toBe(1400);

    const icon = live.locator(".fa-compass");
    expect(await icon.evaluate((element) => getComputedStyle(element, "::before").content)).toContain("\uf14e");
    expect(await style(".fa-compass", "font-family")).toContain("Font Awesome");
    await eventually(() =>
      icon.evaluate(() => [...document.fonts].map(({ family, status }) => `${family} ${status}`)),
    ).toEqual([expect.stringMatching(/Font Awesome.* loaded$/)]);
  },
  async "inject-types"({ live, style, text }) {
    const types = await live.locator("code").allInnerTexts();
    expect(types).toHaveLength(9);
    for (const type of types) {
      if (type.startsWith("lazy")) {
        expect(await style(`.${type}`, "background-color")).toBe(NO_COLOR);
        await live.locator(`[name=${type}]`).check();
      }
      await eventually(() => style(`.${type}`, "color")).toBe("rgb(255, 255, 255)");
    }
    expect(await text("output")).toContain("1 link, 2 adopted");
  },
  async "theme-switch"({ live, style }) {
    expect(await style("body", "background-color")).toBe("rgb(224, 242, 254)");
    await live.getByLabel("Night").check();
    expect(await style("body", "background-color")).toBe("rgb(24, 18, 43)");
    expect(await live.locator("style").count()).toBe(2);
  },
  async "shadow-dom"({ style }) {
    expect(await style("star-rating[stars='5'] .rating", "background-color")).toBe("rgb(49, 46, 129)");
    expect(await style("star-rating[stars='3'] .rating", "background-color")).toBe("rgb(49, 46, 129)");
    expect(await style("#outside", "background-color")).toBe(NO_COLOR);
  },
  async "strict-csp"({ style, text }) {
    expect(await style("dl", "background-color")).toBe("rgb(6, 78, 59)");
    expect(await text("#policy")).toContain("style-src 'self'");
    expect([await text("#tags"), await text("#adopted"), await text("#violations")]).toEqual(["0", "1", "0"]);
  },
  async "typed-css-modules"({ style, text }) {
    expect(await text("article:last-child code")).toMatch(/^featured_\S{5} plan_\S{5}$/);
    expect(await style("article:last-child", "border-top")).toBe("2px solid rgb(124, 58, 237)");
  },
  async "sass-autoprefixer"({ live, style }) {
    expect(await style(".tag-mint", "background-color")).toBe("rgb(110, 231, 183)");
    expect(await live.locator("style").textContent()).toContain("-webkit-backdrop-filter: blur(14px)");
  },
  async less({ style }) {
    expect(await style(".shade-1", "background-color")).toBe("rgb(15, 118, 110)");
    expect(await style(".shade-5", "background-color")).toBe("rgb(207, 228, 226)");
  },
  async "limit-and-names"({ images, style }) {
    expect(await images()).toEqual([
      expect.stringMatching(/^data:image\/svg\+xml,%3csvg/),
      expect.stringMatching(/\/media\/dunes\.\w{8}\.jpg$/),
    ]);
    expect(await style("h1", "background-image")).toContain("data:image/svg+xml,");
  },
  async "missing-url"({ page, style, text }) {
    expect(await style(".progress-bar", "background-color")).toBe("rgb(234, 88, 12)");
    expect(await text("code")).toContain('url("img/stripes.gif")');
    expect(await page.locator(".warnings").innerText()).toContain("src/vendor/progress.css:14:21");
  },
  async "markdown-site"({ live, style, text }) {
    expect(await text("h1")).toBe("Sourdough");
    expect(await style(".hljs-keyword", "color")).toBe("rgb(255, 123, 114)");
    await live.getByRole("button", { name: "Filter coffee" }).click();
    expect(await live.locator("#contents a").allInnerTexts()).toEqual(["Recipe", "Method"]);
    expect(await text("h2#method")).toBe("Method");
  },
  async "html-template"({ images, text }) {
    expect(await text("article:last-child")).toMatch(/Sunday\s+9 places left/);
    expect((await images()).map((url) => /(\w+)\.\w{8}\.\w+$/.exec(url)?.[1])).toEqual(["sign", "forest", "forest"]);
  },
  async "text-replace"({ text }) {
    expect(await text("pre")).toMatch(/^Waymark 2\.4\.0.*Waymark still costs \$5 a year/s);
  },
  async "comments-and-babel"({ text }) {
    expect(await text("output")).toBe("$22.50");
    expect(await text("pre")).toContain("void 0");
    expect(await text("pre")).not.toMatch(/\/\/|\?\?/);
  },
  async scenes({ images, style, text }, variant) {
    const expected = {
      harbour: ["Harbour Fish", "Delivered by noon.", "rgb(12, 74, 110)"],
      orchard: ["Orchard Fruit", "Picked this morning.", "rgb(236, 252, 203)"],
    };
    expect([await text("h1"), await text("p"), await style("body", "background-color")]).toEqual(expected[variant]);
    expect(await images()).toHaveLength(1);
  },
  async production({ live, style }) {
    expect(await style("header", "background-image")).toMatch(/ridge\.\w{8}\.jpg/);
    await live.getByRole("button").click();
    expect(await style(".ticket", "background-color")).toBe("rgb(254, 243, 199)");
    expect([await live.locator("style").count(), await live.locator("link").count()]).toEqual([0, 2]);
  },
  async "custom-loader"({ style }) {
    expect(await style("li", "background-color")).toBe("rgb(126, 34, 206)");
  },
};

const examples = readExamples(fileURLToPath(new URL("../../examples", import.meta.url)));
const builds = examples.flatMap(({ id, variants }) => variants.map((variant) => [id, variant.id]));

it("has a check for every example", () => {
  expect(Object.keys(checks).sort()).toEqual(examples.map(({ id }) => id).sort());
});

describe.skipIf(await skipBrowserTests())("in the gallery", () => {
  let gallery;
  beforeAll(async () => {
    gallery = await startGallery({ port: 0 });
  });
  afterAll(() => gallery?.close());

  describe.each([
    ["webpack", "webpack 5"],
    ["rspack", "Rspack 2"],
  ])("on %s", (bundler, builtWith) => {
    it.each(builds)("%s (%s) works", async (id, variant) => {
      const opened = await openGallery(gallery, `${id}/${bundler}/${variant}`);
      const { page, live, problems } = opened;
      expect(await page.locator(".error").allInnerTexts()).toEqual([]);
      expect(await page.getByRole("status").innerText()).toContain(`Built with ${builtWith}`);
      await eventually(() =>
        live.locator("body").evaluate(() => document.URL.includes("/live/") && document.readyState),
      ).toBe("complete");

      await checks[id](opened, variant);

      expect(await page.locator(".warning").count()).toBe(id === "missing-url" ? 1 : 0);
      expect(await page.locator(".rule .code").innerText()).toMatch(/^(rules|plugins): .*@loadwright\//s);
      expect(await page.locator(".chain .output").isVisible()).toBe(true);
      expect(await page.locator(".sources").innerText()).toContain("webpack.config.js");
      expect(await page.locator(".emitted").innerText()).toMatch(/index\.html\s+[\d.]+ k?B/);
      for (const frame of page.frames()) {
        const urls = await frame.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
        expect(urls.filter((url) => !url.startsWith(gallery.url))).toEqual([]);
      }
      expect(problems).toEqual([]);
      await opened.close();
    });
  });
});
