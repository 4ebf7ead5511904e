import path from "node:path";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { asText, OURS, rule, squeezed } from "./fixtures.ts";

const relativePaths = ({ path: inProject }) => ({ lessOptions: { paths: [path.relative("", inProject("shared"))] } });

describe.each(bundlers(import.meta.url))("$name", ({ name, build }) => {
  describe.each([OURS, "less-loader"])("%s", (loader) => {
    it("drops what comes before a tilde, and takes a bare name for a folder", async () => {
      const files = {
        "a.less": '@up: "../.."; @import "@{up}/~skin/base"; @import "~reset";',
        "node_modules/skin/base.less": rule("base"),
        "node_modules/reset/index.less": rule("folder"),
        "node_modules/reset.less": rule("file"),
      };
      expect(await squeezed(build(asText(files, {}, loader)))).toBe(rule("base") + rule("folder"));
    });

    it("keeps the URLs of a file from a relative search path", async () => {
      const files = { "pages/a.less": '@import "hero";', "shared/hero.less": ".h{a:url(bg.png)}" };
      expect(await squeezed(build(asText(files, relativePaths, loader)))).toBe(".h{a:url(bg.png)}");
    });

    it.runIf(name === "webpack")("resolves a @plugin with the options for Less", async () => {
      const files = { "a.less": '@plugin "maths"; .a{b:answer()}', "own.js": 'functions.add("answer", () => 42);' };
      const config = (project) => ({
        resolve: { byDependency: { less: { alias: { maths: project.path("own.js") } } } },
      });
      expect(await squeezed(build(asText(files, {}, loader, config)))).toBe(".a{b:42}");
    });
  });

  it("takes the script for a @plugin that has a sheet beside it", async () => {
    const files = {
      "a.less": '@plugin "@/maths"; .a{b:answer()}',
      "aliased/maths.less": "",
      "aliased/maths.js": 'functions.add("answer", () => 42);',
    };
    expect(await squeezed(build(asText(files)))).toBe(".a{b:42}");
  });

  it("places an error in a file from a relative search path", async () => {
    const { errors } = await build(asText({ "a.less": '@import "b";', "shared/b.less": "\n.b{a:@no}" }, relativePaths));
    expect(errors).toEqual([expect.stringMatching(/(?<!\/)shared\/b\.less:2:6: variable @no[^]*> 2 \|/)]);
  });

  it("compiles a data URI, with imports from the project", async () => {
    const uri = `data:text/x-less;base64,${Buffer.from('@import "b"; .a{b:(1+1)}').toString("base64")}`;
    const files = { "index.js": `export { default } from "${uri}";`, "b.less": rule("b") };
    const rules = [{ mimetype: "text/x-less", type: "asset/source", loader: OURS }];
    expect(await squeezed(build({ files, rules }))).toBe(`${rule("b")}.a{b:2}`);
  });
});
