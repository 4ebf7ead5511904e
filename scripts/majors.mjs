// One source stands in for several majors of a published loader. A copy differs only in its package.json.
import fs from "node:fs";
import path from "node:path";
import { root } from "./workspace.mjs";

/** Above every version of that major that a range may ask for, and rising with our own: 0.1.0 gives 6.100.0. */
export function versionAsMajor(version, major) {
  const [ownMajor, minor, ...patch] = version.split(".");
  return `${major}.${99 + Number(ownMajor) * 1000 + Number(minor)}.${patch.join(".")}`;
}

export function folderOfMajor(dir, major) {
  return path.join(dir, ".majors", String(major));
}

/** Lays out a built package once per major, each ready for `npm pack`. */
export function stageMajors({ dir, manifest }) {
  const { devDependencies: _, scripts: __, ...published } = manifest;
  for (const major of manifest.loadwright?.majors ?? []) {
    const folder = folderOfMajor(dir, major);
    fs.rmSync(folder, { recursive: true, force: true });
    for (const name of ["dist", "README.md", "client.d.cts"].filter((one) => fs.existsSync(path.join(dir, one)))) {
      fs.cpSync(path.join(dir, name), path.join(folder, name), { recursive: true });
    }
    fs.copyFileSync(path.join(root, "LICENSE"), path.join(folder, "LICENSE"));
    const version = versionAsMajor(manifest.version, major);
    const loadwright = { replaces: manifest.loadwright.replaces, major };
    fs.writeFileSync(
      path.join(folder, "package.json"),
      `${JSON.stringify({ ...published, version, loadwright }, null, 2)}\n`,
    );
  }
}
