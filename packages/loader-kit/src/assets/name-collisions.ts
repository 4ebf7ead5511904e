import { afterEachBuild, emittedFilesOf, type FinishedBuild } from "../host/build-hooks.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { Diagnostic, displayPath } from "../messages/diagnostics.ts";
import { splitResource } from "../text/paths.ts";

/** The bundlers' own reports: webpack's for loaders' files and for asset modules, and Rspack's. */
const CONFLICTS = [
  /Multiple assets emit different content to the same filename (.+?)(?:\. Original source |$)/m,
  /Multiple chunks emit assets to the same filename (.+) \(chunks /,
  /produce different content for the same output file "(.+)"/,
];

function conflictingName(message: string): string | undefined {
  return CONFLICTS.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
}

function explain(build: FinishedBuild, rootContext: string): void {
  const names = Array.from(build.errors, ({ message }) => conflictingName(message));
  if (!names.some(Boolean)) return;
  const emitted = emittedFilesOf(build);
  for (let index = names.length - 1; index >= 0; index--) {
    const name = names[index];
    const resources = emitted.filter(({ file }) => file === name).map(({ resource }) => splitResource(resource));
    const sources = new Set(resources.map(({ file, query }) => displayPath({ rootContext }, file) + query));
    if (name === undefined || sources.size < 2) continue;
    const error = new Diagnostic(
      `Conflict: different files would be written to "${name}": ${[...sources].sort().join(" and ")}. Add [path] or [contenthash] to the "name" option.`,
    );
    build.errors.splice(index, 1, ...(names.indexOf(name) === index ? [error] : []));
  }
}

/**
 * Replaces the bundler's report of two files under one name by one that names them all and gives the fix. It is done
 * after the build because an error on a cached module would outlive the collision.
 */
export function explainNameCollisions(loader: LoaderContext): void {
  afterEachBuild(loader, explain);
}
