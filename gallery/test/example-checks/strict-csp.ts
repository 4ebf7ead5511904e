import { expect } from "vitest";

export default async function ({ style, text }) {
  expect(await style("dl", "background-color")).toBe("rgb(6, 78, 59)");
  expect(await text("#policy")).toContain("style-src 'self'");
  expect([await text("#tags"), await text("#adopted"), await text("#violations")]).toEqual(["0", "1", "0"]);
}
