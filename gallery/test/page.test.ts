import { skipBrowserTests } from "@loadwright/loader-test";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { startGallery } from "../server/index.ts";
import { eventually, openGallery } from "./gallery-page.ts";

describe.skipIf(await skipBrowserTests())("the gallery's page", () => {
  let gallery;
  beforeAll(async () => {
    gallery = await startGallery({ port: 0 });
  });
  afterAll(() => gallery?.close());

  it.each(["", "no-such-example/parcel/%"])("starts with the Bootstrap page at #/%s", async (selection) => {
    const { page, text, problems } = await openGallery(gallery, selection);
    expect(await page.locator("h1").innerText()).toBe("Bootstrap page");
    expect(await text("h1")).toBe("Walk somewhere new");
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
        await page.locator(".pipeline input").nth(index).check();
        expect(await side("input")).toBe(handedOn);
        expect(handedOn).not.toContain(added);
        handedOn = await side("output");
        expect(handedOn).toContain(added);
      }
      expect(await page.locator(".step-notes").innerText()).toContain("one module rather than two");
    });

    it("joins a pitching loader to the rest of its chain, and names emitted files", async () => {
      const { page } = await openGallery(gallery, `production/${bundler}`);
      await page.getByRole("radio", { name: /extract.*Step 2/i }).check();
      expect(await page.locator(".input").innerText()).toMatch(/from css-loader.*ridge\.jpg/s);
      expect(await page.locator(".output").innerText()).toContain("// extracted by");
      expect(await page.locator(".step-notes").innerText()).toContain("pitch phase");

      await page.locator(".pills").getByLabel("ridge.jpg").check();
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
      for (let presses = 0; presses < 40; presses++) {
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

    await tabTo(".pipeline input");
    await page.keyboard.press("ArrowLeft");
    await eventually(() => page.locator(".input figcaption").innerText()).toContain("from less-loader");

    await tabTo(".list input");
    await page.keyboard.press("ArrowUp");
    await eventually(() => page.locator(".sources .code").innerText()).toContain('"name": "example-less"');
    expect(problems).toEqual([]);
  });

  it("fits a phone, where a menu takes the place of the list", async () => {
    const { page } = await openGallery(gallery);
    await page.setViewportSize({ width: 340, height: 700 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
    await page.getByRole("combobox").selectOption({ label: "Strict CSP" });
    await eventually(() => page.locator("h1").innerText()).toBe("Strict CSP");
  });
});
