// The worker of compile/endless-recursion.ts.
import { createRequire } from "node:module";
import { parentPort, workerData } from "node:worker_threads";
import { isStackOverflow } from "@loadwright/loader-kit";
import type * as Sass from "sass";
import type { RecursionTrial } from "../compile/endless-recursion.ts";

function overflows({ sassFile, text, url, syntax, loadPaths, urls, sheets }: RecursionTrial): boolean {
  const sass = createRequire(import.meta.url)(sassFile) as typeof Sass;
  const replaying: Sass.Importer<"sync"> = {
    nonCanonicalScheme: "pkg",
    canonicalize(asked, context) {
      // As the bundler's importer does, or Sass would ask less often.
      if (!asked.startsWith("file:")) Reflect.get(context, "containingUrl");
      return URL.parse(urls.shift() ?? "");
    },
    load: () => sheets.shift() ?? null,
  };
  try {
    const options = { url: new URL(url), syntax, loadPaths, importers: [replaying], logger: sass.Logger.silent };
    sass.compileString(text, options);
    return false;
  } catch (error) {
    return isStackOverflow(error);
  }
}

parentPort?.postMessage(overflows(workerData as RecursionTrial));
