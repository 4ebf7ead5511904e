// A bundler does not write a file again whose content is the same, so earlier output hides what a build emits.
import fs from "node:fs";
import path from "node:path";
import { foldersUpFrom, isWithin } from "../project/folders.ts";
import { coldBuild, type Build, type BuildSettings } from "./cold-build.ts";

export interface StockBuild extends Build {
  /** What the other build must do without too. */
  earlierOutput: string[];
}

const USUAL_OUTPUT = new Set(["dist", "build", "out", "output", "bundle", "bundles", "packs", "www"]);
const BUNDLE = /\.([cm]?js|css|html)$/;

/** The files that a build left alone in the folders that seem to be its output. */
function suspectedOutput({ root, folder }: BuildSettings, { output, untouched }: Build): string[] {
  const within = (file: string): string[] =>
    foldersUpFrom(path.dirname(file)).filter((above) => isWithin(root, above) && !isWithin(above, folder));
  const usualFolderOf = (file: string): string | undefined =>
    within(file).findLast((above) => USUAL_OUTPUT.has(path.basename(above)));
  const bundles = [...output.keys()].filter((name) => BUNDLE.test(name)).map((name) => path.resolve(folder, name));
  const hasWrittenScripts = bundles.some((file) => file.endsWith("js"));
  const folders = new Set([
    ...bundles.flatMap((file) => usualFolderOf(file) ?? within(file).slice(0, 1)),
    ...(hasWrittenScripts
      ? []
      : untouched.filter((file) => isWithin(folder, file)).flatMap((file) => usualFolderOf(file) ?? [])),
  ]);
  const isSource = (file: string): boolean =>
    within(file).some((above) => path.basename(above) === "src") && !usualFolderOf(file);
  return untouched.filter((file) => within(file).some((above) => folders.has(above)) && !isSource(file));
}

/** Builds with the published loaders, without the earlier output if it can be told from the sources. */
export async function buildStock(settings: BuildSettings, keptIn: string): Promise<StockBuild> {
  const attempt = async (earlierOutput: string[], place: string): Promise<StockBuild> => ({
    ...(await coldBuild(settings, earlierOutput, place)),
    earlierOutput,
  });
  const first = await attempt(settings.out, keptIn);
  if (settings.out.length > 0) {
    const mayHoldSources = first.exit !== 0 && settings.out.some((folder) => fs.existsSync(folder));
    return mayHoldSources ? attempt([], keptIn) : first;
  }
  const suspects = first.exit === 0 ? suspectedOutput(settings, first) : [];
  if (suspects.length === 0) return first;
  console.error("Building again without the earlier output, to see all that the build writes.");
  const second = await attempt(suspects, `${keptIn}-without-earlier-output`);
  return second.exit === 0 && second.output.size > first.output.size ? second : first;
}
