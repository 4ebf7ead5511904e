import { openPage, skipBrowserTests } from "@loadwright/loader-test";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { startGallery } from "../server/index.ts";
import { eventually, openGallery } from "./gallery-page.ts";

describe.skipIf(await skipBrowserTests())("the gallery's page", () => {
  let gallery;
  beforeAll(async () => {
    gallery = await startGallery({ port: 0 });
  });
  afterAll(() => gallery?.close());

  it.each([
    ["", []],
    ["no-such-example/parcel/%", ['example "no-such-example"']],
    ["bootstrap/parcel", ['bundler "parcel"']],
    ["bootstrap/webpack/injected?step=9", ["step 9"]],
  ])("starts with the Bootstrap page at #/%s", async (selection, unknown) => {
    const { page, text, problems } = await openGallery(gallery, selection);
    expect(await page.locator("h1").innerText()).toBe("Bootstrap page");
    expect(await text("h1")).toBe("Walk somewhere new");
    expect(await page.locator(".unknown").allInnerTexts()).toEqual(
      unknown.map((part) => expect.stringContaining(part)),
    );
    expect(problems).toEqual([]);
  });

  describe.each(["webpack", "rspack"])("on %s", (bundler) => {
    it("shows what each loader handed to the next, from right to left", async () => {
      const { page } = await openGallery(gallery, `sass-autoprefixer/${bundler}`);
      const nodes = await page
        .locator(".node b")
        .evaluateAll((all) =>
          all.sort((a, b) => b.getBoundingClientRect().x - a.getBoundingClientRect().x).map((node) => node.textContent),
        );
      expect(nodes.slice(0, -1)).toEqual(["page.scss", "sass-loader", "postcss-loader", "css-loader", "style-loader"]);

      const side = (name) => page.locator(`.${name} .code`).innerText();
      let handedOn = await side("input");
      expect(handedOn).toContain("@include theme.glass(14px)");
      for (const [index, added] of [".tag-mint", "-webkit-backdrop-filter", "export", "inject("].entries()) {
        await page.locator(".pipeline input").nth(index).click();
        await eventually(() => side("input")).toBe(handedOn);
        expect(handedOn).not.toContain(added);
        handedOn = await side("output");
        expect(handedOn).toContain(added);
      }
      expect(await page.locator(".step-notes").innerText()).toContain("one module rather than two");
    });

    it("joins a pitching loader to the rest of its chain, and names emitted files", async () => {
      const { page } = await openGallery(gallery, `production/${bundler}`);
      await page.getByRole("radio", { name: /extract.*Step 2/i }).click();
      await eventually(() => page.locator(".input").innerText()).toMatch(/from css-loader.*ridge\.jpg/s);
      expect(await page.locator(".output").innerText()).toContain("// extracted by");
      expect(await page.locator(".step-notes").innerText()).toContain("pitch phase");

      await page.locator(".chain .pills").getByLabel("ridge.jpg").click();
      expect(await page.locator(".input img").evaluate((image) => image.decode().then(() => image.naturalWidth))).toBe(
        1000,
      );
      expect(await page.locator(".step-notes").innerText()).toMatch(/It emitted ridge\.\w{8}\.jpg/);
    });
  });

  it("marks the lines that a step changed", async () => {
    const { page } = await openGallery(gallery, "text-replace");
    expect(await page.locator(".output .changed").allInnerTexts()).toEqual([
      "Waymark 2.4.0",
      "Waymark still costs $5 a year.",
    ]);
  });

  it("works by keyboard", async () => {
    const { page, previewLoaded, problems } = await openGallery(gallery);
    const tabTo = async (selector) => {
      for (let presses = 0; presses < 100; presses++) {
        await page.keyboard.press("Tab");
        if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
      }
      throw new Error(`Tab never reached ${selector}`);
    };
    await previewLoaded();
    await tabTo("nav a[href*=less]");
    await page.keyboard.press("Enter");
    await eventually(() => page.locator("h1").innerText()).toBe("Less");
    await previewLoaded("less/webpack");

    await tabTo("[aria-label=Bundler] input");
    await page.keyboard.press("ArrowRight");
    await eventually(() => page.getByRole("status").innerText()).toContain("Built with Rspack");

    await tabTo(".sources input");
    await page.keyboard.press("ArrowRight");
    await tabTo(".cm-content");

    await tabTo(".pipeline input");
    await page.keyboard.press("ArrowLeft");
    await eventually(() => page.locator(".input figcaption").innerText()).toContain("from less-loader");

    expect(problems).toEqual([]);
  });

  it("keeps the chain's file and step in the link, also over a change of bundler", async () => {
    const { page } = await openGallery(gallery, "sass-autoprefixer");
    await page.getByRole("radio", { name: /Step 3/ }).click();
    await page.getByRole("radio", { name: "Rspack" }).click();
    await eventually(() => page.url()).toContain("rspack/default?file=src/page.scss&step=3");
    await page.reload();
    expect(await page.locator(".input figcaption").innerText()).toContain("from postcss-loader");
  });

  it("keeps the reader's place when a link in the preview is followed, and the bundler switch in view", async () => {
    const { page, live, previewLoaded } = await openGallery(gallery);
    await previewLoaded();
    // The preview must be too low for its page, or there is nothing to scroll.
    await page.addStyleTag({ content: "iframe { max-height: 200px; min-height: 0 !important }" });
    await live.getByText("Trail notes").first().click();
    await eventually(() =>
      live.locator("#notes").evaluate((notes) => scrollY > 0 && notes.getBoundingClientRect().top < innerHeight),
    ).toBe(true);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await page.evaluate(() => scrollTo(0, 900));
    expect((await page.locator("[aria-label=Bundler]").boundingBox()).y).toBeGreaterThanOrEqual(0);
  });

  it("finds an example by loader, option or word", async () => {
    const { page } = await openGallery(gallery);
    const found = page.getByRole("group", { name: "Examples" }).getByRole("link");
    for (const [query, title] of [
      ["i18n-loader", "Translations"],
      ["idPrefix", "Inline SVG"],
      ["espresso", "Handlebars"],
    ]) {
      await page.getByRole("searchbox").fill(query);
      await eventually(() => found.allInnerTexts()).toEqual([title]);
    }
    await page.getByRole("searchbox").fill("zzzz");
    await eventually(() => page.locator("nav").innerText()).toContain("No page mentions");
  });

  it("copies the config and the install line, and links a loader to its README", async () => {
    const { page, problems, previewLoaded } = await openGallery(gallery, "less");
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    const copied = async (name) => {
      await page.getByRole("button", { name }).click();
      return page.evaluate(() => navigator.clipboard.readText());
    };
    expect(await copied("Copy the config")).toMatch(/^const Html.*module\.exports = \{/s);
    expect(await copied("Copy the install line")).toMatch(
      /^npm install --save-dev .*@loadwright\/less-loader .* less@\d/,
    );
    await previewLoaded();
    await page.locator(".packages").getByRole("link", { name: "@loadwright/less-loader" }).click();
    await eventually(() => page.locator(".doc h1").innerText()).toBe("@loadwright/less-loader");
    expect(problems).toEqual([]);
  });

  it.each([
    [
      "translations",
      (page) => page.getByLabel("Language").selectOption("de-AT"),
      (page) => page.locator("h1").innerText(),
      "Servus, Ada!",
    ],
    [
      "theme-switch",
      (page) => page.getByLabel("Night").check(),
      (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor),
      "rgb(24, 18, 43)",
    ],
    [
      "markdown-site",
      (page) => page.getByRole("link", { name: "Filter coffee" }).click(),
      (page) => page.locator("h1").innerText(),
      "Filter coffee",
    ],
  ])("%s is as it was after Back, in a tab of its own", async (id, change, read, value) => {
    const { page } = await openPage(`${gallery.url}live/${id}/webpack/default/`);
    await change(page);
    await eventually(() => read(page)).toBe(value);
    await page.goto(`${gallery.url}catalog.json`);
    await page.goBack();
    await eventually(() => read(page)).toBe(value);
  });

  it("fits a phone, where a menu takes the place of the list", async () => {
    const { page } = await openGallery(gallery);
    await page.setViewportSize({ width: 340, height: 700 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
    await page.getByRole("combobox").selectOption({ label: "Strict CSP" });
    await eventually(() => page.locator("h1").innerText()).toBe("Strict CSP");
  });

  it("closes the search results on a phone when one is chosen, and opens them again", async () => {
    const { page } = await openGallery(gallery);
    await page.setViewportSize({ width: 360, height: 700 });
    await page.getByRole("searchbox").fill("css");
    await page.getByRole("link", { name: "Strict CSP" }).click();
    await eventually(() => page.locator("h1").innerText()).toBe("Strict CSP");
    expect((await page.locator("h1").boundingBox()).y).toBeLessThan(300);
    await page.getByRole("searchbox").click();
    await page.getByRole("link", { name: "Strict CSP" }).waitFor();
  });
});
