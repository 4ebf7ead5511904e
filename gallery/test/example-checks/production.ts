import { expect } from "vitest";

export default async function ({ live, style }) {
  expect(await style("header", "background-image")).toMatch(/ridge\.\w{8}\.jpg/);
  await live.getByRole("button").click();
  expect(await style(".ticket", "background-color")).toBe("rgb(254, 243, 199)");
  expect([await live.locator("style").count(), await live.locator("link").count()]).toEqual([0, 2]);
}
