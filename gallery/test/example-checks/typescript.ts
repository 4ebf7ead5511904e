import { expect } from "vitest";

export default async function ({ page, text }, variant) {
  if (variant === "type-error")
    expect(await page.locator(".error").innerText()).toMatch(/mistake\.ts\(\d+,\d+\)\s+TS2322/);
  else expect(await text("h1")).toBe("The ridge takes 4 hours");
}
