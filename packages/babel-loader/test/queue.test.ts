import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { project, startingTogether, valueOf } from "./fixtures.ts";

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it("holds one tree at a time, also of files that start together and take the asynchronous API", async () => {
    let open = 0;
    const heldBefore = [];
    const counting = () => ({ pre: () => void (open += 1), post: () => void heldBefore.push(open--) });
    const options = { presets: [() => ({ plugins: [counting] })] };
    const result = await build(startingTogether(options));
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
