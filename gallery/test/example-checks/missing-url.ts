import { expect } from "vitest";

export default async function ({ page, style, text }) {
  expect(await style(".progress-bar", "background-color")).toBe("rgb(234, 88, 12)");
  expect(await text("code")).toContain('url("img/stripes.gif")');
  expect(await page.locator(".warnings").innerText()).toContain("src/vendor/progress.css:14:21");
}
