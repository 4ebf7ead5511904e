import { expect } from "vitest";

export default async function ({ images, text }) {
  expect(await text("article:last-child")).toMatch(/Sunday\s+9 places left/);
  expect((await images()).map((url) => /(\w+)\.\w{8}\.\w+$/.exec(url)?.[1])).toEqual(["sign", "forest", "forest"]);
}
