import { expect } from "vitest";

export default async function ({ live, style }) {
  await live.getByRole("button").click();
  await live.getByText("The vendor's font applies").waitFor();
  expect(await style("#ticket", "font-style")).toBe("italic");
  expect(await style("#ticket", "background-color")).toBe("rgb(21, 128, 61)");
}
