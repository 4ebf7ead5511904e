import type { Account } from "./clock.ts";

export interface LoaderRecord extends Account {
  files: Set<string>;
  /** For each engine, the files that it took for each reason. The empty reason is none. */
  engines: Map<string, Map<string, Set<string>>>;
}

export interface BuildTimes {
  total: number;
  /** From our loaders' last answer to the end of the build. */
  afterLastFile: number;
  minifying: number;
}

type Row = [name: string, files: string, time: string, share: string];

const MOST_REASONS = 5;
const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(2)} s`;

function engineRows({ engines }: LoaderRecord): Row[] {
  return [...engines].flatMap(([engine, byReason]): Row[] => {
    const count = [...byReason.values()].reduce((sum, files) => sum + files.size, 0);
    const reasons = [...byReason].filter(([reason]) => reason).toSorted(([, a], [, b]) => b.size - a.size);
    const rest = reasons.slice(MOST_REASONS).reduce((sum, [, files]) => sum + files.size, 0);
    const lines = reasons.slice(0, MOST_REASONS).map(([reason, files]): [string, number] => [reason, files.size]);
    if (rest > 0) lines.push(["other reasons", rest]);
    return [
      [`  by ${engine}`, String(count), "", ""],
      ...lines.map(([reason, files]): Row => [`    ${reason}`, String(files), "", ""]),
    ];
  });
}

/** The table of `LOADWRIGHT_REPORT=1`. A worker knows no build times. */
export function formatReport(title: string, loaders: Map<string, LoaderRecord>, times?: BuildTimes): string {
  const timed = (name: string, files: string, milliseconds: number): Row => [
    name,
    files,
    seconds(milliseconds),
    times ? `${Math.round((100 * milliseconds) / Math.max(times.total, 1))}%` : "",
  ];
  const records = [...loaders].toSorted(([, a], [, b]) => b.milliseconds - a.milliseconds);
  const rows: Row[] = [[title, "Files", "Time", times ? "Share" : ""]];
  for (const [name, record] of records) {
    rows.push(timed(name, String(record.files.size), record.milliseconds), ...engineRows(record));
  }
  if (times) {
    const outside = Math.max(times.total - records.reduce((sum, [, record]) => sum + record.milliseconds, 0), 0);
    const after = Math.min(times.afterLastFile, outside);
    const minifying = Math.min(times.minifying, after);
    rows.push(
      timed("Outside our loaders", "", outside),
      timed("  the bundler, plugins and other loaders", "", outside - after),
      ...(minifying >= 5
        ? [timed("  minifying", "", minifying), timed("  optimizing and writing", "", after - minifying)]
        : [timed("  optimizing, minifying and writing", "", after)]),
      timed("Whole build", "", times.total),
    );
  }
  const width = Math.max(...rows.map(([name]) => name.length));
  const lines = rows.map(([name, files, time, share]) =>
    `${name.padEnd(width)}${files.padStart(8)}${time.padStart(10)}${share.padStart(7)}`.trimEnd(),
  );
  return `\n${lines.join("\n")}\n\n`;
}
