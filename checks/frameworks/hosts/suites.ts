// Tools that run loaders in a way of their own. Each project must give the same result stock and swapped.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import type { Suite } from "../check.ts";
import { OUTSIDE_PATH, run, scriptCommand } from "../command.ts";
import { writeFiles, type Files } from "../managers/project.ts";

interface Host {
  name: string;
  devDependencies: Record<string, string>;
  files: Files;
  usesYarn?: true;
  /** What the `build` script writes, and what that must hold. */
  result: [file: string, expected: RegExp];
}

const YARN = "@yarnpkg/cli-dist@4.18.1";
const WEBPACK = "5.113.0";

const TURBOPACK: Host = {
  name: "turbopack",
  devDependencies: {
    "@babel/core": "7.29.21",
    "babel-loader": "10.1.1",
    next: "16.5.3",
    postcss: "8.5.35",
    "postcss-loader": "8.2.2",
    react: "19.2.0",
    "react-dom": "19.2.0",
  },
  files: {
    "build.js": `const fs = require("fs");
require("child_process").execSync("next build", { stdio: "inherit", env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1" } });
const sheets = fs.readdirSync(".next/static", { recursive: true }).filter((name) => name.endsWith(".css"));
const css = sheets.map((name) => fs.readFileSync(".next/static/" + name, "utf8").trim());
fs.writeFileSync("result.txt", /<h1>.*?</.exec(fs.readFileSync(".next/server/pages/index.html", "utf8")) + css);`,
    "next.config.js": `const plugins = [__dirname + "/shout.js"];
const rules = {
  "word.js": { loaders: [{ loader: "babel-loader", options: { plugins } }] },
  "page.css": { loaders: [{ loader: "postcss-loader", options: { postcssOptions: { plugins: [__dirname + "/widen.js"] } } }] },
};
module.exports = { turbopack: { root: __dirname, rules } };`,
    "shout.js":
      "module.exports = () => ({ visitor: { StringLiteral: ({ node }) => void (node.value = node.value.toUpperCase()) } });",
    "widen.js":
      'module.exports = () => ({ postcssPlugin: "widen", Once: (root) => root.walkDecls((one) => void (one.value = "7px")) });\nmodule.exports.postcss = true;',
    "word.js": 'export default "quiet";',
    "page.css": "h1 { width: 1px }",
    "pages/_app.js": 'import "../page.css";\nexport default function App({ Component }) { return <Component />; }',
    "pages/index.js": 'import word from "../word.js";\nexport default function Page() { return <h1>{word}</h1>; }',
  },
  result: ["result.txt", /QUIET.*width:7px/],
};

const PLUG_AND_PLAY: Host = {
  name: "plug-and-play",
  usesYarn: true,
  devDependencies: {
    "css-loader": "7.1.5",
    "html-loader": "5.1.0",
    "markdown-loader": "8.0.0",
    postcss: "8.5.35",
    "postcss-loader": "8.2.2",
    "string-replace-loader": "3.3.0",
    "svg-inline-loader": "0.8.2",
    webpack: WEBPACK,
  },
  files: {
    "build.js": `const rules = [
  { test: /\\.css$/, use: ["css-loader", "postcss-loader"] },
  { test: /\\.(html|md)$/, loader: "html-loader" },
  { test: /\\.md$/, loader: "markdown-loader" },
  { test: /\\.svg$/, loader: "svg-inline-loader" },
  { test: /index\\.js$/, loader: "string-replace-loader", options: { search: "OLD", replace: "new" } },
];
const output = { library: { type: "commonjs2" } };
require("webpack")({ mode: "production", target: "node", devtool: "source-map", output, module: { rules } }, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only"));
  require("fs").writeFileSync("result.txt", require("./dist/main.js").default.join(" | "));
});`,
    ".postcssrc.yml": "plugins: {}\n",
    "src/index.js": `import sheet from "./a.css"; import page from "./a.html"; import text from "./a.md"; import icon from "./a.svg";
export default [sheet[0][1], page, text, icon, "OLD"];`,
    "src/a.css": "a { top: 0 }",
    "src/a.html": "<p>One &amp; two</p>",
    "src/a.md": "Some *words*",
    "src/a.svg": '<svg viewBox="0 0 1 1"><path d="M0 0"/></svg>',
  },
  result: ["result.txt", /top: 0.*One &amp; two.*<em>words.*<path.*new/s],
};

