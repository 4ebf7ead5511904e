// npm run bench -- [--only modules,sass] [--bundler rspack] [--rounds 5] [--write]
import fs from "node:fs";
import { parseArgs } from "node:util";
import { growth } from "./growth.mjs";
import { measure, median, scratch, writeProject } from "./measure.mjs";
import { formatReport, writeReport } from "./report.mjs";
import { workloads } from "./workloads.mjs";

const { values: flags } = parseArgs({
  options: {
    only: { type: "string" },
    bundler: { type: "string" },
    rounds: { type: "string", default: "5" },
    write: { type: "boolean" },
  },
});
const rounds = Number(flags.rounds);
const bundlers = flags.bundler ? [flags.bundler] : ["webpack", "rspack"];
const known = [...Object.keys(workloads), ...Object.keys(growth)];
const wanted = flags.only?.split(",") ?? known;
if (!wanted.every((name) => known.includes(name))) throw new Error(`--only takes: ${known.join(", ")}`);
if (flags.write && (flags.only || flags.bundler || rounds < 5))
  throw new Error("--write takes a whole run of at least five rounds.");

/** Builds each side in turn, round after round. A ratio is the median of the rounds' ratios to the first side. */
async function compare(sides, count) {
  const samples = Object.fromEntries(Object.keys(sides).map((side) => [side, []]));
  const order = Object.keys(sides);
  for (let round = 0; round < count; round++) {
    for (const side of round % 2 ? order.toReversed() : order) samples[side].push(await measure(sides[side]));
  }
  const summary = (own) => ({
    ms: median(own.map(({ ms }) => ms)),
    ratio: median(own.map(({ ms }, round) => ms / samples[order[0]][round].ms)),
    peakMb: median(own.map(({ peakMb }) => peakMb)),
    bundleKb: own[0].bundleKb,
  });
  return Object.fromEntries(order.map((side) => [side, summary(samples[side])]));
}

const results = { rounds, comparisons: [], growth: [] };
for (const name of wanted) {
  const workload = workloads[name] ?? growth[name];
  const dir = writeProject("project", workload.files(1));
  const largeDir = name in growth && writeProject("large", workload.files(10));
  for (const bundler of bundlers) {
    console.error(`${workload.title}, ${bundler}…`);
    const build = { bundler, name, workload, dir, side: "ours" };
    const row = { title: workload.title, bundler, target: workload.targets?.[bundler === "webpack" ? 0 : 1] };
    if (largeDir) {
      results.growth.push({
        ...row,
        ...(await compare({ usual: build, large: { ...build, dir: largeDir } }, 1)),
      });
    } else {
      const sides = ["published", "ours", ...(workload.beside ?? [])].map((side) => [side, { ...build, side }]);
      results.comparisons.push({ ...row, ...(await compare(Object.fromEntries(sides), rounds)) });
    }
  }
  // A run that is cut short keeps what it has measured.
  if (flags.write) writeReport(results);
}
fs.rmSync(scratch, { recursive: true, force: true });

console.log(formatReport(results));
