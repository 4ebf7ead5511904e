import { skipBrowserTests } from "@loadwright/loader-test";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { readExamples } from "../server/examples.ts";
import { startGallery } from "../server/index.ts";
import { eventually, openGallery } from "./gallery-page.ts";

/** What must be visible in each example. */
const checks = Object.fromEntries(
  Object.entries(import.meta.glob("./example-checks/*.ts", { eager: true, import: "default" })).map(([file, check]) => [
    path.basename(file, ".ts"),
    check,
  ]),
);

const examples = readExamples(fileURLToPath(new URL("../../examples", import.meta.url)));
const builds = examples.flatMap(({ id, variants }) => variants.map((variant) => [id, variant.id, variant.fails]));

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
    it.each(builds)("%s (%s) works", async (id, variant, fails) => {
      const opened = await openGallery(gallery, `${id}/${bundler}/${variant}`);
      const { page, previewLoaded, problems } = opened;
      if (fails) return checks[id](opened, variant).then(opened.close);
      expect(await page.locator(".error").allInnerTexts()).toEqual([]);
      expect(await page.getByRole("status").innerText()).toContain(`Built with ${builtWith}`);
      await previewLoaded();

      await checks[id](opened, variant);

      expect(await page.locator(".warning").count()).toBe(id === "missing-url" ? 1 : 0);
      expect(await page.locator(".rule .code").innerText()).toMatch(/module\.exports = /);
      expect(await page.locator(".chain .output").isVisible()).toBe(true);
      expect(await page.locator(".sources").innerText()).toContain("webpack.config.js");
      expect(await page.locator(".emitted").innerText()).toMatch(/index\.html\s+[\d.]+ k?B/);
      for (const frame of page.frames()) {
        const urls = await frame.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
        expect(urls.filter((url) => !url.startsWith(gallery.url))).toEqual([]);
      }
      await page.setViewportSize({ width: 360, height: 740 });
      const overflow = (root) => root.scrollWidth - root.clientWidth;
      await eventually(() => opened.live.locator("html").evaluate(overflow)).toBe(0);
      expect(problems).toEqual([]);
      await opened.close();
    });
  });
});
