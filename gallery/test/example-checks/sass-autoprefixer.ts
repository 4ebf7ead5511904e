import { expect } from "vitest";

export default async function ({ live, style }) {
  expect(await style(".tag-mint", "background-color")).toBe("rgb(110, 231, 183)");
  expect(await live.locator("style").textContent()).toContain("-webkit-backdrop-filter: blur(14px)");
}
