import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import { drawChart } from "./chart.ts";
import type { Comparison, Results, Summary } from "./results.ts";

const [START, END] = ["<!-- figures -->", "<!-- /figures -->"];
const require = createRequire(import.meta.url);

const share = (side: Summary | undefined): string => side?.ratio.toFixed(2) ?? "";
const time = ({ ms }: Summary): string => (ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`);
const whole = (value: number): string => Math.round(value).toLocaleString("en");

function table(heading: string, columns: string[], rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;
  return [`### ${heading}\n\n${[columns, columns.map(() => "---"), ...rows].map(line).join("\n")}`];
}

export function formatReport({ comparisons, growth }: Results): string {
  const versions = ["webpack", "@rspack/core"].map(
    (name) => `${name} ${(require(`${name}/package.json`) as { version: string }).version}`,
  );
  const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model.trim()}, ${whole(os.totalmem() / 2 ** 30)} GB, ${os.type()}`;
  const both = (row: Comparison, key: "peakMb" | "bundleKb"): string =>
    `${whole(row.published[key])} → ${whole(row.ours[key])} (${(row.ours[key] / row.published[key]).toFixed(2)})`;
  return [
    `Measured on ${machine}, with Node ${process.versions.node}, ${versions.join(" and ")}.`,
    ...table(
      "Time, as a share of the published loaders'",
      ["Workload", "Bundler", "Published", "Ours", "Share", "Fast mode", "Floor", "Built-in CSS", "Rounds"],
      comparisons.map((row) => [
        row.title,
        row.bundler,
        time(row.published),
        time(row.ours),
        `**${share(row.ours)}**`,
        row.fast ? `**${share(row.fast)}**` : "",
        share(row.floor),
        share(row.builtIn),
        String(row.rounds),
      ]),
    ),
    ...table(
      "Memory and size, published → ours",
      ["Workload", "Bundler", "Peak memory, MB", "In fast mode", "JavaScript and CSS, KB"],
      comparisons.map((row) => [
        row.title,
        row.bundler,
        both(row, "peakMb"),
        row.fast ? whole(row.fast.peakMb) : "",
        both(row, "bundleKb"),
      ]),
    ),
    ...table(
      "Ten times the input",
      ["Usual input", "Bundler", "Time", "Factor", "Peak memory, MB"],
      growth.map(({ title, bundler, usual, large }) => [
        title,
        bundler,
        `${time(usual)} → ${time(large)}`,
        large.ratio.toFixed(1),
        `${whole(usual.peakMb)} → ${whole(large.peakMb)}`,
      ]),
    ),
  ].join("\n\n");
}

export function writeReport(results: Results): void {
  const page = new URL("../docs/performance.md", import.meta.url);
  const text = fs.readFileSync(page, "utf8");
  fs.writeFileSync(
    page,
    `${text.slice(0, text.indexOf(START))}${START}\n${formatReport(results)}\n${text.slice(text.indexOf(END))}`,
  );
  fs.writeFileSync(new URL("performance.svg", page), drawChart(results.comparisons));
}
