import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { expectClean, ours } from "./setup.ts";

/** Runs a build whose process is killed halfway through the first file that a loader writes. */
const DYING_BUILD = `
  const fs = require("node:fs");
  fs.promises.writeFile = (file, content) => {
    fs.writeFileSync(file, content.slice(0, content.length >> 1));
    process.kill(process.pid, "SIGKILL");
  };
  const api = require(process.argv[1]);
  (api.rspack ?? api)(JSON.parse(process.argv[2])).run(() => {});
`;

describe.each(bundlers(import.meta.url))("$name", ({ name, build, configure }) => {
  function killBuild(options) {
    const { project, config } = configure(options);
    const args = ["-e", DYING_BUILD, name === "rspack" ? "@rspack/core" : "webpack", JSON.stringify(config)];
    expect(spawnSync(process.execPath, args, { cwd: project.dir }).signal).toBe("SIGKILL");
  }

  it("a killed build leaves the earlier .d.ts whole", async () => {
    const rules = [{ resourceQuery: "?typed", ...ours("css", { modules: { types: true } }) }];
    const { project } = await build({ files: { "index.js": 'import "./a.css?typed";', "a.css": ".before{}" }, rules });
    const types = project.read("a.css.d.ts");
    killBuild({ project, rules, files: { "a.css": ".after{}" } });
    expect(project.read("a.css.d.ts")).toBe(types);
    await build({ project, rules });
    expect(project.read("a.css.d.ts")).toContain("name as after");
  });

  it("a killed build leaves Babel's earlier cache entry whole", async () => {
    const config = ({ path }) => ({ module: { rules: [ours("babel", { cacheDirectory: path("cache") })] } });
    const { project } = await build({ files: { "index.js": "export default 1;" }, config });
    const [entry] = fs.readdirSync(project.path("cache"));
    const bytes = fs.readFileSync(project.path(`cache/${entry}`));
    killBuild({ project, config, files: { "index.js": "export default 2;" } });
    expect(fs.readFileSync(project.path(`cache/${entry}`))).toEqual(bytes);
    const result = await build({ project, config });
    expectClean(result);
    expect((await result.run()).default).toBe(2);
  });
});
