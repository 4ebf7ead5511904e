import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { project } from "./fixtures.ts";

const FAULT = "function faulty() { return undefined.size; }";
const hooks = (name) => ({ "hooks.cjs": `module.exports = () => ({ ${name}: ${FAULT} });` });
const customize = (dir) => ({ customize: `${dir}/hooks.cjs` });
const OWN = { plugins: ["./own.cjs"] };

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it.each([
    [
      'the Babel plugin "probe"',
      { "own.cjs": `module.exports = () => ({ name: "probe", visitor: { Program: ${FAULT} } });` },
      OWN,
    ],
    ["the Babel config or plugin own.cjs", { "own.cjs": `module.exports = ${FAULT};` }, OWN],
    ["the Babel config or plugin babel.config.js", { "babel.config.js": `module.exports = ${FAULT};` }, {}],
    ['the "customOptions" hook', hooks("customOptions"), customize],
    ['the "config" hook', hooks("config"), customize],
    ['the "result" hook', hooks("result"), customize],
  ])("gives the file, the frames and %s for a crash", async (culprit, files, options) => {
    const { errors } = await build(project(files, options));
    expect(errors).toEqual([expect.stringContaining(`index.js: ${culprit} failed: TypeError: Cannot read`)]);
    expect(errors[0]).toMatch(/at .*faulty/);
  });

  it.each([
    [{ ".babelrc": "{ (" }, /Error while parsing config/],
    [{ ".babelrc": '{ "plugins": 1 }' }, /\.plugins must be an array/],
    [{ "babel.config.js": "module.exports = { preset: [] };" }, /Unknown option: \.preset/],
    [{ "babel.config.js": "{ (" }, /babel\.config\.js: Unexpected/],
    [{ ".babelrc": '{ "presets": [["@babel/preset-env", { "target": 1 }]] }' }, /'target' is not a valid/],
  ])("gives no frames for %j", async (files, message) => {
    const { errors } = await build(project(files));
    expect(errors).toEqual([expect.stringMatching(message)]);
    expect(errors[0]).not.toMatch(/^\s*at .*:\d+/m);
  });
});
