import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { createBuildResult, type BuildResult } from "./build-result.ts";
import { EXPORTS_VARIABLE } from "./execute.ts";
import type { Compiler } from "./host-types.ts";
import { createProject, type Files, type Project } from "./project.ts";
import { startWatcher, type Watcher } from "./watcher.ts";

export type BundlerName = "webpack" | "rspack";

/** A webpack or Rspack configuration. */
export interface Config {
  [option: string]: unknown;
  output?: object;
  module?: object;
  resolveLoader?: { alias?: object; [option: string]: unknown };
}

export interface BuildOptions {
  /** Inline files, written over `fixture` or `project`. The entry is `index.js`. */
  files?: Files;
  /** A folder that is copied, so that a test never changes it. */
  fixture?: string | URL;
  /** The project of an earlier build, to build it again. */
  project?: Project;
  /** Short for `config.module.rules`. */
  rules?: unknown[];
  /** Laid over the defaults; `output`, `module` and `resolveLoader` are merged one level deep. */
  config?: Config | ((project: Project) => Config);
}

type Plugin = new (options?: object) => object;

export interface Bundler {
  name: BundlerName;
  /** The bundler's own exports: `new api.DefinePlugin(…)`. */
  readonly api: ((config: Config) => Compiler) & Record<string, unknown>;
  /** mini-css-extract-plugin, which you install, or CssExtractRspackPlugin. */
  readonly CssExtractPlugin: Plugin & { loader: string };
  createProject: (files?: Files, fixture?: string | URL) => Project;
  /** The whole configuration that `build` would use, for a dev server or a compiler of your own. */
  configure: (options: BuildOptions) => { project: Project; config: Config };
  build: (options: BuildOptions) => Promise<BuildResult>;
  watch: (options: BuildOptions) => Promise<Watcher>;
}

const PACKAGE_NAMES = { webpack: "webpack", rspack: "@rspack/core" };

function findPackageDir(start: string): string {
  if (fs.existsSync(path.join(start, "package.json"))) return start;
  if (path.dirname(start) === start) throw new Error("loader-test: no package.json was found above the test file.");
  return findPackageDir(path.dirname(start));
}

/** Lets a package's tests name its loader as users do. */
function selfAlias(packageDir: string): Record<string, string> {
  const require = createRequire(path.join(packageDir, "package.json"));
  const { name, exports } = require("./package.json") as { name?: string; exports?: unknown };
  try {
    return name ? { [`${name}$`]: require.resolve(exports ? name : "./") } : {};
  } catch {
    return {};
  }
}

function createBundler(name: BundlerName, packageDir: string): Bundler {
  const require = createRequire(path.join(packageDir, "package.json"));
  const load = (id: string): unknown =>
    require(require.resolve(id, { paths: [packageDir, path.dirname(fileURLToPath(import.meta.url))] }));

  const bundler: Bundler = {
    name,
    get api() {
      const exported = load(PACKAGE_NAMES[name]) as Bundler["api"] & { rspack?: Bundler["api"] };
      return exported.rspack ?? exported;
    },
    get CssExtractPlugin() {
      const plugin = name === "rspack" ? bundler.api.CssExtractRspackPlugin : load("mini-css-extract-plugin");
      return plugin as Bundler["CssExtractPlugin"];
    },
    createProject: (files, fixture) => createProject(packageDir, files, fixture),
    configure(options) {
      options.project?.write(options.files ?? {});
      const project = options.project ?? createProject(packageDir, options.files, options.fixture);
      const custom = (typeof options.config === "function" ? options.config(project) : options.config) ?? {};
      const asModule = custom.output && "module" in custom.output && custom.output.module;
      const library = asModule ? { type: "module" } : { type: "var", name: EXPORTS_VARIABLE };
      const config = {
        mode: "development",
        devtool: false,
        context: project.dir,
        entry: "./index.js",
        performance: false,
        ...custom,
        output: { path: project.outputDir, publicPath: "/", library, ...custom.output },
        module: { rules: options.rules ?? [], ...custom.module },
        resolveLoader: { ...custom.resolveLoader, alias: { ...selfAlias(packageDir), ...custom.resolveLoader?.alias } },
      };
      return { project, config };
    },
    async build(options) {
      const { project, config } = bundler.configure(options);
      const compiler = bundler.api(config);
      try {
        return await new Promise<BuildResult>((resolve, reject) => {
          compiler.run((error, stats) =>
            stats ? resolve(createBuildResult(project, compiler, stats)) : reject(error),
          );
        });
      } finally {
        await new Promise<void>((resolve) => compiler.close(resolve));
      }
    },
    watch(options) {
      const { project, config } = bundler.configure(options);
      return startWatcher(project, bundler.api(config));
    },
  };
  return bundler;
}

/**
 * One entry per bundler, for `describe.each`. Pass `import.meta.url`: fixtures then see the
 * dependencies of the package that the test file is in, and that package's own name as a loader.
 */
export function bundlers(testFile: string | URL, names: BundlerName[] = ["webpack", "rspack"]): Bundler[] {
  const file = testFile instanceof URL || testFile.startsWith("file:") ? fileURLToPath(testFile) : testFile;
  const packageDir = findPackageDir(path.dirname(file));
  return names.map((name) => createBundler(name, packageDir));
}
