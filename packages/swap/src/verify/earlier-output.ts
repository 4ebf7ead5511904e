// A bundler does not write a file again whose content is the same, so earlier output hides what a build emits.
// These are guesses at where that output lies. A wrong guess costs a build, which fails or writes no more than before.
import path from "node:path";
import spawn from "cross-spawn";
import { foldersUpFrom, isWithin } from "../project/folders.ts";
import type { Build, BuildSettings } from "./cold-build.ts";
import { SERVED, USUAL_OUTPUT } from "./output-folders.ts";

export const BUNDLE = /\.([cm]?js|css|html)$/;
const SCRIPT = /\.[cm]?js$/;

export const wroteScripts = ({ output }: Build): boolean => [...output.keys()].some((name) => SCRIPT.test(name));

/** None, outside a repository or without Git. */
function ignoredByGit(folder: string, files: string[]): string[] {
  const options = { cwd: folder, input: files.join("\0"), encoding: "utf8", maxBuffer: Infinity } as const;
  return (spawn.sync("git", ["check-ignore", "--stdin", "-z"], options).stdout ?? "").split("\0").filter(Boolean);
}

/** Lists of the files that a build left alone and that may be its output, the likeliest list first. */
export function* guessesAtEarlierOutput({ root, folder }: BuildSettings, build: Build): Generator<string[]> {
  const foldersOf = (file: string): string[] =>
    foldersUpFrom(path.dirname(file)).filter((above) => isWithin(root, above) && !isWithin(above, folder));
  const named = (names: Set<string>, file: string): string | undefined =>
    foldersOf(file).findLast((above) => names.has(path.basename(above)));
  const isSource = (file: string): boolean =>
    foldersOf(file).some((above) => path.basename(above) === "src") && !named(USUAL_OUTPUT, file);
  const candidates = build.untouched.filter((file) => !isSource(file));
  const inside = (folders: string[], files: string[]): string[] => {
    const wanted = new Set(folders);
    return files.filter((file) => foldersOf(file).some((above) => wanted.has(above)));
  };
  const written = [...build.output.keys()].map((name) => path.resolve(folder, name));
  const own = candidates.filter((file) => isWithin(folder, file));

  const ofBundles = written
    .filter((file) => BUNDLE.test(file))
    .flatMap((file) => named(USUAL_OUTPUT, file) ?? foldersOf(file).slice(0, 1));
  const usual = wroteScripts(build) ? [] : own.flatMap((file) => named(USUAL_OUTPUT, file) ?? []);
  yield inside([...ofBundles, ...usual], candidates);

  // The build may need the output of another of the project's packages.
  const atTop = usual.filter((one) => path.dirname(one) === folder);
  if (atTop.length < usual.length) yield inside(atTop, candidates);

  const ignored = ignoredByGit(folder, own);
  const ofIgnoredScripts = ignored.filter((file) => SCRIPT.test(file)).flatMap((file) => foldersOf(file).slice(-1));
  yield inside(ofIgnoredScripts, ignored);

  const ofWritten = written.flatMap((file) => foldersOf(file).slice(0, 1));
  const served = own.flatMap((file) => named(SERVED, file) ?? []);
  // A page there is often the template of the build's own page.
  yield inside([...ofWritten, ...served], candidates).filter((file) => !file.endsWith(".html"));
}
