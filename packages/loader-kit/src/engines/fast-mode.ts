import fs from "node:fs";
import path from "node:path";
import { foldersUpFrom, lookFor } from "../config-files/file-lookup.ts";
import { watchUpwardSearch } from "../config-files/upward-search.ts";
import { isObject } from "../host/is-object.ts";
import { oncePerBuild } from "../host/lifetimes.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { loggerOf } from "../host/logger.ts";
import { rememberFromFiles } from "../host/remember-from-files.ts";
import { Diagnostic, displayPath } from "../messages/diagnostics.ts";

function switchIn(manifest: string): unknown {
  try {
    const content: unknown = JSON.parse(fs.readFileSync(manifest, "utf8").replace(/^\uFEFF/, ""));
    return isObject(content) && isObject(content.loadwright) ? content.loadwright.fast : undefined;
  } catch {
    // The bundler reports a broken package.json where it needs one.
    return undefined;
  }
}

const readSwitch = rememberFromFiles((loader, rootContext) => {
  for (const folder of foldersUpFrom(rootContext)) {
    const lookup = lookFor([path.join(folder, "package.json")]);
    watchUpwardSearch(loader, lookup);
    for (const manifest of lookup.files) {
      const value = switchIn(manifest);
      if (typeof value === "boolean") return value;
      if (value === undefined) continue;
      throw new Diagnostic(
        `${displayPath(loader, manifest)}: "loadwright.fast" is ${JSON.stringify(value)}. Write true or false, without quotes.`,
      );
    }
  }
  return false;
});

/** Whether package.json has `"loadwright": { "fast": true }`. The nearest that sets it decides, so a monorepo's root can. */
export function isFastMode(loader: LoaderContext): boolean {
  return readSwitch(loader, loader.rootContext);
}

const logOnce = oncePerBuild((loader, message) => loggerOf(loader, "loadwright").warn(message));

/** Says in the bundler's log, once per build, that fast mode could not use an engine. */
export function logFallback(loader: LoaderContext, message: string): void {
  logOnce(loader, message);
}
