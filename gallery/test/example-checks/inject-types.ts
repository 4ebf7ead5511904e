import { expect } from "vitest";
import { eventually } from "../gallery-page.ts";

const NO_COLOR = "rgba(0, 0, 0, 0)";

export default async function ({ live, style, text }) {
  const types = await live.locator("code").allInnerTexts();
  expect(types).toHaveLength(9);
  for (const type of types) {
    if (type.startsWith("lazy")) {
      expect(await style(`.${type}`, "background-color")).toBe(NO_COLOR);
      await live.locator(`[name=${type}]`).check();
    }
    await eventually(() => style(`.${type}`, "color")).toBe("rgb(255, 255, 255)");
  }
  expect(await text("output")).toContain("1 link, 2 adopted");
}
