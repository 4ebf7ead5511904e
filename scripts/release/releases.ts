import { versionAsMajor } from "../majors.ts";
import { publishedPackages } from "../workspace.mjs";
import { fail } from "./run.ts";

/** One tarball: a plain package, or a package as it stands in for one major. */
export interface Release {
  /** The name of the package's folder. */
  name: string;
  dir: string;
  packageName: string;
  version: string;
  major?: number;
}

/** Each plain package comes before its majors. */
export function allReleases(): Release[] {
  return publishedPackages().flatMap(({ name, dir, manifest }) => {
    const plain = { name, dir, packageName: manifest.name, version: manifest.version };
    const majors = manifest.loadwright?.majors ?? [];
    return [plain, ...majors.map((major) => ({ ...plain, major, version: versionAsMajor(plain.version, major) }))];
  });
}

export function labelOf({ name, major }: Release, separator = "@"): string {
  return major === undefined ? name : `${name}${separator}${major}`;
}

/** Takes `css-loader` or `css-loader@6`. */
export function releasesNamed(labels: string[]): Release[] {
  const releases = allReleases();
  return labels.map((label) => {
    const namesakes = releases.filter(({ name }) => name === label.split("@")[0]);
    const choices = namesakes.length > 0 ? namesakes : releases.filter(({ major }) => major === undefined);
    return (
      namesakes.find((release) => labelOf(release) === label) ??
      fail(`There is no package "${label}". Choose from: ${choices.map((one) => labelOf(one)).join(", ")}`)
    );
  });
}
