import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Check, Suite } from "../check.ts";
import { run, scriptCommand } from "../command.ts";
import { assertSame, assertSound } from "./compare.ts";
import type { Framework } from "./frameworks.ts";
import { observersOf, type Observation } from "./observe.ts";

const FIXTURES = fileURLToPath(new URL("../fixtures", import.meta.url));
const FONT = fileURLToPath(import.meta.resolve("@fontsource-variable/inter/files/inter-latin-wght-normal.woff2"));

async function install(app: string, { name }: Framework): Promise<void> {
  const has = (file: string): boolean => fs.existsSync(path.join(app, file));
  if (has(".loadwright")) fs.rmSync(app, { recursive: true });
  fs.cpSync(path.join(FIXTURES, name), app, { recursive: true });
  fs.cpSync(path.join(FIXTURES, "showcase"), path.join(app, "src/showcase"), { recursive: true });
  fs.copyFileSync(FONT, path.join(app, "src/showcase/inter.woff2"));
  if (!has("node_modules/.package-lock.json")) await run(app, ["npm", "ci", "--ignore-scripts"]);
}

/** A folder that an earlier run has kept has these already. */
async function stockObservations(dir: string, app: string, framework: Framework): Promise<Record<string, Observation>> {
  const file = path.join(dir, "stock.json");
  if (fs.existsSync(file)) return JSON.parse(fs.readFileSync(file, "utf8")) as Record<string, Observation>;
  await install(app, framework);
  const observations: Record<string, Observation> = {};
  for (const [title, observe] of observersOf(framework)) assertSound((observations[title] = await observe(app)));
  fs.writeFileSync(file, JSON.stringify(observations));
  return observations;
}

async function swap(app: string, { swaps }: Framework): Promise<void> {
  const report = await run(app, scriptCommand("scripts/swap.ts", app, "--verify", "--", "--ignore-scripts"));
  assert.match(report, /^The builds are the same\.$/m);
  const installed = JSON.parse(await run(app, ["npm", "query", "[name^=@loadwright/]", "--loglevel=silent"])) as {
    loadwright: { replaces: string; major: number };
  }[];
  const standIns = new Set(installed.map(({ loadwright }) => `${loadwright.replaces}@${loadwright.major}`));
  assert.deepEqual([...standIns].sort(), swaps);
  // This fails where package.json and the lock file are out of step.
  await run(app, ["npm", "ci", "--dry-run", "--ignore-scripts"]);
}

/** Of the files that babel-loader compiled, by the reports in a build's output. */
function shareOfSwc(output: string): number {
  const count = (row: RegExp): number => [...output.matchAll(row)].reduce((sum, [, files]) => sum + Number(files), 0);
  return count(/^ +by (?:Babel, then )?SWC +(\d+)/gm) / count(/^ +by (?:Babel|SWC|Babel, then SWC) +(\d+)/gm);
}

function fastChecks(app: string, framework: Framework, stock: Record<string, Observation>): Check[] {
  const turnOn = async (): Promise<void> => {
    const report = await run(app, scriptCommand("scripts/swap.ts", app, "--fast", "--", "--ignore-scripts"));
    assert.match(report, /@swc\/core .* compiles for babel-loader[^]*sass-embedded .* compiles for sass-loader/);
  };
  const checks = observersOf(framework).map(([title, observe]) => ({
    title: `${title} in fast mode`,
    async run() {
      const fast = await observe(app, { LOADWRIGHT_REPORT: "1" });
      fs.writeFileSync(path.join(app, `../${title} in fast mode.log`), fast.output);
      assertSame(stock[title]!, fast);
      assert.ok(shareOfSwc(fast.output) >= 0.9, fast.output);
      assert.match(fast.output, /^ +by sass-embedded/m);
    },
  }));
  return [{ title: "swap --fast", run: turnOn }, ...checks];
}

export function suiteOfFramework(framework: Framework): Suite {
  return {
    name: framework.name,
    async prepare(dir) {
      const app = path.join(dir, "app");
      const stock = await stockObservations(dir, app, framework);
      await swap(app, framework);
      const checks = observersOf(framework).map(([title, observe]) => ({
        title,
        async run() {
          const swapped = await observe(app);
          fs.writeFileSync(path.join(dir, `${title}.log`), swapped.output);
          assertSame(stock[title]!, swapped);
        },
      }));
      return [...checks, ...(framework.component ? fastChecks(app, framework, stock) : [])];
    },
  };
}
