import { expect } from "vitest";

export default async function ({ style }) {
  expect(await style("li", "background-color")).toBe("rgb(126, 34, 206)");
}
