// Turns the recorded runs of a build into the chains that the page shows.
import fs from "node:fs";
import path from "node:path";
import { readJson } from "../../scripts/workspace.mjs";
import type { Chain, Step } from "../app/api.ts";
import { plainText } from "./messages.ts";
import { previewOf } from "./preview.ts";
import type { RecordedStep, Run } from "./record-chains.ts";

type Runs = ReadonlyMap<string | undefined, Run>;

const toPosix = (file: string): string => file.replaceAll(path.sep, "/");

function packageNameOf(file: string): string {
  for (let dir = path.dirname(file); dir !== path.dirname(dir); dir = path.dirname(dir)) {
    const manifest = path.join(dir, "package.json");
    const name = fs.existsSync(manifest) && readJson(manifest).name;
    if (name) return name;
  }
  return file;
}

/** A file of the example by its relative path, and one of a package as it is imported. */
function displayName(file: string, exampleDir: string): string {
  const name = toPosix(path.relative(exampleDir, file));
  return name.split("node_modules/").at(-1)!;
}

function loaderName(file: string, exampleDir: string): string {
  const relative = toPosix(path.relative(exampleDir, file));
  if (!relative.startsWith("../") && !relative.startsWith("node_modules/")) return relative;
  return path.basename(file) === "cssExtractLoader.js" ? "CssExtractRspackPlugin" : packageNameOf(file);
}

const hasFailed = ({ error, content }: RecordedStep): boolean => error !== undefined && content === undefined;

/** A loader that answers in its pitch phase has the rest of its chain run as another module. This joins the two. */
function joined(run: Run, runs: Runs): { source: Run["source"]; steps: RecordedStep[] } {
  const inOrder = run.steps.toReversed();
  // The loaders before the first that answered were skipped. Those after one that failed stay, as steps that did not run.
  const first = inOrder.findIndex(({ content, error }) => content !== undefined || error !== undefined);
  const steps = first < 0 ? [] : inOrder.slice(first);
  const rest = runs.get(steps[0]?.remainingRequest);
  if (!rest) return { source: run.source, steps };
  const earlier = joined(rest, runs);
  // After a failure, the pitching loader only repeats the error, or refers to a module that is not there.
  const later = earlier.steps.some(hasFailed)
    ? steps.map((step) => ({ path: step.path, emitted: [], hasMap: false, meta: [] }))
    : steps;
  return { source: earlier.source, steps: [...earlier.steps, ...later] };
}

/** A loader that fails in its pitch phase does so before the bundler has read the file. */
function sourceOfFailed({ file }: Run, steps: RecordedStep[]): Buffer | undefined {
  return steps.some(hasFailed) && fs.existsSync(file) ? fs.readFileSync(file) : undefined;
}

/** The example's own files come first, and among those the longest chains. Steps are in the order that they ran. */
export function chainsOf(runs: Runs, exampleDir: string, failedModules: string[]): Chain[] {
  const inner = new Set([...runs.values()].flatMap(({ steps }) => steps.map((step) => step.remainingRequest)));
  const chains: Chain[] = [];
  for (const [request, run] of runs) {
    if (inner.has(request)) continue;
    const { steps, source = sourceOfFailed(run, steps) } = joined(run, runs);
    if (source === undefined || steps.length === 0) continue;
    const requests = [request, ...steps.flatMap(({ remainingRequest }) => remainingRequest ?? [])];
    const hasError = failedModules.some((identifier) => requests.some((one) => one && identifier.endsWith(one)));
    const chain: Chain = {
      file: displayName(run.file, exampleDir) + run.query,
      source: previewOf(source, run.file),
      steps: steps.map(({ path: loader, content, error, hasMap, meta, emitted, remainingRequest }): Step => ({
        loader: loaderName(loader, exampleDir),
        output: content === undefined ? undefined : previewOf(content, run.file),
        error: error === undefined ? undefined : plainText(error, exampleDir).trim(),
        pitched: remainingRequest !== undefined,
        hasMap,
        meta,
        emitted: [...new Set(emitted)],
      })) as Chain["steps"],
      rejected: hasError && steps.every(({ error }) => error === undefined),
    };
    if (!chain.steps.every(({ loader }) => loader === "html-webpack-plugin")) chains.push(chain);
  }
  const isOwn = ({ file }: Chain): number => Number(file.startsWith("src/"));
  return chains.sort((a, b) => isOwn(b) - isOwn(a) || b.steps.length - a.steps.length || a.file.localeCompare(b.file));
}
