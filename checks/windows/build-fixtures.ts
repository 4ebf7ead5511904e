// Runs on Windows. Builds each fixture in watch mode, and keeps the output from before and after its edit.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type webpack from "webpack";
import { FIXTURES, loaderName, type Fixture, type Side } from "./fixtures.ts";

export interface Snapshot {
  problems: string[];
  /** The texts of the emitted files. */
  files: Record<string, string>;
}

/** By `<fixture> <side> <bundler>`. */
export type Outcomes = Record<string, Snapshot[]>;

const require = createRequire(import.meta.url);
const PATIENCE_MS = 60_000;
/** A watcher tells an edit by the file's time, which must be clearly later than the build's. */
const PAUSE_MS = 300;

function writeFixture(dir: string, { files }: Fixture): void {
  const past = new Date(Date.now() - 60_000);
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(dir, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
    fs.utimesSync(file, past, past);
  }
}

function watchFixture(create: typeof webpack, dir: string, fixture: Fixture, side: Side): Promise<Snapshot[]> {
  const compiler = create({
    mode: "development",
    devtool: "source-map",
    context: dir,
    entry: "./index.js",
    output: { path: `${dir} output`, library: "fixture", publicPath: "/", uniqueName: "fixture" },
    resolve: { alias: { "@parts": path.join(dir, "parts") }, extensions: [".js", ".ts"] },
    module: { rules: fixture.rules((name) => loaderName(side, name)) },
  });
  let files: Snapshot["files"] = {};
  compiler.hooks.emit.tap("snapshot", (compilation) => {
    files = Object.fromEntries(compilation.getAssets().map(({ name, source }) => [name, source.source().toString()]));
  });
  const edited = path.join(dir, fixture.edited);
  const snapshots: Snapshot[] = [];
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      watching?.close(() => resolve(snapshots));
    };
    const timer = setTimeout(finish, PATIENCE_MS);
    const watching = compiler.watch({ aggregateTimeout: 20 }, (error, stats) => {
      const problems = error ? [error] : [...stats!.compilation.errors, ...stats!.compilation.warnings];
      const snapshot = { problems: problems.map(({ message }) => message), files };
      if (snapshots.length === 0) {
        snapshots.push(snapshot);
        setTimeout(() => fs.writeFileSync(edited, fixture.files[fixture.edited]!.replace("before", "after")), PAUSE_MS);
      } else if (fs.readFileSync(edited, "utf8").includes("after") && compiler.modifiedFiles?.has(edited)) {
        snapshots[1] = snapshot;
        finish();
      }
    });
  });
}

const [bundlers = "", ...names] = process.argv.slice(2);
const outcomes: Outcomes = {};
for (const bundler of bundlers.split(",")) {
  const api = require(bundler) as typeof webpack & { rspack?: typeof webpack };
  for (const name of names) {
    const fixture = FIXTURES[name]!;
    for (const side of fixture.isOursAlone ? ["ours" as const] : (["published", "ours"] as const)) {
      // At one depth, so that paths into node_modules are alike.
      const dir = path.resolve("fixtures", `${name} ${side} ${path.basename(bundler)}`);
      writeFixture(dir, fixture);
      outcomes[`${name} ${side} ${bundler}`] = await watchFixture(api.rspack ?? api, dir, fixture, side);
    }
  }
}
fs.writeFileSync("outcomes.json", JSON.stringify({ platform: process.platform, outcomes }));
process.exit();
