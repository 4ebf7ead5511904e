import { expect } from "vitest";
import { eventually } from "../gallery-page.ts";

export default async function ({ text, images }) {
  await eventually(() => text("#chosen")).toMatch(/^dusk-(320|640|960)\.avif$/);
  expect(await images()).toEqual([
    expect.stringMatching(/\/logo-full\.svg$/),
    expect.stringMatching(/^data:image\/webp;base64,/),
    expect.stringMatching(/\/dusk-\d+\.(avif|jpg)$/),
  ]);
}
