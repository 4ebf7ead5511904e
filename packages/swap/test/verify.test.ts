// The builds of --verify and their care for files, without an install between them.
import fs from "node:fs";
import path from "node:path";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { recoverCheckpoint, takeCheckpoint } from "../src/verify/checkpoint.ts";
import { startVerifying } from "../src/verify/verify.ts";
import { installed } from "./project.ts";

/** `during` has what each build writes besides its script, which stands for what others write meanwhile. */
function projectWith(files: Record<string, string>, during: Record<string, string>[] = [], script = "dist/main.js") {
  const project = installed(
    {},
    {},
    {
      "src/app.js": "old",
      "node_modules/.during": JSON.stringify(during),
      "build.cjs": `const fs = require("fs");
      const [now, ...later] = JSON.parse(fs.readFileSync("node_modules/.during"));
      fs.writeFileSync("node_modules/.during", JSON.stringify(later));
      for (const [name, text] of Object.entries({ "${script}": "", ...now })) {
        fs.mkdirSync(require("path").dirname(name), { recursive: true });
        fs.writeFileSync(name, text);
      }`,
      ...files,
    },
  );
  const root = fs.realpathSync(project.dir);
  const verify = async (...out: string[]) => {
    const settings = { root, folder: root, command: [process.execPath, "build.cjs"] };
    return (await startVerifying({ ...settings, out: out.map((name) => path.join(root, name)) }))();
  };
  return { ...project, root, verify };
}

beforeEach(() => {
  const { dir } = installed({});
  for (const name of ["TMPDIR", "TEMP"]) vi.stubEnv(name, dir);
  vi.spyOn(console, "error").mockReturnValue();
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

it("leaves sources, a database and an editor's files as they were saved during a build", async () => {
  const saved = { "src/new/cart.js": "new", "app/card.tsx": "new", "db.sqlite3": "new", ".idea/workspace.xml": "new" };
  const { verify, read, root } = projectWith({ "app/card.tsx": "old", "db.sqlite3": "old" }, [
    { "src/app.js": "first", ...saved },
    { "src/app.js": "second" },
  ]);
  const { failure, text } = await verify();
  expect(failure).toBeUndefined();
  expect(text).toContain("and left so: app/card.tsx, db.sqlite3, src/app.js, src/new/cart.js");
  expect(["src/app.js", ...Object.keys(saved)].map(read)).toEqual(["second", "new", "new", "new", "new"]);
  expect(fs.existsSync(path.join(root, "dist"))).toBe(false);
});

it.each([
  ["a new file", "client/cart.js", [{}, { "client/cart.js": "work" }]],
  ["a file that is saved in both builds", "client/app.js", [{ "client/app.js": "some" }, { "client/app.js": "work" }]],
])("names %s that it has put back, and keeps the copy", async (_, name, during) => {
  const { text } = await projectWith({ "client/app.js": "old" }, during).verify("dist");
  expect(text).toContain(`and put back: ${name}\n`);
  expect(fs.readFileSync(path.join(/ is in (.*)$/.exec(text)![1]!, "loadwright", name), "utf8")).toBe("work");
});

it("leaves no copies of a plain build", async () => {
  expect((await projectWith({}).verify()).text).toMatch(/^The builds are the same\.[^]*Loadwright's\.$/);
  expect(fs.readdirSync(process.env.TMPDIR!).join()).not.toContain("loadwright-verify");
});

it("takes back output that lies among the sources", async () => {
  const { verify, root } = projectWith({}, [], "src/main/resources/static/main.js");
  expect((await verify()).text).not.toContain("Changed during a build");
  expect(fs.readdirSync(path.join(root, "src"))).toEqual(["app.js"]);
});

it("gives no verdict on a build that leaves only a log in the project", async () => {
  await expect(projectWith({}, [], "build.log").verify()).rejects.toThrow("Name the folder of its output with --out");
});

it("does not take a config named after a cache out of the build's way", async () => {
  const { verify, root } = projectWith({ ".config/cache-rules.cjs": "" });
  fs.appendFileSync(path.join(root, "build.cjs"), 'require("./.config/cache-rules.cjs");');
  expect((await verify()).failure).toBeUndefined();
});

it("loses neither old files nor later work after a kill", () => {
  const files = { "public/a.txt": "old", "public/b.txt": "old", "site/c.txt": "old", ".cache/d": "old" };
  const { root, read } = projectWith(files);
  takeCheckpoint(root, [root], [path.join(root, "public")]);
  for (const name of ["public/a.txt", "public/new.txt", "site/c.txt", ".cache/d"]) {
    fs.mkdirSync(path.join(root, name, ".."), { recursive: true });
    fs.writeFileSync(path.join(root, name), "later");
  }
  const older = recoverCheckpoint(root)!;
  expect([...Object.keys(files), "public/new.txt"].map(read)).toEqual(["later", "old", "later", "old", "later"]);
  for (const name of ["public/a.txt", "site/c.txt"])
    expect(fs.readFileSync(path.join(older, name), "utf8")).toBe("old");
});

it("finds earlier output beside the output of a package that the build needs", async () => {
  const { verify, read } = projectWith({
    "core/dist/core.js": "core",
    "dist/main.js": "core",
    // As a bundler does, it leaves an unchanged file alone.
    "build.cjs": `const fs = require("fs"), text = fs.readFileSync("core/dist/core.js");
      fs.mkdirSync("dist", { recursive: true });
      if (!fs.existsSync("dist/main.js")) fs.writeFileSync("dist/main.js", text);`,
  });
  expect((await verify()).text).toMatch(/^The builds are the same\./);
  expect(["core/dist/core.js", "dist/main.js"].map(read)).toEqual(["core", "core"]);
});
