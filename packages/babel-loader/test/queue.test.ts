import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { project, valueOf } from "./fixtures.ts";

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it("holds one tree at a time, also of files that start together and take the asynchronous API", async () => {
    let open = 0;
    const heldBefore = [];
    const counting = () => ({ pre: () => void (open += 1), post: () => void heldBefore.push(open--) });
    const names = ["a", "b", "c", "d"];
    const sideBySide = {
      "index.js": names.map((name) => `export * from "./${name}.js";`).join("\n"),
      ...Object.fromEntries(names.map((name) => [`${name}.js`, `export const ${name} = 1;`])),
      "together.cjs": `let go, count = 0; const all = new Promise((resolve) => (go = resolve));
        module.exports = async function (text) { if (this.resourcePath.endsWith("index.js")) return text; if (++count === 4) go(); await all; return text; };`,
    };
    const options = { presets: [() => ({ plugins: [counting] })] };
    const result = await build(project(sideBySide, options, { earlier: ["./together.cjs"] }));
    expect({ ...(await result.run()) }).toEqual({ a: 1, b: 1, c: 1, d: 1 });
    expect(heldBefore).toEqual([1, 1, 1, 1, 1]);
  });

  it("starts the next file while a plugin waits for it", async () => {
    let started = 0;
    let bothStarted;
    const both = new Promise((resolve) => (bothStarted = resolve));
    const waiting = () => ({
      async pre({ opts }) {
        if (opts.filename.endsWith("index.js")) return;
        if (++started === 2) bothStarted();
        await both;
      },
    });
    const pair = {
      "index.js": 'import a from "./a.js"; import b from "./b.js"; export default a + b;',
      "a.js": "export default 1;",
      "b.js": "export default 2;",
    };
    expect(await valueOf(build(project(pair, { plugins: [waiting] })))).toBe(3);
  });
});
