import { expect } from "vitest";

export default async function ({ live, images }) {
  await live.locator("button").click();
  const rows = await live.locator("li").allTextContents();
  expect(rows.map((row) => row.trim())).toEqual(["Green tea €3.20", "Milk & honey €2.80", "Espresso €2.10"]);
  expect(await images()).toEqual(Array(3).fill(expect.stringMatching(/\/\w+\.svg$/)));
}
