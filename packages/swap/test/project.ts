import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { bundlers } from "@loadwright/loader-test";

const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));

/** A project with packages laid out as if installed. `manifests` is by folder, where `a>b` is b nested in a. */
export function installed(root: object, manifests: Record<string, object> = {}, files: Record<string, string> = {}) {
  const project = bundlers(import.meta.url)[0]!.createProject({
    "package.json": JSON.stringify({ name: "shop", ...root }, null, 2),
    ...Object.fromEntries(
      Object.entries(manifests).map(([place, manifest]) => [
        `node_modules/${place.replaceAll(">", "/node_modules/")}/package.json`,
        JSON.stringify({ name: place.split(">").at(-1), version: "1.0.0", ...manifest }),
      ]),
    ),
    ...files,
  });
  const swap = (...args: string[]) =>
    spawnSync(process.execPath, [CLI, ...args], { cwd: project.dir, encoding: "utf8" });
  const table = (...args: string[]) =>
    swap("--dry-run", ...args)
      .stdout.split("\n\n")[0]!
      .split("\n")
      .slice(1)
      .map((row) => row.split(/ {2,}/));
  return { ...project, swap, table };
}
