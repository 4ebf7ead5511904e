import { expect } from "vitest";

export default async function ({ live, style }) {
  expect(await style("body", "background-color")).toBe("rgb(224, 242, 254)");
  await live.getByLabel("Night").check();
  expect(await style("body", "background-color")).toBe("rgb(24, 18, 43)");
  expect(await live.locator("style").count()).toBe(2);
}
