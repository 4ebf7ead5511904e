import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { CSS, expectClean, STYLE } from "./setup.ts";

// webpack matches a rule's query against the package's `exports`, so these must be resolved by name, with no alias.
describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it("a rule takes options as a query", async () => {
    const result = await build({
      files: {
        "index.js": `export { a } from "./a.css"; export { default as image } from "./a.png";
          export { default as file } from "./b.gif"; export { default as text } from "./a.txt";`,
        "a.css": ".a{}",
        "a.png": "png",
        "b.gif": "gif",
        "a.txt": "a a",
      },
      rules: [
        { test: /\.css$/, use: [`${STYLE}?base=1`, `${CSS}?{"modules":{"localIdentName":"x_[local]"}}`] },
        { test: /\.png$/, use: "@loadwright/url-loader?limit=2&name=[name].[ext]" },
        { test: /\.gif$/, use: "@loadwright/file-loader?name=img/[name].[ext]&publicPath=https://cdn.test/a/../b" },
        { test: /\.txt$/, use: ["@loadwright/raw-loader", "@loadwright/text-replace-loader?search=a&replace=b&all"] },
      ],
    });
    expectClean(result);
    expect({ ...(await result.run()) }).toEqual({
      a: "x_a",
      image: "/a.png",
      file: "https://cdn.test/a/../b/img/b.gif",
      text: "b b",
    });
  });
});
