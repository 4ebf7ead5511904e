import { expect } from "vitest";

export default async function ({ live }) {
  const widths = await live.locator("main div").evaluateAll((tiles) =>
    Promise.all(
      tiles.map(async (tile) => {
        const image = new Image();
        image.src = getComputedStyle(tile).backgroundImage.slice('url("'.length, -'")'.length);
        await image.decode();
        return image.naturalWidth;
      }),
    ),
  );
  expect(widths).toEqual([24, 32]);
}
