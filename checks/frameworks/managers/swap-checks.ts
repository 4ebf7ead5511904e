import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import type { Check } from "../check.ts";
import { run, start, type Variables } from "../command.ts";
import { NEEDS, writeFiles, type Files } from "./project.ts";
import type { Setup } from "./setups.ts";

export interface InstalledProject {
  dir: string;
  setup: Setup;
  swapCommand: string[];
  /** They put the package manager on the PATH. */
  variables: Variables;
}

const NOT_COMMITTED = ["node_modules", ".pnp.cjs", ".yarn", "backup.json"];
const STOCK = NEEDS.map((need) => need[2]);

/** The life of one project, in order: each check starts where the last one ended. */
export async function swapChecks({ dir, setup, swapCommand, variables }: InstalledProject): Promise<Check[]> {
  const swap = (...flags: string[]): Promise<string> => run(dir, [...swapCommand, ...flags], variables);
  const has = (file: string): boolean => fs.existsSync(path.join(dir, file));
  const read = (file: string, folder = dir): string => fs.readFileSync(path.join(folder, file), "utf8");
  const watched = ["package.json", "apps/site/package.json", "pnpm-workspace.yaml", setup.lockFile].filter(has);
  const texts = (): Files => Object.fromEntries(watched.map((file) => [file, read(file)]));
  // Bun cannot override the alias "raw".
  const swappedCopies = NEEDS.map(([, name, stock, ours]) =>
    setup.program === "bun" && name === "raw" ? stock : ours,
  );
  const original = texts();
  const { hoisted } = await probe();

  async function probe(folder = dir): Promise<{ found: string[]; hoisted: unknown[] }> {
    await run(folder, [setup.program, "run", "probe"], variables);
    return JSON.parse(read("found.json", folder));
  }

  async function assertInstalled(found: string[]): Promise<void> {
    assert.deepEqual(await probe(), { found, hoisted });
  }

  async function assertOriginal(): Promise<void> {
    assert.deepEqual(texts(), original);
    assert.ok(!has(".loadwright"), ".loadwright is left behind");
    await assertInstalled(STOCK);
  }

  const checks: Record<string, () => Promise<void>> = {
    async "a failed install changes nothing"() {
      const { exited, output } = start(dir, swapCommand, { ...variables, BREAK_INSTALL: "1" });
      assert.equal(await exited, 1, output());
      assert.match(output(), /are as they were\.$/m);
      await assertOriginal();
    },

    async "swaps every copy, and names the others"() {
      const report = await swap();
      await assertInstalled(swappedCopies);
      assert.match(report, /^css-loader +5\.\S+ +@loadwright\/old-kit +@loadwright\/css-loader@5$/m);
      assert.match(report, /^style-loader +1\.3\.0 +@loadwright\/old-kit +left alone: we cover 2 to 4$/m);
      assert.match(report, /^sass-loader +16\.0\.0 .* left alone: bundled in @loadwright\/new-kit$/m);
      assert.match(read("package.json"), /^\t"private": true,$/m);
      assert.match(read(".loadwright/.gitignore"), /^!\*\.tgz$/m);
      assert.match(
        watched
          .slice(0, -1)
          .map((file) => read(file))
          .join(""),
        /picocolors"?: "?1\.1\.1/,
      );
    },

    async "a second run changes nothing"() {
      const swapped = texts();
      assert.match(await swap(), /nothing has changed/);
      assert.deepEqual(texts(), swapped);
    },

    async "a checkout at another path installs from the lock file"() {
      const moved = `${dir}-moved`;
      const isCommitted = (file: string): boolean => !NOT_COMMITTED.includes(path.basename(file));
      fs.cpSync(dir, moved, { recursive: true, filter: isCommitted });
      // With the project out of the way and an empty cache, only what was committed can serve.
      fs.renameSync(dir, `${dir}-away`);
      const cache = setup.program === "npm" && { npm_config_cache: `${dir}-cache` };
      await run(moved, [setup.program, ...setup.cleanInstall], { ...variables, ...cache }).finally(() =>
        fs.renameSync(`${dir}-away`, dir),
      );
      assert.deepEqual((await probe(moved)).found, swappedCopies);
      for (const file of watched) assert.ok(!read(file, moved).includes(`${dir}/`), `${file} has the old path`);
    },

    async "undoes to the byte"() {
      await swap("--undo");
      await assertOriginal();
    },

    async "undoes after the project has changed"() {
      const renamed = (text: string): string => text.replace('"probe":', '"start": "node .",\n\t\t"probe":');
      await swap();
      writeFiles(dir, { "package.json": renamed(read("package.json")) });
      await swap("--undo");
      const expected = { ...original, "package.json": renamed(original["package.json"]!) };
      assert.deepEqual({ ...texts(), [setup.lockFile]: "" }, { ...expected, [setup.lockFile]: "" });
      assert.ok(!/loadwright\/\w+-loader/.test(read(setup.lockFile)), "The lock file still has ours");
      await assertInstalled(STOCK);
    },
  };
  return Object.entries(checks).map(([title, check]) => ({ title, run: check }));
}
