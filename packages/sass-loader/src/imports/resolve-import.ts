import fs from "node:fs";
import path from "node:path";
import { unescape } from "node:querystring";
import { resolveFirst, splitResource, type Lookup, type ResolveOptions, type Resolver } from "@loadwright/loader-kit";
import { searchDisk } from "./on-disk.ts";
import { EXTENSIONS, namesPackage, requestsForImport } from "./requests.ts";

export interface ImportRequest {
  url: string;
  fromImport: boolean;
  /** The folders to resolve from, in turn. */
  folders: string[];
}

export interface ImportHost {
  getResolve: (options: ResolveOptions) => Resolver;
  /** Hears what was looked for in the `includePaths`. */
  watch: (lookup: Lookup) => void;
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
  if (/^[~/]/.test(url) || URL.canParse(url)) return undefined;
  const paths = includePaths.map((folder) => path.resolve(folder, unescape(url)));
  const lookup = searchDisk(paths, fromImport);
  host.watch(lookup);
  // The packages that a linked package needs lie beside its real folder.
  return lookup.files[0] && fs.realpathSync(lookup.files[0]);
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
      if (found?.resource) return splitResource(found.resource).file;
    }
  }
  return undefined;
}
