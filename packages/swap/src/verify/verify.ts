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
import { BUNDLE } from "./earlier-output.ts";
import { buildStock } from "./stock-build.ts";
import { straysOf, suspectsAmong } from "./strays.ts";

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

/** Whether a written file is to be compared. */
function isOutput({ folder, out }: BuildSettings, name: string): boolean {
  return out.length === 0 || out.some((one) => isWithin(one, path.resolve(folder, name)));
}

function outputOf(settings: BuildSettings, { output }: Build): Map<string, Buffer> {
  return new Map(
    [...output].filter(([name]) => isOutput(settings, name)).map(([name, kept]) => [name, fs.readFileSync(kept)]),
  );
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

function listed(names: string[]): string {
  const distinct = [...new Set(names)];
  const more = distinct.length - MOST_DIFFERENCES;
  return distinct.slice(0, MOST_DIFFERENCES).join(", ") + (more > 0 ? ` and ${more} more` : "");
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
  const written = [...stock.output.keys()].filter((name) => isOutput(settings, name));
  // A build whose output goes elsewhere may still leave a log or a manifest here, and those prove nothing.
  if (settings.out.length > 0 ? written.length === 0 : !written.some((name) => BUNDLE.test(name))) {
    const lack =
      settings.out.length > 0
        ? `no file in ${settings.out.join(" or ")}`
        : "no script, stylesheet or page in the project";
    throw new SwapError(`The build wrote ${lack}. Name the folder of its output with --out.`);
  }

  return async () => {
    const swapped = await coldBuild(settings, stock.earlierOutput, path.join(kept, "loadwright"));
    const { text, failure } = judge(settings, withUnchangedOutput(settings, stock, swapped), swapped);
    const builds = [...stock.attempts, swapped];
    const strays = straysOf(settings, builds);
    const suspects = suspectsAmong(strays, settings.folder, builds);
    const saved = builds.flatMap((build) => build.saved);
    const notes = [
      ...(saved.length > 0 ? [`Changed during a build, and left so: ${listed(saved)}`] : []),
      ...(suspects.length > 0 ? [`Changed during a build, and put back: ${listed(suspects)}`] : []),
    ];
    if (failure || strays.length > 0) return { failure, text: [text, ...notes, whereKept].join("\n") };
    remove(kept);
    return { text: [text, ...notes].join("\n") };
  };
}
