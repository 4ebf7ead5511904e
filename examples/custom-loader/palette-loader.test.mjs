import assert from "node:assert/strict";
import { after, describe, it } from "node:test";
import { fileURLToPath } from "node:url";
import { bundlers, cleanUp } from "@loadwright/loader-test";

const loader = fileURLToPath(
  new URL("palette-loader.js", import.meta.url),
);

after(cleanUp);

for (const bundler of bundlers(import.meta.url)) {
  const build = (palette, options) =>
    bundler.build({
      files: {
        "index.js": 'export { default as css } from "./a.palette";',
        "a.palette": palette,
      },
      rules: [
        {
          test: /\.palette$/,
          type: "asset/source",
          loader,
          options,
        },
      ],
    });

  describe(bundler.name, () => {
    it("makes a custom property of each line", async () => {
      const result = await build(
        "sky #0ea5e9\n\nink rgb(0 0 0)\n",
        {
          prefix: "ui",
        },
      );
      const { css } = await result.run();
      assert.equal(
        css,
        ":root {\n  --ui-sky: #0ea5e9;\n  --ui-ink: rgb(0 0 0);\n}\n",
      );
    });

    it("names the line that has no color", async () => {
      const { errors } = await build("sky #0ea5e9\nink\n");
      assert.equal(errors.length, 1);
      assert.match(errors[0], /Line 2: "ink" needs a color/);
    });
  });
}
