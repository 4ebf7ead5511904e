// A smoke test of the page, and through the examples of style-loader's runtimes.
import fs from "node:fs";
import path from "node:path";
import { launch } from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { EXAMPLES_DIR, readExamples } from "../server/examples.ts";
import { startGallery } from "../server/index.ts";
import { eventually } from "./gallery-page.ts";

const onPath = (process.env.PATH ?? "")
  .split(path.delimiter)
  .flatMap((folder) => ["firefox-esr", "firefox"].map((name) => path.join(folder, name)));
const executablePath = process.env.FIREFOX_BIN ?? onPath.find((file) => fs.existsSync(file));

describe.skipIf(!executablePath && !process.env.NEEDS_FIREFOX)("in Firefox", () => {
  let gallery, browser, page;
  const errors = [];
  beforeAll(async () => {
    [gallery, browser] = await Promise.all([startGallery({ port: 0 }), launch({ browser: "firefox", executablePath })]);
    page = await browser.newPage();
    page.on("pageerror", (error) => errors.push(error.message));
  });
  afterAll(() => Promise.all([browser?.close(), gallery?.close()]));

  const openLive = (id, variant = "default") => page.goto(`${gallery.url}live/${id}/webpack/${variant}/`);
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

  it("the page shows an example, and follows an edit", async () => {
    await page.goto(`${gallery.url}#/text-replace`);
    const shown = () =>
      eventually(() => page.evaluate(() => document.querySelector("iframe")?.contentDocument.body?.innerText));
    await shown().toContain("Waymark 2.4.0");
    await (await page.waitForSelector(".cm-content")).type("[price]!");
    await shown().toContain("$5!");
    expect(errors).toEqual([]);
  });

  it("lazy tags come and go", async () => {
    await openLive("theme-switch");
    expect(await background()).toBe("rgb(224, 242, 254)");
    await page.click("[value=night]");
    expect([await background(), errors]).toEqual(["rgb(24, 18, 43)", []]);
  });

  const INJECTING = ["inject-types", "shadow-dom", "strict-csp", "server-styles"];
  const cases = readExamples(EXAMPLES_DIR)
    .filter(({ id }) => INJECTING.includes(id))
    .flatMap(({ id, variants }) => variants.map((variant) => [id, variant.id]));

  it.each(cases)("%s (%s) has its rules", async (id, variant) => {
    await openLive(id, variant);
    const countRules = () => {
      const roots = [
        document,
        ...Array.from(document.querySelectorAll("*"), (element) => element.shadowRoot).filter(Boolean),
      ];
      const sheets = roots.flatMap((root) => [...root.styleSheets, ...root.adoptedStyleSheets]);
      return sheets.reduce((sum, sheet) => sum + sheet.cssRules.length, 0);
    };
    await eventually(() => page.evaluate(countRules)).toBeGreaterThan(1);
    expect(errors).toEqual([]);
  });
});
