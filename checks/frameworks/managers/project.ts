// A project with all that makes a swap hard: a workspace, three majors of one loader, aliases, an exact version, a wide
// peer range, a major that we do not cover and a bundled copy.
import fs from "node:fs";
import path from "node:path";

export type Files = Record<string, string>;

export function writeFiles(dir: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(path.join(dir, name), content);
  }
}

const manifestOf = (content: object): string => `${JSON.stringify(content, null, "\t")}\n`;

/** In our scope, because the test's registry serves no other. */
export const FRAMEWORK_PACKAGES: Record<string, Files> = {
  "old-kit": {
    "package.json": manifestOf({
      name: "@loadwright/old-kit",
      version: "1.0.0",
      dependencies: { "css-loader": "^5.2.0", raw: "npm:raw-loader@^4.0.0", "style-loader": "^1.3.0" },
      peerDependencies: { webpack: "^5.0.0" },
    }),
  },
  "new-kit": {
    "package.json": manifestOf({
      name: "@loadwright/new-kit",
      version: "1.0.0",
      dependencies: { "css-loader": "6.11.0", "file-loader": "^6.0.0" },
      peerDependencies: { "style-loader": ">=3", webpack: "^5.0.0" },
    }),
    "compiled/sass-loader/package.json": manifestOf({ name: "sass-loader", version: "16.0.0" }),
  },
};

/** Who asks for which name, and what it gets before and after the swap. */
export const NEEDS = [
  [".", "css-loader", "css-loader@7", "@loadwright/css-loader@7"],
  [".", "style-loader", "style-loader@4", "@loadwright/style-loader@4"],
  ["./apps/site", "css-loader", "css-loader@6", "@loadwright/css-loader@6"],
  ["./apps/site", "urls", "url-loader@4", "@loadwright/url-loader@4"],
  ["@loadwright/old-kit", "css-loader", "css-loader@5", "@loadwright/css-loader@5"],
  ["@loadwright/old-kit", "raw", "raw-loader@4", "@loadwright/raw-loader@4"],
  ["@loadwright/old-kit", "style-loader", "style-loader@1", "style-loader@1"],
  ["@loadwright/new-kit", "css-loader", "css-loader@6", "@loadwright/css-loader@6"],
  ["@loadwright/new-kit", "file-loader", "file-loader@6", "@loadwright/file-loader@6"],
  ["@loadwright/new-kit", "style-loader", "style-loader@4", "@loadwright/style-loader@4"],
] as const;

/** Loads each loader as its dependant would, and notes what it got. `hoisted` is what a config in the root gets. */
const PROBE = `const { createRequire } = require("node:module");
const found = ${JSON.stringify(NEEDS)}.map(([dependant, loader]) => {
  const from = dependant.endsWith("old-kit") ? createRequire(require.resolve("./apps/site/package.json")) : require;
  const load = createRequire(from.resolve(dependant + "/package.json"));
  const { name, version } = load(loader + "/package.json");
  return typeof load(loader) === "function" && name + "@" + parseInt(version);
});
const hoisted = ${JSON.stringify(NEEDS)}.map(([, loader]) => {
  try { return parseInt(require(loader + "/package.json").version); } catch { return null; }
});
require("node:fs").writeFileSync("found.json", JSON.stringify({ found, hoisted }));
`;

/** `fields` holds the user's own override, in the form of the package manager. */
export function projectFiles(fields: object): Files {
  const webpack = "5.101.3";
  return {
    "package.json": manifestOf({
      name: "shop",
      private: true,
      workspaces: ["apps/*"],
      scripts: { postinstall: "node postinstall.cjs", probe: "node probe.cjs" },
      ...fields,
      devDependencies: {
        "@loadwright/new-kit": "1.0.0",
        "css-loader": "^7.1.0",
        "style-loader": "^4.0.0",
        webpack,
      },
    }),
    "apps/site/package.json": manifestOf({
      name: "site",
      version: "1.0.0",
      private: true,
      devDependencies: {
        "@loadwright/old-kit": "1.0.0",
        "css-loader": "^6.8.0",
        urls: "npm:url-loader@^4.1.0",
        webpack,
      },
    }),
    "postinstall.cjs": "process.exitCode = process.env.BREAK_INSTALL ? 1 : 0;\n",
    "probe.cjs": PROBE,
  };
}
