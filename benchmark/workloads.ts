import path from "node:path";
import type { Configuration, RuleSetRule, RuleSetUseItem } from "webpack";
import * as checks from "./checks.ts";
import * as inputs from "./inputs.ts";
import type { Setting, Side, Workload } from "./workload.ts";

/** From a project in the scratch folder. */
const FLOOR = "../../floor-loader.cjs";

const loader = (side: Side, name: string): string => `${side === "published" ? "" : "@loadwright/"}${name}-loader`;

function styleRules(
  side: Side,
  test: RegExp,
  rest: RuleSetUseItem[] = [],
  first = loader(side, "style"),
): RuleSetRule[] {
  if (side === "floor") return [{ test, loader: FLOOR }];
  if (side === "built-in") return [{ test, type: "css/auto" }];
  return [{ test, use: [first, loader(side, "css"), ...rest] }];
}

/** A production build with the extraction plugin, and no minifier. */
function extracting(
  { side, loadExtractPlugin }: Setting,
  test: RegExp,
  rest: RuleSetUseItem[] = [],
  more: RuleSetRule[] = [],
): Configuration {
  const Extract = loadExtractPlugin();
  const rules = [...styleRules(side, test, rest, Extract.loader), ...more];
  return { mode: "production", optimization: { minimize: false }, plugins: [new Extract()], module: { rules } };
}

function onSassPackage(side: Side, sassOptions: object = {}): RuleSetUseItem {
  return { loader: loader(side, "sass"), options: { implementation: "sass", sassOptions } };
}

function generatedApp(setting: Setting, babelOptions: object = {}): Configuration {
  const { side, dir } = setting;
  const presets = ["@babel/preset-env", ["@babel/preset-react", { runtime: "automatic", importSource: "preact" }]];
  const babel = { test: /\.jsx$/, loader: loader(side, "babel"), options: { presets, ...babelOptions } };
  return {
    ...extracting(setting, /\.scss$/, [loader(side, "postcss"), onSassPackage(side)], [babel]),
    resolve: { alias: { "@styles": path.join(dir, "styles") } },
  };
}

const app = {
  files: () => inputs.app(300),
  config: (setting) => generatedApp(setting),
  check: checks.appRenders,
} satisfies Partial<Workload>;

const modules = {
  files: () => inputs.cssModules(1000),
  config: ({ side }) => ({ module: { rules: styleRules(side, /\.css$/) } }),
  check: checks.modulesApply,
} satisfies Partial<Workload>;

/** `fastOptions` are added in fast mode. */
function typescript(title: string, options: object, fastOptions: object = {}): Workload {
  return {
    title,
    files: inputs.rxjsSources,
    config: ({ side }) => ({
      resolve: { extensions: [".ts", ".js"] },
      module: {
        // rxjs re-exports types without saying so, which a file that is compiled alone cannot tell.
        parser: { javascript: { exportsPresence: false, reexportExportsPresence: false } },
        rules: [
          { test: /\.ts$/, loader: loader(side, "ts"), options: { ...options, ...(side === "fast" && fastOptions) } },
        ],
      },
    }),
    check: checks.rxjsWorks,
    beside: ["fast"],
  };
}

export const workloads: Record<string, Workload> = {
  app: { ...app, title: "300 components with SCSS", beside: ["fast"] },
  bootstrap: {
    title: "40 SCSS modules on Bootstrap",
    files: () => inputs.bootstrapModules(40),
    config({ side }) {
      const sass = onSassPackage(side, { quietDeps: true, silenceDeprecations: ["import"] });
      return { module: { rules: styleRules(side, /\.scss$/, [sass]) } };
    },
    check: checks.bootstrapApplies,
    beside: ["fast"],
  },
  extract: { ...modules, title: "1,000 CSS Modules, extracted", config: (setting) => extracting(setting, /\.css$/) },
  modules: { ...modules, title: "1,000 CSS Modules, injected", beside: ["floor", "built-in"] },
  frameworks: {
    title: "Four CSS frameworks",
    files: inputs.frameworks,
    config: modules.config,
    check: checks.frameworksApply,
    beside: ["floor", "built-in"],
  },
  sass: {
    title: "300 SCSS on sass-embedded",
    files: () => inputs.sassFiles(300),
    config({ side }) {
      const sass = { loader: loader(side, "sass"), options: side === "ours" ? {} : { api: "modern-compiler" } };
      return { module: { rules: styleRules(side, /\.scss$/, [loader(side, "postcss"), sass]) } };
    },
    check: checks.sassApplies,
    beside: ["floor"],
  },
  babel: {
    title: "lodash-es through Babel",
    files: () => inputs.importing("lodash-es"),
    config({ side }) {
      const babel = {
        loader: loader(side, "babel"),
        options: { presets: [["@babel/preset-env", { targets: "ie 11" }]] },
      };
      return { module: { rules: side === "floor" ? [] : [{ test: /\.js$/, ...babel }] } };
    },
    check: checks.lodashWorks,
    floorCheck: checks.lodashWorks,
    beside: ["fast", "floor"],
  },
  tsx: {
    title: "Ariakit's TSX through Babel",
    files: inputs.ariakit,
    config({ side }) {
      const presets = [
        ["@babel/preset-env", { targets: "safari 12" }],
        ["@babel/preset-react", { runtime: "automatic" }],
        "@babel/preset-typescript",
      ];
      return {
        module: { rules: [{ test: /\.tsx?$/, loader: loader(side, "babel"), options: { presets } }] },
        resolve: { alias: { react: "preact/compat", "react-dom": "preact/compat" } },
      };
    },
    check: checks.ariakitRenders,
    beside: ["fast"],
  },
  "ts-transpile": typescript("rxjs's TypeScript, not checked", { transpileOnly: true }),
  ts: typescript("rxjs's TypeScript, checked", {}),
  // TypeScript 7's newer DOM types refuse one call in rxjs.
  "ts-7": typescript("rxjs, fast mode on TypeScript 7", { ignoreDiagnostics: [2345] }, { checker: "typescript-7" }),
  images: {
    title: "2,000 images",
    files: () => inputs.images(2000),
    config({ side }) {
      const rule = side === "floor" ? { loader: FLOOR } : { loader: loader(side, "url"), options: { limit: 4096 } };
      return { module: { rules: [{ test: /\.svg$/, ...rule }] } };
    },
    check: checks.imagesDecode,
    beside: ["floor"],
  },
  rxjs: {
    title: "rxjs's source maps",
    files: () => inputs.importing("rxjs"),
    config: ({ side }) => ({
      devtool: "source-map",
      module: { rules: [{ test: /\.js$/, enforce: "pre", loader: loader(side, "source-map") }] },
    }),
    check: checks.rxjsWorks,
  },
  maps: {
    ...modules,
    title: "CSS Modules, source maps",
    config: (setting) => ({ ...modules.config(setting), devtool: "source-map" }),
  },
  "app-cached": {
    ...app,
    title: "The components, Babel's cache warm",
    config: (setting) =>
      generatedApp(setting, { cacheDirectory: path.join(setting.dir, ".cache", setting.side, setting.bundler) }),
    isWarm: true,
  },
  "app-rebuild": { ...app, title: "The components, their partial edited", edit: "styles/_theme.scss" },
  rebuild: { ...modules, title: "CSS Modules, one file edited", edit: "part0/sheet0.module.css" },
};
