import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { folderOfMajor } from "../majors.ts";
import { root } from "../workspace.mjs";
import { labelOf, type Release } from "./releases.ts";
import { run, runScript } from "./run.ts";

const NOT_SOURCES = new Set(["node_modules", "dist", ".majors", "test"]);

function lastChangeIn(folder: string): number {
  const times = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCES.has(name))
    .map((entry) => {
      const file = path.join(folder, entry.name);
      return entry.isDirectory() ? lastChangeIn(file) : fs.statSync(file).mtimeMs;
    });
  return Math.max(0, ...times);
}

/** A swap packs on every run, and building is most of the time that this takes. */
function isStaged(dir: string, major: number): boolean {
  const staged = folderOfMajor(dir, major);
  if (!fs.existsSync(path.join(staged, "dist/types"))) return false;
  const sources = [dir, path.join(root, "packages/loader-kit"), path.join(root, "scripts")];
  return fs.statSync(path.join(staged, "package.json")).mtimeMs > Math.max(...sources.map(lastChangeIn));
}

/** pnpm builds each package first, adds the licence, and fills in the `workspace:` and `catalog:` ranges. */
function packPlain(releases: Release[], folder: string): void {
  const filters = releases.flatMap(({ packageName }) => ["--filter", packageName]);
  if (filters.length > 0) runScript("pnpm.mjs", ...filters, "pack", "--pack-destination", folder);
}

/** Builds what is out of date, and gives the folders of the releases that are majors. */
export function stageReleases(releases: Release[]): string[] {
  const majors = releases.flatMap(({ name, dir, major }) => (major === undefined ? [] : { name, dir, major }));
  const stale = new Set(majors.filter(({ dir, major }) => !isStaged(dir, major)).map(({ name }) => name));
  if (stale.size > 0) runScript("build.mjs", "--no-check", ...stale);
  return majors.map(({ dir, major }) => folderOfMajor(dir, major));
}

function packMajors(releases: Release[], folder: string): void {
  const staged = stageReleases(releases);
  if (staged.length > 0) run("npm", ["pack", ...staged, "--pack-destination", folder], folder);
}

/** Builds and packs into `css-loader.tgz` or `css-loader-6.tgz`, and gives those paths. */
export function packReleases(releases: Release[], folder: string): string[] {
  fs.mkdirSync(folder, { recursive: true });
  packPlain(
    releases.filter(({ major }) => major === undefined),
    folder,
  );
  packMajors(releases, folder);
  return releases.map((release) => {
    const tarball = path.join(folder, `${labelOf(release, "-")}.tgz`);
    fs.renameSync(path.join(folder, `loadwright-${release.name}-${release.version}.tgz`), tarball);
    return tarball;
  });
}

/** Packs into a temporary folder, which lasts as long as `use` runs. */
export function withTarballs<Result>(releases: Release[], use: (tarballs: string[]) => Result): Result {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "loadwright-pack-"));
  try {
    return use(packReleases(releases, folder));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
