import fs from "node:fs";
import { coldBuild, type Build, type BuildSettings } from "./cold-build.ts";
import { guessesAtEarlierOutput, wroteScripts } from "./earlier-output.ts";

export interface StockBuild extends Build {
  /** What the other build must do without too. */
  earlierOutput: string[];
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
  if (first.exit !== 0) return first;

  let fullest = first;
  let attempts = 1;
  for (const guess of guessesAtEarlierOutput(settings, first)) {
    if (guess.length > 0) {
      console.error("Building again without the earlier output, to see all that the build writes.");
      const next = await attempt(guess, `${keptIn}-${++attempts}`);
      if (next.exit === 0 && next.output.size > fullest.output.size) fullest = next;
    }
    if (wroteScripts(fullest)) break;
  }
  return fullest;
}
