import path from "node:path";
import { Diagnostic, displayPath, foldersUpFrom, isInstalled, lookFor, moduleFolder } from "@loadwright/loader-kit";
import { positionAt, warnOnce, watchLookup, type LoaderContext } from "@loadwright/loader-kit";
import { MAX_REPORTS } from "./limits.ts";
import type { MapFault } from "./map-fault.ts";
import type { OnMissing } from "./options.ts";

const ADVICE = 'The code is not affected. Set "onMissing" to "once" or "ignore" if you cannot mend the map.';

function diagnostic(message: string): Diagnostic {
  // A common `ignoreWarnings` function looks for the loader's name in `details`, which webpack takes from the stack.
  return Object.assign(new Diagnostic(message), { stack: "Reported by source-map-loader" });
}

/** An installed package may have further manifests inside it, such as `dist/esm/package.json`. */
function isPackageFolder(loader: LoaderContext, folder: string): boolean {
  if (isInstalled(folder)) return /[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+$/.test(folder);
  const lookup = lookFor([path.join(folder, "package.json")]);
  watchLookup(loader, lookup);
  return lookup.files.length > 0;
}

function packageOf(loader: LoaderContext): string {
  for (const folder of foldersUpFrom(moduleFolder(loader))) {
    if (folder === loader.rootContext) break;
    if (isPackageFolder(loader, folder)) return displayPath(loader, folder);
  }
  return "this project";
}

/** Reports the faults of the map whose comment stands at `offset`. */
export function reportFaults(
  loader: LoaderContext,
  faults: readonly MapFault[],
  { source, offset, onMissing }: { source: string; offset: number; onMissing: OnMissing },
): void {
  if (faults.length === 0 || onMissing === "ignore") return;
  const { line, column } = positionAt(source, offset);
  const place = `${displayPath(loader, loader.resourcePath)}:${line}:${column}`;
  if (onMissing === "once") {
    const headline = `Failed to parse source maps in ${packageOf(loader)}. Only one fault is shown.`;
    warnOnce(loader, diagnostic(`${headline}\n${place}: ${faults[0]!.message}`));
    return;
  }
  const reasons = faults.slice(0, MAX_REPORTS).map(({ message }) => message);
  const others = faults.length - reasons.length;
  if (others > 0) reasons.push(`Failed to parse source map from ${others} more sources.`);
  for (const reason of reasons) {
    const problem = diagnostic(`${place}: ${reason}\n${ADVICE}`);
    if (onMissing === "error") loader.emitError(problem);
    else loader.emitWarning(problem);
  }
}
