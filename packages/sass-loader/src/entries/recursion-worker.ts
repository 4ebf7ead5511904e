// The worker of compile/endless-recursion.ts.
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parentPort, workerData } from "node:worker_threads";
import { isStackOverflow } from "@loadwright/loader-kit";
import type * as Sass from "sass";
import type { RecursionTrial } from "../compile/endless-recursion.ts";
import { importRequest, isForeignFileUrl, keyOf, pathOfUrl } from "../imports/requests.ts";
import { syntaxOf } from "../settings/entry-file.ts";

function overflows({ sassFile, entry, text, syntax, loadPaths, resolved }: RecursionTrial): boolean {
  const sass = createRequire(import.meta.url)(sassFile) as typeof Sass;
  const contents = new Map([...resolved.values()].map(({ file, bytes }) => [file, Buffer.from(bytes).toString()]));
  const importer: Sass.Importer<"sync"> = {
    nonCanonicalScheme: "pkg",
    canonicalize(url, { fromImport, containingUrl }) {
      if (isForeignFileUrl(url)) return null;
      const found = resolved.get(keyOf(importRequest(entry, url, fromImport, pathOfUrl(containingUrl))));
      return found ? pathToFileURL(found.file) : null;
    },
    load: (url) => ({ contents: contents.get(fileURLToPath(url))!, syntax: syntaxOf(fileURLToPath(url)) }),
  };
  try {
    const url = pathToFileURL(entry);
    sass.compileString(text, { url, syntax, loadPaths, importers: [importer], logger: sass.Logger.silent });
    return false;
  } catch (error) {
    return isStackOverflow(error);
  }
}

parentPort?.postMessage(overflows(workerData as RecursionTrial));
