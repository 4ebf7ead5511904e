// One build in a process of its own. Prints its errors, its peak memory and, for a rebuild workload, the rebuild time.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type webpack from "webpack";
import { growth } from "./growth.ts";
import type { BuildReport, Bundler, ExtractPlugin, Side } from "./workload.ts";
import { workloads } from "./workloads.ts";

const [bundler, name, side, dir, output] = process.argv.slice(2) as [Bundler, string, Side, string, string];
const workload = (workloads[name] ?? growth[name])!;
const require = createRequire(import.meta.url);
/** webpack's types stand for both bundlers. */
const create = require(bundler === "rspack" ? "@rspack/core" : "webpack") as typeof webpack & {
  rspack?: typeof webpack;
  CssExtractRspackPlugin?: ExtractPlugin;
};
const loadExtractPlugin = (): ExtractPlugin =>
  create.CssExtractRspackPlugin ?? (require("mini-css-extract-plugin") as ExtractPlugin);

const compiler = (create.rspack ?? create)({
  mode: "development",
  devtool: false,
  cache: workload.edit !== undefined,
  context: dir,
  entry: "./index.js",
  output: { path: output },
  performance: false,
  ...(side === "built-in" && { experiments: { css: true } }),
  ...workload.config({ side, bundler, dir, loadExtractPlugin }),
});

/** On Linux, `maxRSS` starts at the size of the process that started this one. */
function peakKb(): number {
  const status = process.platform === "linux" ? fs.readFileSync("/proc/self/status", "utf8") : "";
  return Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

function finish(error: Error | null, stats?: webpack.Stats, rebuildMs?: number): void {
  const errors = error ? [error.message] : stats!.compilation.errors.map(({ message }) => message.slice(0, 1000));
  compiler.close(() =>
    console.log(JSON.stringify({ errors, rebuildMs, peakMb: peakKb() / 1024 } satisfies BuildReport)),
  );
}

/** Times each rebuild from its start, so that the watcher's delay is left out. */
function timeRebuilds(file: string): void {
  const original = fs.readFileSync(file, "utf8");
  const times: number[] = [];
  let started = 0;
  let timer: NodeJS.Timeout | undefined;
  compiler.hooks.watchRun.tap("benchmark", () => void (started = performance.now()));
  const watching = compiler.watch({ aggregateTimeout: 20 }, (error, stats) => {
    if (compiler.modifiedFiles?.has(file)) times.push(performance.now() - started);
    clearTimeout(timer);
    if (!error && times.length < 5) {
      timer = setTimeout(() => fs.writeFileSync(file, `${original}.edited { top: ${times.length}px }`), 300);
      return;
    }
    watching!.close(() => {
      const past = new Date(Date.now() - 60_000);
      fs.writeFileSync(file, original);
      fs.utimesSync(file, past, past);
      finish(error, stats, times.sort((a, b) => a - b)[2]);
    });
  });
}

if (workload.edit) timeRebuilds(path.join(dir, workload.edit));
else compiler.run(finish);
