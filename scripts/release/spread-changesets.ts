// Changesets does not bump a package for a dev dependency, but loader-kit's code ships inside its dependents.
// This adds them, as patches, to each changeset that names loader-kit.
//   tsx scripts/release/spread-changesets.ts [--check]
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import readChangesets from "@changesets/read";
import { KIT, publishedPackages, root } from "../workspace.mjs";

const { values } = parseArgs({ options: { check: { type: "boolean" } } });
const inliners = publishedPackages()
  .filter(({ manifest }) => manifest.devDependencies?.[KIT])
  .map(({ manifest }) => manifest.name);

for (const { id, releases, summary } of await readChangesets(root)) {
  const bumps = new Map(releases.filter(({ type }) => type !== "none").map(({ name, type }) => [name, type]));
  const missing = bumps.has(KIT) ? inliners.filter((name) => !bumps.has(name)) : [];
  if (missing.length === 0) continue;
  const file = `.changeset/${id}.md`;
  if (values.check) {
    console.error(
      `${file} names loader-kit but not all that inline it. Run: npx tsx scripts/release/spread-changesets.ts`,
    );
    process.exitCode = 1;
    continue;
  }
  for (const name of missing) bumps.set(name, "patch");
  const lines = [...bumps].map(([name, type]) => `"${name}": ${type}\n`);
  fs.writeFileSync(path.join(root, file), `---\n${lines.join("")}---\n\n${summary}\n`);
}
