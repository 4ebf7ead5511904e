import { expect } from "vitest";

export default async function ({ page, style, text }, variant) {
  if (variant === "misspelt-name")
    return expect(await page.locator(".error").innerText()).toContain("Did you mean 'featured'?");
  expect(await text("pre")).toContain('readonly "featured": string');
  expect(await text("article:last-child code")).toMatch(/^featured_\S{5} plan_\S{5}$/);
  expect(await style("article:last-child", "border-top")).toBe("2px solid rgb(124, 58, 237)");
}
