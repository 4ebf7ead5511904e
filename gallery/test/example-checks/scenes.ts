import { expect } from "vitest";

export default async function ({ images, style, text }, variant) {
  const expected = {
    harbour: ["Harbour Fish", "Delivered by noon.", "rgb(12, 74, 110)"],
    orchard: ["Orchard Fruit", "Picked this morning.", "rgb(236, 252, 203)"],
  };
  expect([await text("h1"), await text("p"), await style("body", "background-color")]).toEqual(expected[variant]);
  expect(await images()).toHaveLength(1);
}
