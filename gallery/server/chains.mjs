// Turns the recorded runs of a build into the chains that the page shows.
import fs from "node:fs";
import path from "node:path";
import { previewOf } from "./preview.mjs";

const toPosix = (file) => file.replaceAll(path.sep, "/");

function packageNameOf(file) {
  for (let dir = path.dirname(file); dir !== path.dirname(dir); dir = path.dirname(dir)) {
    const manifest = path.join(dir, "package.json");
    const name = fs.existsSync(manifest) && JSON.parse(fs.readFileSync(manifest, "utf8")).name;
    if (name) return name;
  }
  return file;
}

/** A file of the example by its relative path, and one of a package as it is imported. */
function displayName(file, exampleDir) {
  const name = toPosix(path.relative(exampleDir, file));
  return name.split("node_modules/").at(-1);
}

function loaderName(file, exampleDir) {
  const relative = toPosix(path.relative(exampleDir, file));
  if (!relative.startsWith("../") && !relative.startsWith("node_modules/")) return relative;
  return path.basename(file) === "cssExtractLoader.js" ? "CssExtractRspackPlugin" : packageNameOf(file);
}

/** A loader that answers in its pitch phase has the rest of its chain run as another module. This joins the two. */
function joined(run, runs) {
  const steps = run.steps.filter(({ content }) => content !== undefined).toReversed();
  const rest = runs.get(steps[0]?.remainingRequest);
  if (!rest) return { source: run.source, steps };
  const earlier = joined(rest, runs);
  return { source: earlier.source, steps: [...earlier.steps, ...steps] };
}

/** The example's own files come first, and among those the longest chains. Steps are in the order that they ran. */
export function chainsOf(runs, exampleDir) {
  const inner = new Set([...runs.values()].flatMap(({ steps }) => steps.map((step) => step.remainingRequest)));
  const chains = [];
  for (const [request, run] of runs) {
    if (inner.has(request)) continue;
    const { source, steps } = joined(run, runs);
    if (source === undefined || steps.length === 0) continue;
    const chain = {
      file: displayName(run.file, exampleDir) + run.query,
      source: previewOf(source, run.file),
      steps: steps.map(({ path: loader, content, hasMap, meta, emitted, remainingRequest }) => ({
        loader: loaderName(loader, exampleDir),
        output: previewOf(content, run.file),
        pitched: remainingRequest !== undefined,
        hasMap,
        meta,
        emitted: [...new Set(emitted)],
      })),
    };
    if (!chain.steps.every(({ loader }) => loader === "html-webpack-plugin")) chains.push(chain);
  }
  const isOwn = ({ file }) => Number(file.startsWith("src/"));
  return chains.sort((a, b) => isOwn(b) - isOwn(a) || b.steps.length - a.steps.length || a.file.localeCompare(b.file));
}
