import { exec } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { publishedPackages, root } from "../../scripts/workspace.mjs";
import { Builder } from "../server/builder.ts";
import { readExamples } from "../server/examples.ts";

const examples = readExamples(path.join(root, "examples"));

function run(command, folder) {
  return new Promise((resolve, reject) => {
    exec(command, { cwd: path.join(root, folder) }, (error, stdout) =>
      error ? reject(new Error(error.message + stdout)) : resolve(stdout),
    );
  });
}

it("has an example for every package that is no command", () => {
  const shown = new Set(examples.flatMap(({ packages }) => packages));
  expect([...shown].sort()).toEqual(
    publishedPackages()
      .filter(({ manifest }) => !manifest.bin)
      .map(({ manifest }) => manifest.name)
      .sort(),
  );
});

it.each([
  ["webpack", "build", "injected"],
  ["rspack", "build:rspack", "injected"],
  ["webpack", "build", "extracted"],
  ["rspack", "build:rspack", "extracted"],
])("records the same build as %s's own command makes (%s, %s)", async (bundler, script, variant) => {
  const output = fs.mkdtempSync(path.join(os.tmpdir(), "gallery-"));
  const builder = new Builder();
  onTestFinished(() => {
    builder.close();
    fs.rmSync(output, { recursive: true });
  });
  const extract = variant === "extracted";
  const [{ files }] = await Promise.all([
    builder.build({ dir: path.join(root, "examples/bootstrap"), bundler, env: { extract } }),
    run(`npm run ${script} -- --output-path "${output}" ${extract ? "--env extract" : ""}`, "examples/bootstrap"),
  ]);
  expect([...files.keys()].sort()).toEqual(fs.readdirSync(output).sort());
  expect(
    [...files].filter(([name, bytes]) => !bytes.equals(fs.readFileSync(path.join(output, name)))).map(([name]) => name),
  ).toEqual([]);
});

it("passes the custom loader's own tests", async () => {
  expect(await run("npm test", "examples/custom-loader")).toMatch(/pass 4\b/);
});

it.each(["gallery", "examples/typed-css-modules"])("type-checks %s", async (folder) => {
  expect(await run("npm run --silent check", folder)).toBe("");
});
