// A finding is a fault that we notice and the published loader does not. This file alone decides what becomes of one.
import fs from "node:fs";
import { oncePerBuild, perProcess } from "../host/lifetimes.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { loggerOf } from "../host/logger.ts";
import type { Diagnostic } from "./diagnostics.ts";
import { warnOnce } from "./warn-once.ts";

/** The published loader and the major that this copy was packed to stand in for. The plain package has no major. */
export const packedAs: () => { replaces?: string; major?: number } = perProcess(() => {
  // This code is inlined into a file directly inside the package's dist folder. The kit's own tests have no such file.
  const manifest = new URL("../package.json", import.meta.url);
  if (!fs.existsSync(manifest)) return {};
  return (JSON.parse(fs.readFileSync(manifest, "utf8")) as { loadwright?: object }).loadwright ?? {};
});

export function isStandIn(): boolean {
  return packedAs().major !== undefined;
}

/** A limit on what is counted in a file. A stand-in major has none, since the published loader has none. */
export function limitOf(most: number): number {
  return isStandIn() ? Infinity : most;
}

/** What the plain package does: throws, emits an error, emits a warning, or emits a warning once per build. */
export type Severity = "fatal" | "error" | "warning" | "warning-once";

const logOnce = oncePerBuild((loader, message) => loggerOf(loader, packedAs().replaces ?? "loadwright").warn(message));

/**
 * Reports a finding. A stand-in major only writes it to the bundler's log, because frameworks make warnings fatal in
 * CI. Whenever this returns, the caller carries on with the result that the published loader gives.
 */
export function reportFinding(loader: LoaderContext, severity: Severity, finding: Diagnostic): void {
  if (isStandIn()) logOnce(loader, finding.message);
  else if (severity === "fatal") throw finding;
  else if (severity === "error") loader.emitError(finding);
  else if (severity === "warning") loader.emitWarning(finding);
  else warnOnce(loader, finding);
}
