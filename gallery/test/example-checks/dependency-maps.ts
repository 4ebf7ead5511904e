import { expect } from "vitest";
import { eventually } from "../gallery-page.ts";

export default async function check({ live, text }) {
  await eventually(() => live.locator("option").count()).toBeGreaterThan(10);
  await live.locator("select").selectOption({ label: "rxjs/src/internal/util/identity.ts" });
  expect(await text("pre")).toContain("function identity<T>");
}
