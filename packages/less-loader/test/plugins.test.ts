import { once } from "node:events";
import http from "node:http";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it, onTestFinished } from "vitest";
import { asText, squeezed } from "./fixtures.ts";

const using = (install) => ({ lessOptions: { plugins: [{ install }] } });

function faulty() {
  return undefined.size;
}

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it("lets a file manager wait for another Less file, and keeps their warnings apart", async () => {
    function install(less, manager) {
      const loader = manager.webpackLoaderContext;
      const loadFile = async (filename) => {
        const built = await loader.importModule("./b.less");
        return { filename, contents: built.default ?? built };
      };
      manager.addFileManager(Object.assign(new less.FileManager(), { supports: (name) => name === "built", loadFile }));
    }
    const files = { "a.less": '@import "built"; .a:extend(.one){}', "b.less": ".b{top:(3*2)} .b:extend(.two){}" };
    const result = await build(asText(files, using(install)));
    expect(await squeezed(result)).toBe(".b{top:6}");
    expect(result.warnings.map((text) => /extend '\s*(.*?)'/.exec(text)[1]).toSorted()).toEqual([".one", ".two"]);
  });

  it("calls the function that a plugin made for this file", async () => {
    const files = {
      "index.js": 'import a from "./a.less"; import b from "./b.less"; export default a + b;',
      ...Object.fromEntries(["a", "b"].map((name) => [`${name}.less`, '@import "@/none"; .x{y:own()}'])),
      "aliased/none.less": "",
    };
    const install = (_, manager, functions) =>
      functions.add("own", () => manager.webpackLoaderContext.resourcePath.at(-6));
    expect(await squeezed(build(asText(files, using(install))))).toBe(".x{y:a}.x{y:b}");
  });

  it("lets another compiler finish while a file waits for a server, and keeps their functions apart", async () => {
    const server = http.createServer().listen(0, "127.0.0.1");
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, "listening");
    const giving = (value) => using((_, __, functions) => functions.add("own", () => value));
    const remote = `@import "http://127.0.0.1:${server.address().port}/late.less";`;
    const waiting = build(asText({ "a.less": `${remote} .x{y:own()}` }, giving("slow")));
    const [, response] = await once(server, "request");
    expect(await squeezed(build(asText({ "a.less": ".x{y:own()}" }, giving("quick"))))).toBe(".x{y:quick}");
    response.end(".late{top:0}");
    expect(await squeezed(waiting)).toBe(".late{top:0}.x{y:slow}");
  });

  it.each([
    ['the "lessOptions" function', "", { lessOptions: faulty }],
    ["Less or one of its plugins", "", using(faulty)],
    ["Less or one of its plugins", "", using((_, manager) => manager.addPostProcessor({ process: faulty }))],
    [`the Less plugin's function "one"`, ".a{b:one()}", using((_, __, functions) => functions.add("one", faulty))],
    [`the Less plugin's function "two"`, '@plugin "own"; .a{b:two()}', {}],
  ])("gives the file, the frames and %s for a crash", async (culprit, source, options) => {
    const files = { "a.less": source, "own.js": `functions.add("two", ${faulty.toString()});` };
    const { errors } = await build(asText(files, options));
    expect(errors).toEqual([expect.stringContaining(`a.less: ${culprit} failed: `)]);
    expect(errors[0]).toMatch(/at .*faulty/);
  });

  it.each([".a{b:percentage(red)}", ".a{b:darken(1)}", ".a{b:extract()}", '.a{b:(1px + red + "c")}'])(
    "gives no frames for %s",
    async (source) => {
      const { errors } = await build(asText({ "a.less": source }));
      expect(errors).toEqual([expect.stringMatching(/a\.less:1:\d+: /)]);
      expect(errors[0]).not.toMatch(/\bat .*:\d+/);
    },
  );
});
