import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { project, startingTogether, valueOf, withBabel8 } from "./fixtures.ts";

/** Each imports the next, so that no two overlap, and the last ones reuse the plugins of the first. */
const files = {
  "index.js": 'export { default } from "./a.js";',
  "a.js": 'export { default } from "./b.js";',
  "b.js": 'export { default } from "./c.js";',
  "c.js": "export default (() => 1)();",
};

/** A plugin that notes each file's tree, and a way to ask which of Babel's two caches hold each. */
function treeWatcher() {
  const trees = [];
  const plugin = ({ traverse: { cache }, version }) => ({
    visitor: { Program: ({ node, parent }) => void trees.push({ cache, version, node, parent }) },
  });
  const held = () => trees.map(({ cache, node, parent }) => [cache.path.has(parent), cache.scope.has(node)]);
  return { plugin, trees, held };
}

describe.each(bundlers(import.meta.url))("$name", ({ build, createProject }) => {
  it.each(["7", "8"])("leaves no finished tree in the caches of Babel %s", async (major) => {
    const { plugin, trees, held } = treeWatcher();
    const home = major === "8" ? withBabel8(createProject()) : createProject();
    expect(await valueOf(build({ ...project(files, { plugins: [plugin] }), project: home }))).toBe(1);
    expect(trees[0].version[0]).toBe(major);
    expect(held()).toEqual(Array(4).fill([false, false]));
  });

  it("holds one tree at a time, also of files that start together and take the asynchronous API", async () => {
    const { plugin, held } = treeWatcher();
    const heldBefore = [];
    const counting = () => ({ post: () => void heldBefore.push(held().filter(([path]) => path).length) });
    const options = { presets: [() => ({ plugins: [plugin, counting] })] };
    const result = await build(startingTogether(options));
    expect({ ...(await result.run()) }).toEqual({ a: 1, b: 1, c: 1, d: 1 });
    expect(heldBefore).toEqual([1, 1, 1, 1, 1]);
  });

  it("leaves the paths of a tree that was asked for", async () => {
    const { plugin, held } = treeWatcher();
    expect(await valueOf(build(project(files, { plugins: [plugin], ast: true })))).toBe(1);
    expect(held()).toEqual(Array(4).fill([true, true]));
  });

  it("leaves the paths of another tool's run, which starts and waits meanwhile", async () => {
    let resume, keptItsPath;
    let otherRun = Promise.resolve();
    const buildIsDone = new Promise((resolve) => (resume = resolve));
    const startOtherRun = (api) => ({
      pre: () =>
        new Promise((hasPaths) => {
          const waiting = () => ({
            pre: () => (hasPaths(), buildIsDone),
            visitor: { Program: (path, { file }) => void (keptItsPath = path === file.path) },
          });
          otherRun = api.transformAsync("let a;", { configFile: false, plugins: [waiting] });
        }),
    });
    expect(await valueOf(build(project({ "index.js": "export default 1;" }, { plugins: [startOtherRun] })))).toBe(1);
    resume();
    await otherRun;
    expect(keptItsPath).toBe(true);
  });
});
