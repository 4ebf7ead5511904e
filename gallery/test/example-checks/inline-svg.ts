import { expect } from "vitest";

export default async function ({ live, style }) {
  expect(await style("svg circle", "fill")).toBe("rgb(250, 204, 21)");
  expect(await style("svg path", "fill")).toBe("rgb(241, 245, 249)");
  expect(await style("svg:first-child rect", "fill")).not.toBe(await style("svg:last-child rect", "fill"));
  expect(await live.getByRole("img", { name: "Night" }).count()).toBe(1);
}
