import { publishedPackages, type Package } from "../workspace.mjs";

/** The published loader that a package replaces, as "css-loader 5 to 7". */
function replaced({ manifest: { loadwright } }: Package): string {
  if (!loadwright) return "";
  const { replaces, majors } = loadwright;
  return `${replaces} ${[...new Set([majors[0], majors.at(-1)])].join(" to ")}`;
}

/** Every package, those that replace a published loader first. */
export function packageTable(): string {
  const packages = publishedPackages().toSorted((a, b) => Number(!replaced(a)) - Number(!replaced(b)));
  const rows = packages.map(
    (one) => `| [${one.name}](packages/${one.name}) | ${one.manifest.description} | ${replaced(one)} |`,
  );
  return ["| `@loadwright/…` | What it does | Replaces |", "| --- | --- | --- |", ...rows].join("\n");
}

export function majorsTable(): string {
  const rows = publishedPackages()
    .filter(replaced)
    .map((one) => `| ${replaced(one)} | [${one.manifest.name}](../packages/${one.name}) |`);
  return ["| If you have | Ours is |", "| --- | --- |", ...rows].join("\n");
}
