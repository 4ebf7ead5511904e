import fs from "node:fs";
import path from "node:path";
import {
  decodeText,
  Diagnostic,
  diagnosticAt,
  displayPath,
  isObject,
  messageOf,
  reportFinding,
} from "@loadwright/loader-kit";
import { lookFor, oncePerBuild, positionAt, watchLookup, type LoaderContext } from "@loadwright/loader-kit";
import type { PostcssOptions } from "./options.ts";
import { describeFailureOf } from "./problems.ts";
import { importConfig } from "./user-modules.ts";

/** JSON is YAML, and the YAML parser says where a mistake is. */
async function parseData(loader: LoaderContext, file: string, source: string): Promise<unknown> {
  let jsonProblem: unknown;
  try {
    return JSON.parse(source);
  } catch (error) {
    if (file.endsWith(".json") && source.trim()) jsonProblem = error;
  }
  const { parseDocument } = await import("yaml");
  const document = parseDocument(source, { prettyErrors: false, merge: true, schema: jsonProblem ? "json" : "core" });
  const [problem] = document.errors;
  if (!problem && !jsonProblem) return document.toJS();
  const offset = Number(/at position (\d+)/.exec(messageOf(jsonProblem))?.[1] ?? problem?.pos[0] ?? 0);
  throw diagnosticAt(loader, { file, source, ...positionAt(source, offset) }, messageOf(jsonProblem ?? problem));
}

const readData = oncePerBuild(async (loader, file) => {
  const data = await parseData(loader, file, decodeText(loader, fs.readFileSync(file), { file }));
  return path.basename(file) === "package.json" && isObject(data) ? data.postcss : data;
});

/** Objects are merged by key and arrays are joined. */
function layOver(base: unknown, top: unknown): unknown {
  if (Array.isArray(base) && Array.isArray(top)) return [...(base as unknown[]), ...(top as unknown[])];
  if (!isObject(base) || !isObject(top)) return top;
  const merged = Object.entries(top).map(([key, value]) => [
    key,
    layOver(Object.hasOwn(base, key) && base[key], value),
  ]);
  return { ...base, ...Object.fromEntries(merged) };
}

/** A config's value, laid over those of the files that its `$import` key names. */
async function readWithImports(loader: LoaderContext, file: string, importers: readonly string[]): Promise<unknown> {
  if (importers.includes(file)) throw new Diagnostic(`The PostCSS config ${displayPath(loader, file)} imports itself.`);
  const config = await (/\.[cm]?[jt]s$/.test(file) ? importConfig(loader, file) : readData(loader, file));
  if (!isObject(config) || config.$import === undefined) return config;
  const { $import: names, ...own } = config;
  let imported: unknown;
  for (const name of [names].flat()) {
    const other = path.resolve(path.dirname(file), name as string);
    watchLookup(loader, lookFor([other]));
    imported = layOver(imported, (await readWithImports(loader, other, [...importers, file])) ?? {});
  }
  return layOver(imported, own);
}

/** The options in a config file. One that exports a function is asked anew for each stylesheet. */
export async function readConfig(loader: LoaderContext, file: string, options: unknown): Promise<PostcssOptions> {
  loader.addDependency(file);
  loader.addBuildDependency(file);
  let config: unknown;
  try {
    config = await readWithImports(loader, file, []);
    if (typeof config === "function") {
      const { mode, resourcePath } = loader;
      const api = { mode, env: mode, file: resourcePath, webpackLoaderContext: loader, options: options ?? {} };
      config = await (config as (api: object) => unknown)(api);
    }
  } catch (error) {
    throw describeFailureOf(loader, `config ${displayPath(loader, file)}`, "could not be loaded", error);
  }
  if (!config || isObject(config)) return config || {};
  const reason = "must give an object, such as { plugins: [] }, and was ignored.";
  reportFinding(loader, "warning-once", new Diagnostic(`The PostCSS config ${displayPath(loader, file)} ${reason}`));
  return {};
}
