// Turns the recorded runs of a build into the chains that the page shows.
import fs from "node:fs";
import path from "node:path";
import { readJson } from "../../scripts/workspace.mjs";
import type { Chain, Step } from "../app/api.ts";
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

/** A loader that answers in its pitch phase has the rest of its chain run as another module. This joins the two. */
function joined(run: Run, runs: Runs): { source: Run["source"]; steps: RecordedStep[] } {
  const steps = run.steps.filter(({ content }) => content !== undefined).toReversed();
  const rest = runs.get(steps[0]?.remainingRequest);
  if (!rest) return { source: run.source, steps };
  const earlier = joined(rest, runs);
  return { source: earlier.source, steps: [...earlier.steps, ...steps] };
}

/** The example's own files come first, and among those the longest chains. Steps are in the order that they ran. */
export function chainsOf(runs: Runs, exampleDir: string): Chain[] {
  const inner = new Set([...runs.values()].flatMap(({ steps }) => steps.map((step) => step.remainingRequest)));
  const chains: Chain[] = [];
  for (const [request, run] of runs) {
    if (inner.has(request)) continue;
    const { source, steps } = joined(run, runs);
    if (source === undefined || steps.length === 0) continue;
    const chain: Chain = {
      file: displayName(run.file, exampleDir) + run.query,
      source: previewOf(source, run.file),
      steps: steps.map(({ path: loader, content = "", hasMap, meta, emitted, remainingRequest }): Step => ({
        loader: loaderName(loader, exampleDir),
        output: previewOf(content, run.file),
        pitched: remainingRequest !== undefined,
        hasMap,
        meta,
        emitted: [...new Set(emitted)],
      })) as Chain["steps"],
    };
    if (!chain.steps.every(({ loader }) => loader === "html-webpack-plugin")) chains.push(chain);
  }
  const isOwn = ({ file }: Chain): number => Number(file.startsWith("src/"));
  return chains.sort((a, b) => isOwn(b) - isOwn(a) || b.steps.length - a.steps.length || a.file.localeCompare(b.file));
}
