import { expect } from "vitest";

export default async function ({ style }) {
  expect(await style(".shade-1", "background-color")).toBe("rgb(15, 118, 110)");
  expect(await style(".shade-5", "background-color")).toBe("rgb(207, 228, 226)");
}
