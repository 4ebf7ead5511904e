import { expect } from "vitest";
import { eventually } from "../gallery-page.ts";

export default async function ({ live, style, text }) {
  expect(await text("h1")).toBe("Sourdough");
  expect(await style(".hljs-keyword", "color")).toBe("rgb(255, 123, 114)");
  await live.getByRole("link", { name: "Filter coffee" }).click();
  await eventually(() => live.locator("#contents a").allInnerTexts()).toEqual(["Recipe", "Method"]);
  expect(await text("h2#method")).toBe("Method");
}
