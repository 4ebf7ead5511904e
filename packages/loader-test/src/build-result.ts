import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { originalPositionFor, TraceMap, type EncodedSourceMap } from "@jridgewell/trace-mapping";
import { openBundle, type OpenedPage, type PageOptions } from "./browser.ts";
import { runInDom, runInNode, type Bundle, type DomRun, type Exports } from "./execute.ts";
import type { Compiler, Stats, StatsJson } from "./host-types.ts";
import type { Project } from "./project.ts";

export type { DomRun };

/** The line counts from 1 and the column from 0, as in source maps. */
export interface OriginalPosition {
  source: string | null;
  line: number | null;
  column: number | null;
}

export interface BuildResult {
  project: Project;
  /** Messages without colours, and without the gutter and line wrapping that Rspack adds. */
  errors: string[];
  warnings: string[];
  /** The names of the emitted files, sorted. */
  assets: string[];
  /** The names of the modules, and of those among them for which loaders ran in this build. */
  modules: string[];
  builtModules: string[];
  /** The absolute paths that the build watches. */
  dependencies: Record<"files" | "missing" | "folders" | "build", string[]>;
  assetInfo: (asset: string) => Record<string, unknown>;
  bytes: (asset: string) => Buffer;
  text: (asset: string) => string;
  sourceMap: (asset: string) => EncodedSourceMap;
  /** Where the first occurrence of `text` in an asset was written, according to the asset's map. */
  trace: (asset: string, text: string) => OriginalPosition;
  /** Runs the entry without a DOM and gives its exports. Like the next two, it throws if the build has errors. */
  run: <T = Exports>() => Promise<T>;
  /** Runs the entry in jsdom. */
  runInDom: <T = Exports>(options?: { html?: string }) => Promise<DomRun<T>>;
  /** Serves the output and opens it in Chromium. */
  open: (options?: PageOptions) => Promise<OpenedPage>;
}

function plainMessages(problems: StatsJson["errors"] = []): string[] {
  return problems.map(({ message }) =>
    stripVTControlCharacters(message)
      .replace(/^ *(?:[×⚠│]|[╰├]─▶)(?: +(?:[×⚠│]))? ?/gm, "")
      .trim(),
  );
}

export function createBuildResult(project: Project, compiler: Compiler, stats: Stats): BuildResult {
  const { compilation } = stats;
  const json = stats.toJson({
    all: false,
    errors: true,
    warnings: true,
    entrypoints: true,
    modules: true,
    cachedModules: true,
    orphanModules: true,
    dependentModules: true,
    modulesSpace: Infinity,
  });
  const errors = plainMessages(json.errors);
  const infos = new Map(compilation.getAssets().map(({ name, info }) => [name, { ...info }]));
  const bytes = (asset: string): Buffer => fs.readFileSync(path.join(compiler.outputPath, asset.replace(/\?.*/, "")));
  const text = (asset: string): string => bytes(asset).toString();
  const sourceMap = (asset: string): EncodedSourceMap => JSON.parse(text(`${asset}.map`)) as EncodedSourceMap;
  const namesOf = (modules: StatsJson["modules"] = []): string[] => modules.flatMap(({ name }) => name ?? []);

  function bundle(): Bundle {
    if (errors.length > 0) throw new Error(`The build failed:\n\n${errors.join("\n\n")}`);
    const files = Object.values(json.entrypoints ?? {}).flatMap(({ assets = [] }) => assets.map(({ name }) => name));
    return {
      dir: compiler.outputPath,
      isModule: compiler.options.output.module === true,
      scripts: files.filter((name) => /\.[cm]?js$/.test(name) && !name.includes(".hot-update.")),
      stylesheets: files.filter((name) => name.endsWith(".css")),
    };
  }

  return {
    project,
    errors,
    warnings: plainMessages(json.warnings),
    assets: [...infos.keys()].sort(),
    modules: namesOf(json.modules),
    builtModules: namesOf(json.modules?.filter(({ built }) => built)),
    dependencies: {
      files: [...compilation.fileDependencies],
      missing: [...compilation.missingDependencies],
      folders: [...compilation.contextDependencies],
      build: [...compilation.buildDependencies],
    },
    assetInfo: (asset) => infos.get(asset) ?? {},
    bytes,
    text,
    sourceMap,
    trace(asset, wanted) {
      const content = text(asset);
      if (!content.includes(wanted)) throw new Error(`${asset} does not contain ${JSON.stringify(wanted)}`);
      const lines = content.slice(0, content.indexOf(wanted)).split("\n");
      const generated = { line: lines.length, column: lines.at(-1)!.length };
      const { source, line, column } = originalPositionFor(new TraceMap(sourceMap(asset)), generated);
      return { source, line, column };
    },
    run: async () => runInNode(bundle()),
    runInDom: async (options) => runInDom(bundle(), options?.html),
    open: async (options) => openBundle(bundle(), options),
  };
}
