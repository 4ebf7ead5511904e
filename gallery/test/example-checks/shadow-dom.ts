import { expect } from "vitest";

const NO_COLOR = "rgba(0, 0, 0, 0)";

export default async function ({ style }) {
  expect(await style("star-rating[stars='5'] .rating", "background-color")).toBe("rgb(49, 46, 129)");
  expect(await style("star-rating[stars='3'] .rating", "background-color")).toBe("rgb(49, 46, 129)");
  expect(await style("#outside", "background-color")).toBe(NO_COLOR);
}
