import { expect } from "vitest";

export default async function ({ text }) {
  expect(await text("output")).toBe("$22.50");
  expect(await text("pre")).toContain("void 0");
  expect(await text("pre")).toContain("MIT License");
  expect(await text("pre")).not.toMatch(/\/\/|\?\?/);
}
