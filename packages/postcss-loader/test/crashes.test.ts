import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { project } from "./fixtures.ts";

const FAULT = "function faulty() { return undefined.size; }";
const naming = (...plugins) => ({ postcssOptions: { plugins } });

function faulty() {
  return undefined.size;
}

function descend(node) {
  node.nodes.forEach(descend);
}

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it.each([
    ['the "postcssOptions" function', {}, { postcssOptions: faulty }],
    ['the PostCSS plugin "probe"', {}, naming({ postcssPlugin: "probe", Declaration: faulty })],
    ['the PostCSS plugin "./own.js"', { "own.js": `module.exports = ${FAULT};` }, naming(["./own.js", { a: 1 }])],
    ['the PostCSS plugin "./own.js"', { "own.js": `(${FAULT})();` }, naming("./own.js")],
    ["the PostCSS config postcss.config.js", { "postcss.config.js": `module.exports = ${FAULT};` }, {}],
    ['the PostCSS input under "execute"', { "a.css": `(${FAULT})();` }, { execute: true }],
  ])("gives the file, the frames and %s for a crash", async (culprit, files, options) => {
    const { errors } = await build(project(files, options));
    expect(errors).toEqual([expect.stringContaining(`a.css: ${culprit} failed: TypeError: Cannot read`)]);
    expect(errors[0]).toMatch(/at .*faulty/);
  });

  it.each([
    ["a package's refusal", {}, naming("strict"), /a\.css:1:5: No offsets \(strict\)/],
    [
      "deep nesting",
      { "a.css": "a{".repeat(50_000) + "}".repeat(50_000) },
      naming(descend),
      /a\.css: It is nested too deeply/,
    ],
  ])("gives no frames for %s", async (_, files, options, message) => {
    const strict = `module.exports = { postcssPlugin: "strict", Declaration() { throw new Error("No offsets"); } };`;
    const { errors } = await build(project({ ...files, "node_modules/strict/index.js": strict }, options));
    expect(errors).toEqual([expect.stringMatching(message)]);
    expect(errors[0]).not.toMatch(/\bat .*:\d+/);
  });
});
