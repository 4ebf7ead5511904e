import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { compareBuilds } from "../compare/builds.ts";
import { remove } from "../files/disk.ts";
import { isWithin } from "../project/folders.ts";
import { readManifest } from "../project/manifest.ts";
import type { Project } from "../project/project.ts";
import type { Options } from "../settings.ts";
import { SwapError } from "../swap-error.ts";
import { coldBuild, type Build, type BuildSettings } from "./cold-build.ts";
import { buildStock } from "./stock-build.ts";

export interface BuildVerdict {
  /** For the report. */
  text: string;
  /** One sentence, unless the builds agree. */
  failure?: string;
}

const MOST_DIFFERENCES = 10;
const LAST_LINES = 30;

/** How the options ask for the project to be built, if they do. */
export function verifierOf({ root, manager }: Project, options: Options): BuildSettings | undefined {
  const { verify, build, out = [], keep } = options;
  if (!verify) {
    const stray = build ? "--build" : out.length > 0 ? "--out" : keep && "--keep";
    if (stray) throw new SwapError(`${stray} works only with --verify.`);
    return undefined;
  }
  const folder = fs.realpathSync(options.folder ?? ".");
  if (!build && !readManifest(folder)?.scripts?.build) {
    throw new SwapError(`${folder} has no "build" script. Say how to build it: --build "npm run compile"`);
  }
  const folders = out.map((name) => path.resolve(folder, name));
  const wide = folders.find((one) => isWithin(one, folder));
  if (wide) throw new SwapError(`--out must name a folder for output alone, but ${wide} holds the project.`);
  return { root, folder, command: build ?? [...manager.command, "run", "build"], out: folders };
}

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line.replaceAll("\n", "\n    ")}`);
const endOfLog = ({ log }: Build): string[] => indented(log.trimEnd().split(/\r?\n/).slice(-LAST_LINES));

/** The written files that count as output. */
function outputOf({ folder, out }: BuildSettings, { output }: Build): Map<string, Buffer> {
  const counts = (name: string): boolean =>
    out.length === 0 || out.some((one) => isWithin(one, path.resolve(folder, name)));
  return new Map([...output].filter(([name]) => counts(name)).map(([name, kept]) => [name, fs.readFileSync(kept)]));
}

/** Where earlier output went unnoticed, the stock build's version of a file is the one that it left on disk. */
function withUnchangedOutput({ folder }: BuildSettings, stock: Build, swapped: Build): Build {
  const untouched = new Set(stock.untouched);
  const unchanged = [...swapped.output.keys()]
    .map((name): [string, string] => [name, path.resolve(folder, name)])
    .filter(([, file]) => untouched.has(file) && fs.statSync(file, { throwIfNoEntry: false })?.isFile());
  return { ...stock, output: new Map([...stock.output, ...unchanged]) };
}

function judge(settings: BuildSettings, stock: Build, swapped: Build): BuildVerdict {
  if (swapped.exit !== 0) {
    const failure = "The build fails with Loadwright's loaders.";
    return { failure, text: [`${failure} It ended with ${swapped.exit}:`, ...endOfLog(swapped)].join("\n") };
  }
  const [before, after] = [stock, swapped].map((build) => ({ files: outputOf(settings, build), log: build.log }));
  const { differences, compared, notCompared } = compareBuilds(before!, after!);
  const failure = differences.length > 0 ? "The builds differ." : undefined;
  const more = differences.length - MOST_DIFFERENCES;
  const lines = [
    failure ?? "The builds are the same.",
    ...indented([...differences.slice(0, MOST_DIFFERENCES), ...(more > 0 ? [`and ${more} more`] : [])]),
    `Compared: ${compared.join("; ")}.`,
    `Not compared: ${notCompared.join("; ")}.`,
    `Time: ${stock.seconds.toFixed(1)} s with the published loaders, ${swapped.seconds.toFixed(1)} s with Loadwright's.`,
  ];
  return { failure, text: lines.join("\n") };
}

/** Builds the project as it is. The function that it gives builds it again and compares. */
export async function startVerifying(settings: BuildSettings): Promise<() => Promise<BuildVerdict>> {
  const kept = fs.mkdtempSync(path.join(os.tmpdir(), "loadwright-verify-"));
  const whereKept = `What the builds wrote and printed is in ${kept}`;
  console.error(whereKept);
  const stock = await buildStock(settings, path.join(kept, "published"));
  if (stock.exit !== 0) {
    const problem = `The build fails before the swap, so there is nothing to compare with. It ended with ${stock.exit}:`;
    throw new SwapError([problem, ...endOfLog(stock)].join("\n"));
  }
  if (outputOf(settings, stock).size === 0) {
    const place = settings.out.length > 0 ? settings.out.join(" or ") : "the project";
    throw new SwapError(`The build wrote no file in ${place}. Name the folder of its output with --out.`);
  }

  return async () => {
    const swapped = await coldBuild(settings, stock.earlierOutput, path.join(kept, "loadwright"));
    const { text, failure } = judge(settings, withUnchangedOutput(settings, stock, swapped), swapped);
    // A source that the user saved during one build looks like a file that only that build wrote, and must not be lost.
    const mayHoldEdits = [stock, swapped].some(({ output }, index, both) =>
      [...output.keys()].some(
        (name) => !both[1 - index]!.output.has(name) && fs.existsSync(path.resolve(settings.folder, name)),
      ),
    );
    if (failure || mayHoldEdits) return { failure, text: `${text}\n${whereKept}` };
    remove(kept);
    return { text };
  };
}
