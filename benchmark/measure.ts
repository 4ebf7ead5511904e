import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { cleanUp, openPage } from "@loadwright/loader-test";
import { build as bundle } from "rolldown";
import { textIsExported } from "./checks.ts";
import type { BuildReport, Bundler, Check, Files, Side, Workload } from "./workload.ts";

const here = path.dirname(fileURLToPath(import.meta.url));

/** Inside the package, so that loaders and frameworks resolve as they do in a real project. */
export const scratch = path.join(here, ".scratch");

const BUILD_ONCE = path.join(scratch, "build-once.mjs");

export interface Build {
  bundler: Bundler;
  name: string;
  workload: Workload;
  side: Side;
  dir: string;
}

export interface Sample {
  ms: number;
  peakMb: number;
  bundleKb: number;
}

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** The timed process runs plain JavaScript, so that compiling TypeScript is in no figure. */
export async function prepareScratch(): Promise<void> {
  await bundle({ input: path.join(here, "build-once.ts"), platform: "node", output: { file: BUILD_ONCE } });
}

export function writeProject(name: string, files: Files): string {
  const dir = path.join(scratch, name);
  fs.rmSync(dir, { recursive: true, force: true });
  for (const [file, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
    fs.writeFileSync(path.join(dir, file), content);
  }
  return dir;
}

/** Does what `swap --fast` does. This package's own sass-embedded is newer than its `sass`. */
function setFastMode(dir: string, fast: boolean): void {
  fs.writeFileSync(path.join(dir, "package.json"), JSON.stringify({ loadwright: { fast } }));
  const link = path.join(dir, "node_modules/sass-embedded");
  fs.rmSync(path.dirname(link), { recursive: true, force: true });
  if (!fast) return;
  fs.mkdirSync(path.dirname(link));
  fs.symlinkSync(fs.realpathSync(path.join(here, "node_modules/sass-embedded-1")), link, "junction");
}

const checkedOutputs = new Set<string>();

/** Opens the output in Chromium, unless the very same bytes have passed before. */
async function checkOutput(output: string, files: string[], check: Check, label: string): Promise<void> {
  const hash = createHash("sha1").update(check.toString());
  for (const file of files) hash.update(file).update(fs.readFileSync(path.join(output, file)));
  const digest = hash.digest("hex");
  if (checkedOutputs.has(digest)) return;

  const link = files.includes("main.css") ? '<link rel="stylesheet" href="main.css">' : "";
  const page = path.join(output, "index.html");
  fs.writeFileSync(page, `<!doctype html><meta charset="utf-8">${link}<body><script src="main.js"></script>`);
  try {
    const opened = await openPage(pathToFileURL(page).href);
    const right = await opened.page.evaluate(check);
    if (!right || opened.problems.length > 0)
      throw new Error(`${label}: the output is wrong. ${opened.problems.join("\n")}`);
  } finally {
    // No browser may run beside the next build.
    await cleanUp();
  }
  checkedOutputs.add(digest);
}

/** Times one whole process, and throws unless its output is right. */
export async function measure({ bundler, name, workload, side, dir }: Build): Promise<Sample> {
  const label = `${name}, ${side}, ${bundler}`;
  const output = path.join(scratch, "output");
  fs.rmSync(output, { recursive: true, force: true });
  setFastMode(dir, side === "fast");
  const started = performance.now();
  const child = spawnSync(process.execPath, [BUILD_ONCE, bundler, name, side, dir, output], {
    cwd: dir,
    encoding: "utf8",
  });
  const elapsed = performance.now() - started;
  if (child.status !== 0) throw new Error(`${label}: ${child.stderr}`);

  const { errors, rebuildMs, peakMb } = JSON.parse(child.stdout.trim().split("\n").at(-1)!) as BuildReport;
  if (workload.error ? !errors[0]?.includes(workload.error) : errors.length > 0)
    throw new Error(`${label}: ${errors[0]}`);
  const files = fs.readdirSync(output).sort((a, b) => a.localeCompare(b));
  const check = side === "floor" ? (workload.floorCheck ?? textIsExported) : workload.check;
  if (!workload.error) await checkOutput(output, files, check, label);
  const bundles = files.filter((file) => /\.(?:js|css)$/.test(file));
  const bundleKb = bundles.reduce((sum, file) => sum + fs.statSync(path.join(output, file)).size, 0) / 1024;
  return { ms: rebuildMs ?? elapsed, peakMb, bundleKb };
}
