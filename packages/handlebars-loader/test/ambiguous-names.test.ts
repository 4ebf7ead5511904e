import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { renderEach } from "./fixture.ts";

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it("gives the value where a file of the same name exports no function", async () => {
    const files = {
      "src/price.js": "export const currency = 'EUR';",
      "src/items.js": "module.exports = { limit: 3 };",
    };
    const cases = [["{{price}}|{{#items}}{{price}},{{/items}}|{{^items}}none{{/items}}", {}]];
    const { pages } = await renderEach(build, cases, { price: "<4", items: [{ price: 1 }, { price: 0 }] }, { files });
    expect(pages).toEqual(["&lt;4|1,0,|"]);
  });

  it("calls a helper from run time beside a partial only if it is listed", async () => {
    const setUp = 'require("handlebars/runtime").registerHelper("season", () => "autumn");';
    const cases = [{}, { knownHelpers: ["season"] }].map((options) => ["[{{season}}]{{> foot}}", options]);
    const { pages } = await renderEach(build, cases, {}, { files: { "src/foot.hbs": "end" }, setUp });
    expect(pages).toEqual(["[]end", "[autumn]end"]);
  });
});
