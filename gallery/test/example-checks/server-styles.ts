import { expect } from "vitest";

export default async function ({ live, style, text }) {
  const html = await live.locator("body").evaluate(async () => (await fetch(document.URL)).text());
  expect(html.match(/<style data-sheet/g)).toHaveLength(2);
  expect([await text("#count"), await style("h1", "color")]).toEqual(["Style tags: 2", "rgb(237, 233, 254)"]);
  await live.getByRole("button").click();
  expect([await text("#count"), await style("h1", "color")]).toEqual(["Style tags: 1", "rgb(0, 0, 0)"]);
  await live.getByRole("button").click();
  expect(await style("h1", "color")).toBe("rgb(237, 233, 254)");
}
