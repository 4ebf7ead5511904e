import { fingerprintOf } from "../config-files/file-lookup.ts";
import { oncePerBuild, perCompiler } from "../host/lifetimes.ts";
import type { LoaderContext } from "../host/loader-context.ts";

const lastFingerprints = perCompiler(() => new Map<string, string>());

/**
 * The bundler keeps what it has read until a watcher reports a change. No watcher is on a file while no module relies
 * on it, as when an error stops a loader early, so the bundler is told here of a change in the meantime.
 */
const refresh = oncePerBuild((loader, file): void => {
  const [earlier, now] = [lastFingerprints(loader).get(file), fingerprintOf([file])];
  if (earlier !== undefined && earlier !== now) loader.fs.purge?.(file);
  lastFingerprints(loader).set(file, now);
});

/** Reads a file through the bundler's file system, and registers it. Undefined if the file is not there. */
export function readRegistered(loader: LoaderContext, file: string): Promise<Buffer | undefined> {
  refresh(loader, file);
  return new Promise((resolve, reject) => {
    loader.fs.readFile(file, (error, content) => {
      const isMissing = error?.code === "ENOENT" || error?.code === "ENOTDIR";
      if (isMissing) loader.addMissingDependency(file);
      else if (error?.code !== "EISDIR") loader.addDependency(file);
      if (error && !isMissing) reject(error);
      else resolve(typeof content === "string" ? Buffer.from(content) : (content ?? undefined));
    });
  });
}