const RESOLVE_URL_LOADER: Host = {
  name: "resolve-url-loader",
  devDependencies: {
    "css-loader": "7.1.5",
    postcss: "8.5.35",
    "postcss-loader": "8.2.2",
    "resolve-url-loader": "5.0.0",
    sass: "1.109.0",
    "sass-loader": "16.0.8",
    webpack: WEBPACK,
  },
  files: {
    "build.js": `const rules = [
  { resourceQuery: /direct/, use: ["css-loader", "resolve-url-loader", "sass-loader"] },
  { resourceQuery: /postcss/, use: ["css-loader", "postcss-loader", "resolve-url-loader", "sass-loader"] },
];
const output = { library: { type: "commonjs2" } };
require("webpack")({ mode: "development", target: "node", devtool: "source-map", output, module: { rules } }, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only"));
  require("fs").writeFileSync("result.txt", require("./dist/main.js").default.map((sheet) => sheet[0][3].sources.toSorted()).join(" "));
});`,
    "postcss.config.js": 'module.exports = { plugins: [{ postcssPlugin: "none", Once() {} }] };',
    "src/index.js": 'import a from "./ui/a.scss?direct"; import b from "./ui/a.scss?postcss"; export default [a, b];',
    "src/ui/a.scss": '@use "parts/b"; a { top: 0 }',
    "src/ui/parts/_b.scss": "b { background: url(dot.svg) }",
    "src/ui/parts/dot.svg": "<svg/>",
  },
  result: ["result.txt", /^(webpack:\/\/\.\/src\/ui\/a\.scss,webpack:\/\/\.\/src\/ui\/parts\/_b\.scss ?){2}$/],
};

/** Installs Yarn beside the project, and gives the variables that put it on the PATH. */
async function setUpYarn(parent: string, dir: string): Promise<Record<string, string>> {
  const tools = path.join(parent, "tools");
  writeFiles(tools, { "package.json": "{}" });
  await run(tools, ["npm", "install", YARN]);
  const npmRegistryServer = (await run(tools, ["npm", "config", "get", "registry", "--loglevel=silent"])).trim();
  const settings = {
    npmRegistryServer,
    enableTelemetry: false,
    enableHardenedMode: false,
    enableImmutableInstalls: false,
  };
  writeFiles(dir, { ".yarnrc.yml": JSON.stringify({ ...settings, globalFolder: "../yarn-cache" }), "yarn.lock": "" });
  return { PATH: path.join(tools, "node_modules/.bin") + path.delimiter + OUTSIDE_PATH };
}

function suiteOfHost({ name, devDependencies, files, usesYarn, result: [file, expected] }: Host): Suite {
  return {
    name,
    async prepare(parent) {
      const dir = path.join(parent, "app");
      const program = usesYarn ? "yarn" : "npm";
      const manifest = { name: "app", private: true, scripts: { build: "node build.js" }, devDependencies };
      fs.rmSync(dir, { recursive: true, force: true });
      writeFiles(dir, { "package.json": JSON.stringify(manifest), ...files });
      const variables = usesYarn ? await setUpYarn(parent, dir) : {};
      const build = async (): Promise<string> => {
        for (const old of [file, ".next"]) fs.rmSync(path.join(dir, old), { recursive: true, force: true });
        await run(dir, [program, "run", "build"], variables);
        return fs.readFileSync(path.join(dir, file), "utf8");
      };
      await run(dir, [program, "install"], variables);
      const stock = await build();
      assert.match(stock, expected);
      assert.doesNotMatch(await run(dir, scriptCommand("scripts/swap.ts", dir), variables), /left alone: (?!bundled)/);
      return [{ title: "builds the same", run: async () => assert.equal(await build(), stock) }];
    },
  };
}

export const HOST_SUITES: Suite[] = [TURBOPACK, PLUG_AND_PLAY, RESOLVE_URL_LOADER].map(suiteOfHost);
