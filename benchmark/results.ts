import fs from "node:fs";
import type { Bundler } from "./workload.ts";

export interface Summary {
  ms: number;
  /** To the first side's time. */
  ratio: number;
  peakMb: number;
  bundleKb: number;
}

interface Row {
  name: string;
  title: string;
  bundler: Bundler;
}

export interface Comparison extends Row {
  rounds: number;
  published: Summary;
  ours: Summary;
  fast?: Summary;
  floor?: Summary;
  builtIn?: Summary;
}

export interface Results {
  comparisons: Comparison[];
  growth: (Row & { usual: Summary; large: Summary })[];
}

const STORE = new URL("node_modules/.results.json", import.meta.url);

/** Adds the rows that this checkout wrote earlier, so that the figures can be measured a few workloads at a time. */
export function withEarlierRows(results: Results, order: readonly string[]): Results {
  const earlier = fs.existsSync(STORE) ? (JSON.parse(fs.readFileSync(STORE, "utf8")) as Results) : results;
  function merge<Kind extends Row>(...lists: Kind[][]): Kind[] {
    const latest = new Map(lists.flat().map((row) => [`${row.name} ${row.bundler}`, row]));
    return order.flatMap((name) => ["webpack", "rspack"].flatMap((bundler) => latest.get(`${name} ${bundler}`) ?? []));
  }
  const merged = {
    comparisons: merge(earlier.comparisons, results.comparisons),
    growth: merge(earlier.growth, results.growth),
  };
  fs.writeFileSync(STORE, JSON.stringify(merged));
  return merged;
}
