import { expect } from "vitest";
import { eventually } from "../gallery-page.ts";

export default async function ({ live, style, text, images }, variant) {
  // The button fades in once its styles arrive.
  await eventually(() => style(".btn-primary", "background-color")).toBe("rgb(13, 110, 253)");
  expect(await text("#notes")).toContain("The café on the ridge");
  expect(await live.locator("style").count()).toBe(variant === "injected" ? 4 : 0);
  expect(await live.locator("link[rel=stylesheet]").count()).toBe(variant === "injected" ? 0 : 1);

  expect(await images()).toEqual([
    expect.stringMatching(/^data:image\/svg\+xml;base64,/),
    ...["ridge", "dunes", "forest"].map((name) => expect.stringMatching(`/${name}\\.\\w{8}\\.jpg$`)),
  ]);
  const backgroundWidth = await live.locator(".hero").evaluate(async (hero) => {
    const image = new Image();
    image.src = getComputedStyle(hero).backgroundImage.slice('url("'.length, -'")'.length);
    await image.decode();
    return image.naturalWidth;
  });
  expect(backgroundWidth).toBe(1400);

  const icon = live.locator(".fa-compass");
  expect(await icon.evaluate((element) => getComputedStyle(element, "::before").content)).toContain("\uf14e");
  expect(await style(".fa-compass", "font-family")).toContain("Font Awesome");
  await eventually(() =>
    icon.evaluate(() => [...document.fonts].map(({ family, status }) => `${family} ${status}`)),
  ).toEqual([expect.stringMatching(/Font Awesome.* loaded$/)]);
}
