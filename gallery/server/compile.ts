import { createRequire } from "node:module";
import path from "node:path";
import type { Compilation, Configuration, rspack, RspackPluginInstance, Stats, StatsError } from "@rspack/core";
import type { Bundler } from "../app/api.ts";
import { describeAll } from "./messages.ts";

export interface Job {
  dir: string;
  bundler: Bundler;
  env?: object;
  configFile?: string;
}

export interface Compiled {
  files: Map<string, Buffer>;
  errors: string[];
  warnings: string[];
  /** The identifiers of the modules that have errors. */
  failedModules: string[];
  version?: string;
}

/** Rspack's types stand for both bundlers, which agree on all that is used here. */
type BundlerApi = typeof rspack & { rspack?: typeof rspack };
type ConfigExport = Configuration | ((env: object, argv: object) => Configuration | Promise<Configuration>);

export const BUNDLER_PACKAGES: Record<Bundler, string> = { webpack: "webpack", rspack: "@rspack/core" };

export const envOf = ({ env, bundler }: Job): Record<string, unknown> => ({ ...env, [bundler]: true });

/**
 * With those of child compilations, such as the one in which html-webpack-plugin builds its template.
 * Each is asked by itself, because with `children: true` Rspack gives the parent's errors for every child.
 */
function problemsIn(compilation: Compilation, kind: "errors" | "warnings"): StatsError[] {
  const own = compilation.getStats().toJson({ all: false, [kind]: true })[kind] ?? [];
  return [...own, ...compilation.children.flatMap((child) => problemsIn(child, kind))];
}

/** Builds the project in `dir` from its own webpack.config.js, as its bundler's command would, but into memory. */
export async function compile(job: Job, plugins: RspackPluginInstance[]): Promise<Compiled> {
  const { dir, bundler, configFile = "webpack.config.js" } = job;
  process.chdir(dir);
  const require = createRequire(path.join(dir, "package.json"));
  const api = require(BUNDLER_PACKAGES[bundler]) as BundlerApi;
  const loaded = require(`./${configFile}`) as ConfigExport & { default?: ConfigExport };
  const exported = loaded.default ?? loaded;
  const config = await (typeof exported === "function" ? exported(envOf(job), {}) : exported);
  const compiler = (api.rspack ?? api)({ ...config, plugins: [...(config.plugins ?? []), ...plugins] });

  const files = new Map<string, Buffer>();
  compiler.hooks.shouldEmit.tap("Gallery", (compilation) => {
    for (const { name, source } of compilation.getAssets())
      files.set(name.split("?")[0]!, Buffer.from(source.buffer()));
    return false;
  });
  try {
    const stats = await new Promise<Stats>((resolve, reject) => {
      compiler.run((error, result) => (result ? resolve(result) : reject(error)));
    });
    const errors = problemsIn(stats.compilation, "errors");
    return {
      files,
      errors: describeAll(errors, dir),
      warnings: describeAll(problemsIn(stats.compilation, "warnings"), dir),
      failedModules: errors.flatMap(({ moduleIdentifier }) => moduleIdentifier ?? []),
      version: api.rspackVersion ?? api.version,
    };
  } finally {
    await new Promise((resolve) => compiler.close(resolve));
  }
}
