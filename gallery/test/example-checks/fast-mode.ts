import { expect } from "vitest";

export default async function ({ text }, variant) {
  expect(await text("h1")).toBe("A walk: Mill → Ford → Inn");
  expect(await text("pre")).toContain(variant === "swc" ? "_to_consumable_array(" : "_toConsumableArray(");
}
