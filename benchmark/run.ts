// npm run bench -- [--only modules,sass] [--bundler rspack] [--rounds 5] [--write]
import fs from "node:fs";
import { parseArgs } from "node:util";
import { growth } from "./growth.ts";
import { measure, median, prepareScratch, scratch, writeProject, type Build, type Sample } from "./measure.ts";
import { formatReport, writeReport } from "./report.ts";
import { withEarlierRows, type Results, type Summary } from "./results.ts";
import type { Bundler, Side } from "./workload.ts";
import { workloads } from "./workloads.ts";

const { values: flags } = parseArgs({
  options: {
    only: { type: "string" },
    bundler: { type: "string" },
    rounds: { type: "string", default: "5" },
    write: { type: "boolean" },
  },
});
const all = { ...workloads, ...growth };
const bundlers = (["webpack", "rspack"] satisfies Bundler[]).filter((name) => name === (flags.bundler ?? name));
const wanted = flags.only?.split(",") ?? Object.keys(all);
if (!wanted.every((name) => name in all)) throw new Error(`--only takes: ${Object.keys(all).join(", ")}`);
if (bundlers.length === 0) throw new Error("--bundler takes webpack or rspack.");

/** Builds each side in turn, round after round. A ratio is the median of the rounds' ratios to the first side. */
async function compare(builds: readonly Build[], rounds: number): Promise<Summary[]> {
  const sides = builds.map((build) => ({ build, samples: [] as Sample[] }));
  for (const { build } of sides) if (build.workload.isWarm) await measure(build);
  for (let round = 0; round < rounds; round++) {
    for (const { build, samples } of round % 2 ? sides.toReversed() : sides) samples.push(await measure(build));
  }
  return sides.map(({ samples }) => ({
    ms: median(samples.map(({ ms }) => ms)),
    ratio: median(samples.map(({ ms }, round) => ms / sides[0]!.samples[round]!.ms)),
    peakMb: median(samples.map(({ peakMb }) => peakMb)),
    bundleKb: samples[0]!.bundleKb,
  }));
}

await prepareScratch();
const results: Results = { comparisons: [], growth: [] };
for (const name of wanted) {
  const workload = all[name]!;
  const dir = writeProject("project", workload.files(1));
  const largeDir = name in growth && writeProject("large", workload.files(10));
  for (const bundler of bundlers) {
    console.error(`${workload.title}, ${bundler}…`);
    const build: Build = { bundler, name, workload, dir, side: "ours" };
    const row = { name, title: workload.title, bundler };
    if (largeDir) {
      const [usual, large] = await compare([build, { ...build, dir: largeDir }], 1);
      results.growth.push({ ...row, usual: usual!, large: large! });
    } else {
      const sides: Side[] = ["published", "ours", ...(workload.beside ?? [])];
      // A rebuild's time is a median already.
      const rounds = Math.min(Number(flags.rounds), workload.edit ? 1 : Infinity);
      const summaries = await compare(
        sides.map((side) => ({ ...build, side })),
        rounds,
      );
      const [published, ours] = summaries as [Summary, Summary];
      const beside = (side: Side): Summary | undefined => summaries[sides.indexOf(side)];
      results.comparisons.push({
        ...row,
        rounds,
        published,
        ours,
        fast: beside("fast"),
        floor: beside("floor"),
        builtIn: beside("built-in"),
      });
    }
  }
  // A run that is cut short keeps what it has measured.
  if (flags.write) writeReport(withEarlierRows(results, Object.keys(all)));
}
fs.rmSync(scratch, { recursive: true, force: true });

console.log(formatReport(results));
