// One source stands in for several majors of a published loader. A copy differs only in its package.json.
// A major is what a caret range keeps: 6 for css-loader 6.11.0, but 0.8 for svg-inline-loader 0.8.2.
import fs from "node:fs";
import path from "node:path";
import { root, type Package } from "./workspace.mjs";

/**
 * Above every version of that major that a range may ask for, and rising with our own.
 * 0.1.2 gives 6.100.2. Under 0.8 only the last number is free, so it gives 0.8.100002.
 */
export function versionAsMajor(version: string, major: number): string {
  const [numbers = "", ...prerelease] = version.split("-");
  const [ownMajor = 0, minor = 0, patch = 0] = numbers.split(".").map(Number);
  const release = 99 + ownMajor * 1000 + minor;
  return [major < 1 ? `${major}.${release * 1000 + patch}` : `${major}.${release}.${patch}`, ...prerelease].join("-");
}

export function folderOfMajor(dir: string, major: number): string {
  return path.join(dir, ".majors", String(major));
}

/** Lays out a built package once per major, each ready for `npm pack`. */
export function stageMajors({ dir, manifest }: Package): void {
  const { devDependencies: _, scripts: __, ...published } = manifest;
  const { replaces, majors = [] } = manifest.loadwright ?? {};
  const contents = ["README.md", ...(manifest.files ?? []).map((pattern) => pattern.split("/")[0]!)];
  for (const major of majors) {
    const folder = folderOfMajor(dir, major);
    fs.rmSync(folder, { recursive: true, force: true });
    for (const name of contents.filter((one) => fs.existsSync(path.join(dir, one)))) {
      fs.cpSync(path.join(dir, name), path.join(folder, name), { recursive: true });
    }
    fs.copyFileSync(path.join(root, "LICENSE"), path.join(folder, "LICENSE"));
    const staged = { ...published, version: versionAsMajor(manifest.version, major), loadwright: { replaces, major } };
    fs.writeFileSync(path.join(folder, "package.json"), `${JSON.stringify(staged, null, 2)}\n`);
  }
}
