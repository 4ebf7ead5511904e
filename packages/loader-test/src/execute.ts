import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import { onCleanUp } from "./clean-up.ts";

/** The global that holds the entry's exports, in Chromium too. */
export const EXPORTS_VARIABLE = "fixture";

export type Exports = Record<string, unknown>;

export interface Bundle {
  dir: string;
  isModule: boolean;
  scripts: string[];
  stylesheets: string[];
}

export interface DomRun<T> {
  exports: T;
  window: Window & typeof globalThis;
  document: Document;
}

const PAGE_URL = "http://localhost/";

function codeOf({ dir, scripts }: Bundle): string {
  return scripts.map((name) => fs.readFileSync(path.join(dir, name), "utf8")).join("\n;\n");
}

export async function runInNode<T>(bundle: Bundle): Promise<T> {
  const entry = path.join(bundle.dir, bundle.scripts.at(-1) ?? "");
  if (bundle.isModule) return createRequire(entry)(entry) as T;
  // `self` is what a web build asks for its base URL where there is no document.
  const globals = {
    require: createRequire(entry),
    __dirname: bundle.dir,
    __filename: entry,
    self: { location: new URL(PAGE_URL) },
  };
  const run = vm.compileFunction(`${codeOf(bundle)}\n;return ${EXPORTS_VARIABLE};`, Object.keys(globals), {
    filename: entry,
  });
  return (await run(...Object.values(globals))) as T;
}

export async function runInDom<T>(bundle: Bundle, html = "<!doctype html>"): Promise<DomRun<T>> {
  const { JSDOM } = await import("jsdom");
  const { window } = new JSDOM(html, { url: PAGE_URL, runScripts: "outside-only" });
  onCleanUp(() => window.close());
  // Strict code keeps its variables out of `window`, so the last statement hands the exports over.
  const exports = (await window.eval(`${codeOf(bundle)}\n;${EXPORTS_VARIABLE}`)) as T;
  return { exports, window: window as unknown as DomRun<T>["window"], document: window.document };
}
