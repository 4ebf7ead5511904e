import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { ours } from "./setup.ts";

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  it.each(["plugin", "preset"])("reports an async Babel %s that fails to load, and recovers", async (type) => {
    let isBroken = true;
    async function plugin() {
      await new Promise((resolve) => setTimeout(resolve, 20));
      if (isBroken) throw new Error("no licence key");
      return { visitor: { NumericLiteral: ({ node }) => void (node.value = 2) } };
    }
    const options = type === "plugin" ? { plugins: [plugin] } : { presets: [() => ({ plugins: [plugin] })] };
    const build = () =>
      bundler.build({
        files: {
          "index.js": 'export { a } from "./a.mjs"; export { b } from "./b.mjs"; export { c } from "./c.mjs";',
          ...Object.fromEntries(["a", "b", "c"].map((name) => [`${name}.mjs`, `export const ${name} = 1;`])),
        },
        rules: [{ test: /\.mjs$/, use: [ours("babel", options)] }],
      });
    const failures = Array(3).fill(expect.stringContaining("no licence key"));
    expect((await build()).errors).toEqual(failures);
    expect((await build()).errors).toEqual(failures);
    isBroken = false;
    expect({ ...(await (await build()).run()) }).toEqual({ a: 2, b: 2, c: 2 });
  });
});
