import fs from "node:fs";
import { coldBuild, type Build, type BuildSettings } from "./cold-build.ts";
import { guessesAtEarlierOutput, wroteScripts } from "./earlier-output.ts";

export interface StockBuild extends Build {
  /** What the other build must do without too. */
  earlierOutput: string[];
  /** This build, and those that were made to find it. */
  attempts: Build[];
}

/** Builds with the published loaders, without the earlier output if it can be told from the sources. */
export async function buildStock(settings: BuildSettings, keptIn: string): Promise<StockBuild> {
  const attempts: Build[] = [];
  const attempt = async (earlierOutput: string[]): Promise<StockBuild> => {
    const build = await coldBuild(
      settings,
      earlierOutput,
      attempts.length === 0 ? keptIn : `${keptIn}-${attempts.length + 1}`,
    );
    attempts.push(build);
    return { ...build, earlierOutput, attempts };
  };
  const first = await attempt(settings.out);
  if (settings.out.length > 0) {
    const mayHoldSources = first.exit !== 0 && settings.out.some((folder) => fs.existsSync(folder));
    return mayHoldSources ? attempt([]) : first;
  }
  if (first.exit !== 0) return first;

  let fullest = first;
  for (const guess of guessesAtEarlierOutput(settings, first)) {
    if (guess.length > 0) {
      console.error("Building again without the earlier output, to see all that the build writes.");
      const next = await attempt(guess);
      if (next.exit === 0 && next.output.size > fullest.output.size) fullest = next;
    }
    if (wroteScripts(fullest)) break;
  }
  return fullest;
}
