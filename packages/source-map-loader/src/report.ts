import { Diagnostic, displayPath, positionAt, warnOnce, type LoaderContext } from "@loadwright/loader-kit";
import { MAX_REPORTS } from "./limits.ts";
import type { MapFault } from "./map-fault.ts";
import type { OnMissing } from "./options.ts";
import { packageFolderOf } from "./package-folder.ts";

const ADVICE = 'The code is not affected. Set "onMissing" to "once" or "ignore" if you cannot mend the map.';

function diagnostic(message: string): Diagnostic {
  // A common `ignoreWarnings` function looks for the loader's name in `details`, which webpack takes from the stack.
  return Object.assign(new Diagnostic(message), { stack: "Reported by source-map-loader" });
}

function packageOf(loader: LoaderContext): string {
  const folder = packageFolderOf(loader);
  return folder === undefined ? "this project" : displayPath(loader, folder);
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
