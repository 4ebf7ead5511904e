import { expect } from "vitest";

export default async function ({ images, style }) {
  expect(await images()).toEqual([
    expect.stringMatching(/^data:image\/svg\+xml,%3csvg/),
    expect.stringMatching(/\/media\/dunes\.\w{8}\.jpg$/),
  ]);
  expect(await style("h1", "background-image")).toContain("data:image/svg+xml,");
}
