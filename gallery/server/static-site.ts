// Writes what the server would send as files. Every address in them is relative, so they work under any base path.
import fs from "node:fs";
import path from "node:path";
import { IS_ON_NPM, root } from "../../scripts/workspace.mjs";
import { BUNDLERS, CATALOG_URL, liveUrl, reportUrl, type Bundler, type Catalog } from "../app/api.ts";
import { buildApp } from "./app-files.ts";
import { Builder } from "./builder.ts";
import { catalogEntry, type LocalExample } from "./examples.ts";
import { reportOf } from "./report.ts";

/** It tells GitHub Pages to serve the files as they are. */
const NO_JEKYLL = ".nojekyll";

/** What a folder for GitHub Pages may hold beside the site. These stay. */
const isKept = (name: string): boolean => name === ".git" || name === "CNAME";

type Files = Map<string, string | Buffer>;

/** The folder is emptied, so it must be new, empty or an earlier site. */
function checkFolder(folder: string): void {
  if (!fs.existsSync(folder)) return;
  const names = fs.statSync(folder).isDirectory() ? fs.readdirSync(folder) : undefined;
  if (names?.every(isKept) || (names?.includes(NO_JEKYLL) && names.includes(CATALOG_URL))) return;
  throw new Error(`${folder} holds something other than the site. Name a new or empty folder.`);
}

/** Some loaders, such as html-webpack-plugin's, hand on absolute paths. A public site should not show them. */
const withoutCheckoutPath = (_key: string, value: unknown): unknown =>
  typeof value === "string" ? value.replaceAll(root, `loadwright${path.sep}`) : value;

async function addExamples(files: Files, examples: LocalExample[], bundler: Bundler, builder: Builder): Promise<void> {
  for (const example of examples) {
    for (const { id: variant, label, env, fails } of example.variants) {
      const job = { dir: example.dir, bundler, env };
      const built = await builder.build(job);
      if (built.errors.length > 0 && !fails) {
        throw new Error(`${example.id} (${label}) failed with ${BUNDLERS[bundler]}.\n\n${built.errors.join("\n\n")}`);
      }
      const selection = { example: example.id, bundler, variant };
      const report = await reportOf({ ...built, example, job, edited: [] });
      files.set(decodeURIComponent(reportUrl(selection)), JSON.stringify(report, withoutCheckoutPath));
      for (const [name, bytes] of built.files) files.set(decodeURIComponent(liveUrl(selection, name)), bytes);
    }
  }
}

/** Writes nothing unless everything builds. Gives the number of files. */
export async function writeSite(folder: string, examples: LocalExample[]): Promise<number> {
  checkFolder(folder);
  const problems = examples.flatMap((example) => example.problems);
  if (problems.length > 0) throw new Error(problems.join("\n"));

  const catalog: Catalog = { examples: examples.map(catalogEntry), isOnNpm: IS_ON_NPM };
  const files: Files = new Map([
    [NO_JEKYLL, ""],
    [CATALOG_URL, JSON.stringify(catalog)],
  ]);
  const [webpack, rspack] = [new Builder(), new Builder()];
  try {
    const [app] = await Promise.all([
      buildApp(rspack, { minimize: true }),
      addExamples(files, examples, "webpack", webpack),
      addExamples(files, examples, "rspack", rspack),
    ]);
    for (const [name, bytes] of app) files.set(name, bytes);
  } finally {
    webpack.close();
    rspack.close();
  }

  fs.mkdirSync(folder, { recursive: true });
  for (const name of fs.readdirSync(folder)) {
    if (!isKept(name)) fs.rmSync(path.join(folder, name), { recursive: true });
  }
  for (const [name, content] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return files.size;
}
