import type { Copy } from "./installed/copy.ts";
import { labelOf, standInFor } from "./plan/sources.ts";
import type { Verdict } from "./plan/verdicts.ts";

export function formatTable(rows: string[][]): string {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]!.length));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widthOf(column))).join("  "));
  return [...new Set(lines.map((line) => line.trimEnd()))].join("\n");
}

function rowOf({ copy, obstacle, stockVersion }: Verdict, isRenewed: (copy: Copy) => boolean): string[] {
  const { loader, needs, bundledBy } = copy;
  const isOurs = copy.isOurs && !(stockVersion && isRenewed(copy));
  const version = isOurs ? copy.version : (stockVersion ?? copy.version);
  const dependants = needs.map(({ dependant, name }) => (name === loader ? dependant : `${dependant} (as ${name})`));
  const outcome = obstacle
    ? `left alone: ${obstacle}`
    : isOurs
      ? "already ours"
      : labelOf(standInFor(loader, version!));
  return [loader, version ?? "unknown", [...new Set(dependants)].join(", ") || bundledBy!, outcome];
}

/** `isRenewed` says which copies of ours this run writes or installs anew. */
export function tableOfVerdicts(verdicts: Verdict[], lastHeading: string, isRenewed: (copy: Copy) => boolean): string {
  const rows = verdicts
    .map((verdict) => rowOf(verdict, isRenewed))
    .sort((a, b) => a.join(" ").localeCompare(b.join(" "), "en", { numeric: true }));
  return formatTable([["Loader", "Version", "Needed by", lastHeading], ...rows]);
}
