import { expect } from "vitest";

export default async function ({ style, text }) {
  expect(await style("h2", "color")).toBe("rgb(194, 65, 12)");
  expect(await style("aside b", "color")).toBe("rgb(13, 148, 136)");
  expect(await style("ol", "list-style-type")).not.toBe(await style("ul", "list-style-type"));
  expect(await text("main code:last-child")).toMatch(/^--accent_\w{4}$/);
}
