import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

export const LOADER = "@loadwright/svg-inline-loader";

/** Builds each `[svg, options]` under a rule of its own, in one build. Options may be a query. */
export function buildEach(build, cases, loader = LOADER) {
  const files = Object.fromEntries(cases.map(([svg], index) => [`${index}.svg`, svg]));
  const requests = cases.map(([, options], index) =>
    JSON.stringify(`${typeof options === "string" ? `${loader}${options}!` : ""}./${index}.svg`),
  );
  const rules = cases.flatMap(([, options], index) =>
    typeof options === "string" ? [] : { test: new RegExp(`[\\\\/]${index}\\.svg$`), loader, options },
  );
  const entry = `export default [${requests.map((request) => `require(${request})`).join()}];`;
  const config = { resolveLoader: { alias: { [LOADER]: createRequire(import.meta.url).resolve(LOADER) } } };
  return build({ files: { ...files, "index.js": entry }, rules, config });
}

export async function inlineEach(build, cases, loader?) {
  return (await (await buildEach(build, cases, loader)).run()).default;
}

/** Every `step`th icon in a folder of an installed package. */
export function iconsOf(packageName, folder, step) {
  const dir = path.join(import.meta.dirname, "../node_modules", packageName, folder);
  const names = fs.readdirSync(dir).filter((name) => name.endsWith(".svg"));
  return names.filter((_, index) => index % step === 0).map((name) => fs.readFileSync(path.join(dir, name), "utf8"));
}
