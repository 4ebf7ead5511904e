import fs from "node:fs";
import path from "node:path";
import { resolveFirst, splitResource, type ResolveOptions, type Resolver } from "@loadwright/loader-kit";
import { pathsIn, type DiskSearch } from "./on-disk.ts";
import { EXTENSIONS, namesPackage, requestsForImport, type ImportRequest } from "./requests.ts";

export interface ImportHost {
  getResolve: (options: ResolveOptions) => Resolver;
  /** Searches the `includePaths`. */
  search: DiskSearch;
}

/** One object for each case, by which the bundler knows a resolver that it has made before. */
const RESOLVE_OPTIONS = [false, true].map((fromImport) =>
  [false, true].map((preferRelative): ResolveOptions => ({
    dependencyType: "sass",
    conditionNames: ["sass", "style", "..."],
    mainFields: ["sass", "style", "main", "..."],
    mainFiles: fromImport ? ["_index.import", "_index", "index.import", "index", "..."] : ["_index", "index", "..."],
    extensions: EXTENSIONS,
    restrictions: [/\.(?:sass|scss|css)$/i],
    preferRelative,
  })),
);

function inIncludePaths(host: ImportHost, request: ImportRequest, includePaths: readonly string[]): string | undefined {
  const { url, fromImport } = request;
  const [file] = /^[~/]/.test(url) ? [] : host.search(pathsIn(includePaths, url), fromImport);
  // The packages that a linked package needs lie beside its real folder.
  return file && fs.realpathSync(file);
}

/** The file of an import. The `includePaths` of a legacy config come before the bundler's resolver. */
export async function resolveImport(
  host: ImportHost,
  request: ImportRequest,
  includePaths: readonly string[] = [],
): Promise<string | undefined> {
  const included = inIncludePaths(host, request, includePaths);
  if (included) return included;
  const { url, fromImport, folders } = request;
  const requests = requestsForImport(url, fromImport);
  for (const folder of folders) {
    // `~theme` is the package even in a file called theme.scss.
    for (const preferRelative of namesPackage(url) ? [false, true] : [true]) {
      const resolve = host.getResolve(RESOLVE_OPTIONS[Number(fromImport)]![Number(preferRelative)]!);
      const found = await resolveFirst(resolve, folder, requests);
      if (found?.resource) return path.normalize(splitResource(found.resource).file);
    }
  }
  return undefined;
}
