// Publishes every plain package and every major whose version the registry lacks, or only those named.
//   tsx scripts/release/publish.ts [css-loader] [css-loader@6] [--flag=value for npm]
import spawn from "cross-spawn";
import { allReleases, releasesNamed, type Release } from "./releases.ts";
import { fail } from "./run.ts";
import { withTarballs } from "./tarballs.ts";

const flags = process.argv.slice(2).filter((argument) => argument.startsWith("-"));
const labels = process.argv.slice(2).filter((argument) => !flags.includes(argument));

function publishedVersions(packageName: string): string[] {
  const args = ["view", packageName, "versions", "--json", "--prefer-online", ...flags];
  const { status, stdout, stderr } = spawn.sync("npm", args, { encoding: "utf8" });
  const answer = JSON.parse(stdout || "[]") as string | string[] | { error: { code?: string } };
  if (typeof answer === "string" || Array.isArray(answer)) return status === 0 ? [answer].flat() : fail(stderr);
  return answer.error.code === "E404" ? [] : fail(`${stderr}${stdout}`);
}

/** A major's version is higher than the plain package's, so it must never get the tag that no major named gives. */
function tagOf({ major, version }: Release): string {
  const isPrerelease = version.includes("-");
  if (major === undefined) return isPrerelease ? "next" : "latest";
  return isPrerelease ? `major-${major}-next` : `major-${major}`;
}

const wanted = labels.length > 0 ? releasesNamed(labels) : allReleases();
const known = new Map(
  [...new Set(wanted.map((one) => one.packageName))].map((name) => [name, publishedVersions(name)]),
);
const releases = wanted
  .filter(({ packageName, version }) => !known.get(packageName)!.includes(version))
  // A registry tags a package's first version as the latest, and the swap is of no use before what it installs.
  .sort((a, b) => Number(a.name === "swap") - Number(b.name === "swap") || (a.major ?? 0) - (b.major ?? 0));

const failed = withTarballs(releases, (tarballs) =>
  releases.find((release, index) => {
    const args = ["publish", tarballs[index]!, "--access=public", `--tag=${tagOf(release)}`, ...flags];
    return spawn.sync("npm", args, { stdio: "inherit" }).status !== 0;
  }),
);
if (failed) fail(`${failed.packageName} ${failed.version} was not published. Run this again to go on from there.`);
if (releases.length === 0) console.log("The registry has every version already.");
