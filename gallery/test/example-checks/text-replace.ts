import { expect } from "vitest";

export default async function ({ text }) {
  expect(await text("pre")).toMatch(/^Waymark 2\.4\.0.*Waymark still costs \$5 a year/s);
}
