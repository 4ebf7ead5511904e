// With LOADWRIGHT_REPORT=1, all our loaders keep one record of a build, which is printed when the build ends.
import fs from "node:fs";
import { acrossPackages, perProcess } from "../host/lifetimes.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { whenBuildEnds, whileMinifying } from "../host/build-phases.ts";
import { rootCompiler } from "../host/private-fields.ts";
import { Clock } from "./clock.ts";
import { formatReport, type LoaderRecord } from "./report-table.ts";

/** A worker is not told when a build ends, so it prints once it has had no file for this long. */
const WORKER_IDLE_MS = 250;

interface Report {
  loaders: Map<string, LoaderRecord>;
  lastAnswer: number;
  minifying: number;
  openCalls: number;
  builds: WeakSet<object>;
  idleTimer?: ReturnType<typeof setTimeout>;
}

const shared = acrossPackages("loadwright.report.1", () => ({
  clock: new Clock(),
  reports: new WeakMap<object, Report>(),
}));

const ownName = perProcess(() => {
  // This code is inlined into a file directly inside the package's dist folder.
  const manifest = fs.readFileSync(new URL("../package.json", import.meta.url), "utf8");
  return (JSON.parse(manifest) as { name: string }).name.split("/").at(-1)!;
});

// Reading `process.env` is slow, and this is asked for every file.
const isReporting = perProcess(() => !["", "0", "false"].includes(process.env.LOADWRIGHT_REPORT ?? ""));

function printFromWorker(report: Report): void {
  if (report.loaders.size === 0 || report.openCalls > 0) return;
  process.stderr.write(formatReport("Loadwright report (a worker)", report.loaders));
  report.loaders = new Map();
}

function startReport(loader: LoaderContext): Report {
  const report: Report = { loaders: new Map(), lastAnswer: 0, minifying: 0, openCalls: 0, builds: new WeakSet() };
  const isTold = whenBuildEnds(loader, ({ name, startTime }) => {
    const now = Date.now();
    const { loaders, lastAnswer, minifying } = report;
    const times = { total: now - startTime, afterLastFile: now - Math.max(lastAnswer, startTime), minifying };
    process.stderr.write(formatReport(`Loadwright report${name ? ` (${name})` : ""}`, loaders, times));
    Object.assign(report, { loaders: new Map(), minifying: 0 });
  });
  if (!isTold) {
    report.idleTimer = setTimeout(() => printFromWorker(report), WORKER_IDLE_MS).unref();
    process.on("exit", () => printFromWorker(report));
  }
  return report;
}

function recordOf(loader: LoaderContext): { report: Report; record: LoaderRecord } {
  const { reports } = shared();
  const owner = rootCompiler(loader) ?? process;
  if (!reports.has(owner)) reports.set(owner, startReport(loader));
  const report = reports.get(owner)!;
  const { loaders } = report;
  if (!loaders.has(ownName())) loaders.set(ownName(), { milliseconds: 0, files: new Set(), engines: new Map() });
  return { report, record: loaders.get(ownName())! };
}

/** Runs a loader's work on one file, and counts the file and the time if a report was asked for. */
export function measured<Result>(loader: LoaderContext, work: () => Result): Result {
  if (!isReporting()) return work();
  const { clock } = shared();
  const { report, record } = recordOf(loader);
  whileMinifying(loader, report.builds, (milliseconds) => (report.minifying += milliseconds));
  record.files.add(loader.resource);
  report.openCalls++;
  const call = clock.open(record);
  const close = (): void => {
    clock.close(call);
    report.openCalls--;
    report.lastAnswer = Date.now();
    report.idleTimer?.refresh();
  };
  let result: Result | undefined;
  try {
    return (result = clock.run(call, work));
  } finally {
    if (result instanceof Promise) result.then(close, close);
    else close();
  }
}

/** Notes for the report which compiler took this file, and why, if it is not the fast one: `the plugin "macros"`. */
export function reportEngine(loader: LoaderContext, engine: string, reason = ""): void {
  if (!isReporting()) return;
  const { engines } = recordOf(loader).record;
  if (!engines.has(engine)) engines.set(engine, new Map());
  const byReason = engines.get(engine)!;
  byReason.set(reason, (byReason.get(reason) ?? new Set<string>()).add(loader.resource));
}
