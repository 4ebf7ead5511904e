// One build in a process of its own. Prints its errors, its peak memory and, for a rebuild workload, the rebuild time.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { growth } from "./growth.mjs";
import { workloads } from "./workloads.mjs";

const [bundler, name, side, dir, output] = process.argv.slice(2);
const workload = workloads[name] ?? growth[name];
const require = createRequire(import.meta.url);
const create = bundler === "rspack" ? require("@rspack/core").rspack : require("webpack");
const loadExtractPlugin = () => create.CssExtractRspackPlugin ?? require("mini-css-extract-plugin");

const compiler = create({
  mode: "development",
  devtool: false,
  cache: workload.edit !== undefined,
  context: dir,
  entry: "./index.js",
  output: { path: output },
  performance: false,
  ...(side === "built-in" && { experiments: { css: true } }),
  ...workload.config(side, loadExtractPlugin),
});

function finish(error, stats, rebuildMs) {
  const errors = error ? [error.message] : stats.compilation.errors.map(({ message }) => message.slice(0, 1000));
  compiler.close(() =>
    console.log(JSON.stringify({ errors, rebuildMs, peakMb: process.resourceUsage().maxRSS / 1024 })),
  );
}

/** Times each rebuild from its start, so that the watcher's delay is left out. */
function timeRebuilds(file) {
  const original = fs.readFileSync(file, "utf8");
  const times = [];
  let started;
  let timer;
  compiler.hooks.watchRun.tap("benchmark", () => void (started = performance.now()));
  const watching = compiler.watch({ aggregateTimeout: 20 }, (error, stats) => {
    if (compiler.modifiedFiles?.has(file)) times.push(performance.now() - started);
    clearTimeout(timer);
    if (!error && times.length < 5) {
      timer = setTimeout(() => fs.writeFileSync(file, `${original}.probe { top: ${times.length}px }`), 300);
      return;
    }
    watching.close(() => {
      const past = new Date(Date.now() - 60_000);
      fs.writeFileSync(file, original);
      fs.utimesSync(file, past, past);
      finish(error, stats, times.sort((a, b) => a - b)[2]);
    });
  });
}

if (workload.edit) timeRebuilds(path.join(dir, workload.edit));
else compiler.run(finish);
