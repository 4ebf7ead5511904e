import { expect } from "vitest";
import { eventually } from "../gallery-page.ts";

export default async function ({ live, text }) {
  await eventually(() => text("#books")).toBe("2 books");
  await live.getByLabel("Language").selectOption("de-AT");
  await eventually(() => text("h1")).toBe("Servus, Ada!");
  expect(await text("#delivery")).toBe("Lieferung am 15. Jänner 2030");
  await live.getByLabel("Language").selectOption("ar");
  await eventually(() => text("#books")).toBe("كتابان");
  await live.getByLabel("Language").selectOption("pl");
  await live.getByLabel("Books").fill("5");
  await eventually(() => text("#books")).toBe("5 książek");
}
