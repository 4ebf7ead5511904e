import type { Comparison } from "./results.ts";

const [LEFT, SCALE, TOP, ROW, BAR] = [260, 400, 64, 44, 15];
const FAST = " (fast)";
const COLORS = { webpack: "#2f6fde", rspack: "#e07b1a" };

/** An SVG with two bars per workload, and two more for its fast mode. The published loaders' time is the line at 1. */
export function drawChart(comparisons: readonly Comparison[]): string {
  const rows = comparisons.flatMap(({ title, bundler, ours, fast }) => [
    { title, bundler, ours },
    ...(fast ? [{ title, bundler, ours: fast, isFast: true }] : []),
  ]);
  const keyOf = (row: { title: string; isFast?: boolean }): string => `${row.title}${row.isFast ? FAST : ""}`;
  const titles = [...new Set(rows.map(keyOf))];
  const bottom = TOP + titles.length * ROW;
  const text = (x: number, y: number, content: string, more = ""): string =>
    `<text x="${x}" y="${y}"${more}>${content}</text>`;
  const bars = rows.map((row) => {
    const { bundler, ours } = row;
    const y = TOP + titles.indexOf(keyOf(row)) * ROW + (bundler === "webpack" ? 0 : BAR + 2);
    const width = Math.round(ours.ratio * SCALE);
    const bar = `<rect x="${LEFT}" y="${y}" width="${width}" height="${BAR}" rx="2" fill="${COLORS[bundler]}"/>`;
    return bar + text(LEFT + width + 6, y + 12, ours.ratio.toFixed(2));
  });
  const legend = Object.entries(COLORS).map(([name, color], index) => {
    const x = LEFT + index * 100;
    return `<rect x="${x}" y="39" width="12" height="12" rx="2" fill="${color}"/>${text(x + 18, 50, name === "rspack" ? "Rspack" : name)}`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 760 ${bottom + 8}" font-family="system-ui, sans-serif" font-size="13" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      16,
      24,
      "Build time as a share of the published loaders' (shorter is faster)",
      ' font-weight="600" font-size="15"',
    ),
    ...legend,
    `<path d="M${LEFT + SCALE} ${TOP - 8}V${bottom}" stroke="#888" stroke-dasharray="4 3"/>`,
    text(LEFT + SCALE, 50, "published", ' text-anchor="middle"'),
    ...titles.map((title, index) =>
      text(
        LEFT - 10,
        TOP + index * ROW + 21,
        title.endsWith(FAST) ? "the same in fast mode" : title,
        ' text-anchor="end"',
      ),
    ),
    ...bars,
    "</svg>\n",
  ].join("\n");
}
