// After any sequence of edits, errors and repairs, watch mode and the persistent cache give what a cold build gives.
// To try other sequences: SEEDS=7,8,9 STEPS=40 FOLDERS=sass,less npx vitest run edit-sequences
import path from "node:path";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { FOLDERS } from "./edited-project.ts";
import { persistentCache } from "./setup.ts";

const SEEDS = (process.env.SEEDS ?? "1").split(",").map(Number);
const STEPS = Number(process.env.STEPS ?? 12);
const NAMES = process.env.FOLDERS?.split(",") ?? Object.keys(FOLDERS);

/** Park and Miller's generator. Gives an item of a list. */
function pickerFor(seed) {
  let state = (seed * 7919) % 0x7fffffff || 1;
  return (list) => list[(state = (state * 48271) % 0x7fffffff) % list.length];
}

const filled = (text, number) => text?.replaceAll("$N", number) ?? null;

function firstFiles() {
  const files = NAMES.flatMap((name) => {
    const { fixed, edited } = FOLDERS[name];
    const texts = Object.entries(edited).map(([file, { good }]) => [file, filled(good[0], 1)]);
    return [...Object.entries(fixed), ...texts].map(([file, text]) => [`${name}/${file}`, text]);
  });
  return { ...Object.fromEntries(files), "package.json": "{}", "step.js": "", "untouched.js": "" };
}

/** One edit in each folder. A broken file is often repaired next, or the errors would hide all else. */
function nextEdits(pick, broken, step) {
  const edits = { "step.js": `console.log(${step});` };
  for (const name of NAMES) {
    const { edited } = FOLDERS[name];
    const brokenHere = Object.keys(edited).filter((file) => broken.has(`${name}/${file}`));
    const repairs = brokenHere.length > 0 && pick([true, true, false]);
    const file = pick(repairs ? brokenHere : Object.keys(edited));
    const { good, bad } = edited[file];
    const breaks = !repairs && bad && pick([true, false]);
    broken[breaks ? "add" : "delete"](`${name}/${file}`);
    edits[`${name}/${file}`] = filled(pick(breaks ? bad : good), step + 1);
  }
  return edits;
}

function configFor(bundler, { dir }) {
  const rules = NAMES.map((name) => ({
    include: path.join(dir, name, path.sep),
    rules: FOLDERS[name].rules(path.join(dir, name), bundler),
  }));
  return {
    entry: { ...Object.fromEntries(NAMES.map((name) => [name, `./${name}`])), step: ["./untouched.js", "./step.js"] },
    output: { pathinfo: false, assetModuleFilename: "[path][name].[contenthash][ext]" },
    resolve: { alias: { aliased: path.join(dir, "sass/widgets") } },
    module: { rules },
    plugins: [
      new bundler.CssExtractPlugin(),
      new bundler.api.SourceMapDevToolPlugin({ test: /^maps/, filename: "[file].map" }),
    ],
  };
}

/** The messages, and the files of each folder that has no error. */
function outcomeOf({ project, errors, warnings, assets, text }) {
  const portable = (one) => one.replaceAll(project.dir, "");
  // A crash's frames depend on who first loaded the file, and webpack's own report of an error in extracted CSS
  // quotes the first error that the module had.
  const messages = (list) =>
    [...new Set(list.map((one) => portable(one).replace(/\n\s+at .*|Execution of module code[^]*/g, "")))].sort();
  const sound = NAMES.filter((name) => !errors.some((error) => new RegExp(`(?<![\\w-])${name}/`).test(error)));
  const files = assets.filter((asset) => sound.includes(asset.split(/[./]/, 1)[0]));
  return {
    errors: messages(errors),
    // A warning that sheets share names the one that was built first.
    warnings: warnings.map((one) => portable(one).replace(/\s+from .*\(root stylesheet\)/, "")).sort(),
    files: Object.fromEntries(files.map((asset) => [asset, portable(text(asset)).split("\n")])),
  };
}

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const config = (project) => configFor(bundler, project);
  const cachingConfig = (project) => ({ ...config(project), cache: persistentCache(bundler, project) });

  it.each(SEEDS)("rebuilds as it builds cold, for the seed %i", { timeout: 30_000 * STEPS }, async (seed) => {
    const [pick, broken, files] = [pickerFor(seed), new Set(), firstFiles()];
    const watcher = await bundler.watch({ files, config });
    expect(watcher.result.errors).toEqual([]);
    const { project } = await bundler.build({ files, config: cachingConfig });
    const history = [];
    const seen = { usedCache: false, hadErrors: false, compared: new Set() };

    for (let step = 1; step <= STEPS; step++) {
      const edits = nextEdits(pick, broken, step);
      history.push(edits);
      const cold = outcomeOf(await bundler.build({ files: Object.assign(files, edits), config }));
      const after = `after these edits:\n${JSON.stringify(history, null, 1)}`;

      const cached = await bundler.build({ project, files: edits, config: cachingConfig });
      expect(outcomeOf(cached), `The cache ${after}`).toEqual(cold);
      await watcher.edit(edits);
      await expect
        .poll(() => outcomeOf(watcher.result), { timeout: 10_000, message: `The watcher ${after}` })
        .toEqual(cold);

      seen.usedCache ||= !cached.builtModules.includes("./untouched.js");
      seen.hadErrors ||= cold.errors.length > 0;
      for (const name of NAMES) if (`${name}.js` in cold.files) seen.compared.add(name);
    }
    await watcher.close();
    expect(seen).toEqual({ usedCache: true, hadErrors: true, compared: new Set(NAMES) });
  });
});
