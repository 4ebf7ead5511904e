import { expect } from "vitest";
import { eventually } from "../gallery-page.ts";

export default async function ({ live, text, images }) {
  await eventually(() => text("#chosen")).toMatch(/^dusk-(320|640|960)\.avif$/);
  expect(await images()).toEqual([
    expect.stringMatching(/\/logo-full\.svg$/),
    expect.stringMatching(/\/dusk-\d+\.(avif|jpg)$/),
    expect.stringMatching(/^data:image\/webp;base64,/),
  ]);
  const isInView = (element) => element.getBoundingClientRect().bottom < innerHeight;
  expect(await live.locator("#chosen").evaluate(isInView)).toBe(true);
}
