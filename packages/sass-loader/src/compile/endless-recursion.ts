import { once } from "node:events";
import { findModule, oncePerBuild, type LoaderContext } from "@loadwright/loader-kit";
import type { ImporterResult, Syntax } from "sass";
import type { SassOptions } from "../options.ts";

/** What the bundler's importer gave Sass, in order. */
export interface Loads {
  urls: (string | undefined)[];
  sheets: ImporterResult[];
}

export interface RecursionTrial extends Loads {
  sassFile: string;
  text: string;
  url: string;
  syntax: Syntax | undefined;
  loadPaths: string[] | undefined;
}

/** Room for about 10,000 calls of a Sass function. */
const STACK_MB = 32;

/** A worker is slow to start, and the cause is likely to lie in a partial that many entries use. */
const verdictOfBuild = oncePerBuild((): { isEndless?: Promise<boolean> } => ({}));

async function overflowsInWorker(workerData: RecursionTrial): Promise<boolean> {
  const { Worker } = await import("node:worker_threads");
  // This code is bundled into a file beside the worker's.
  const file = new URL("recursion-worker.js", import.meta.url);
  const [overflows] = await once(
    new Worker(file, { workerData, resourceLimits: { stackSizeMb: STACK_MB } }),
    "message",
  );
  return overflows === true;
}

/** Whether a compilation that overflowed the stack does so in a far larger one too. */
export function isEndless(loader: LoaderContext, text: string, options: SassOptions, loads: Loads): Promise<boolean> {
  const sassFile = findModule("sass", [loader.rootContext]);
  if (!sassFile) return Promise.resolve(false);
  const { url, syntax, loadPaths } = options;
  const trial: RecursionTrial = { ...loads, sassFile, text, url: String(url), syntax, loadPaths };
  // A worker that dies has run out of memory.
  return (verdictOfBuild(loader, "").isEndless ??= overflowsInWorker(trial).catch(() => true));
}
