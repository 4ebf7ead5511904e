import { once } from "node:events";
import { createQueue, findPeer, perProcess, type LoaderContext } from "@loadwright/loader-kit";
import type { Syntax } from "sass";
import type { Found } from "../imports/import-answers.ts";
import type { SassOptions } from "../options.ts";
import { entryFile } from "../settings/entry-file.ts";

/** All that a worker needs to compile an entry. */
export interface RecursionTrial {
  sassFile: string;
  entry: string;
  text: string;
  syntax: Syntax | undefined;
  loadPaths: string[] | undefined;
  /** The files that the bundler resolved, by the keys of their requests. */
  resolved: Map<string, Found>;
}

/** Room for about 10,000 calls of a Sass function. */
const STACK_MB = 32;

/** Each worker loads Sass for itself, and the cause may lie in a partial that many entries use. */
const workers = perProcess(() => createQueue());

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

/** Whether an entry that overflowed the stack does so in a far larger one too. */
export async function isEndless(
  loader: LoaderContext,
  text: string,
  { syntax, loadPaths }: SassOptions,
  resolved: Map<string, Found>,
): Promise<boolean> {
  const sassFile = findPeer(loader, "sass");
  if (!sassFile) return false;
  const trial: RecursionTrial = { sassFile, entry: entryFile(loader), text, syntax, loadPaths, resolved };
  // A worker that dies has run out of memory.
  return workers()(() => overflowsInWorker(trial).catch(() => true));
}
