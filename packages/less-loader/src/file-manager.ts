import fs from "node:fs/promises";
import path from "node:path";
import {
  decodeText,
  escapeRequestPath,
  lookFor,
  resolveFirst,
  splitResource,
  STYLESHEET_DECODING,
  type LoaderContext,
} from "@loadwright/loader-kit";
import type { FileManager, Less, LoadedFile, LoadFailure, LoadOptions } from "./less-types.ts";
import type { LoaderOptions } from "./options.ts";

const REMOTE = /^(?:[a-z][a-z\d+.-]+:)?\/\//i;

const asUrlPath = (folder: string): string => folder.replace(/[#?%]/g, encodeURIComponent);

function requestsFor(filename: string): string[] {
  // An alias may itself start with `~`, and `~/` with no alias means the root.
  const requests = filename.startsWith("~") ? [filename.slice(1), filename] : [filename];
  if (filename.startsWith("~/")) requests.reverse();
  return [...new Set(requests.flatMap((one) => [one, one.slice(0, 1) + escapeRequestPath(one.slice(1))]))];
}

async function resolveImport(
  loader: LoaderContext,
  filename: string,
  folder: string,
  isPlugin: boolean,
): Promise<string | undefined> {
  // `~theme` is the package even in a file called theme.less.
  for (const preferRelative of /^~(?!\/)/.test(filename) ? [false, true] : [true]) {
    const resolve = loader.getResolve(
      isPlugin
        ? { dependencyType: "commonjs", extensions: [".js", ".cjs"], preferRelative }
        : {
            dependencyType: "less",
            conditionNames: ["less", "style", "..."],
            mainFields: ["less", "style", "main", "..."],
            mainFiles: ["index", "..."],
            extensions: [".less", ".css"],
            preferRelative,
          },
    );
    const found = await resolveFirst(resolve, path.resolve(folder), requestsFor(filename));
    if (found?.resource) return splitResource(found.resource).file;
  }
  return undefined;
}

/**
 * Loads every local file that Less asks for: it decodes the file, registers it and the places where it was not, and
 * asks the bundler's resolver when Less's own search fails. `texts` receives what was read.
 */
export function createFileManager(
  loader: LoaderContext,
  less: Less,
  webpackImporter: LoaderOptions["webpackImporter"],
  texts: Map<string, string>,
): FileManager {
  const builtIn = new less.FileManager();

  function watchMisses(filename: string, folder: string, { ext, paths = [] }: LoadOptions, found?: string): void {
    const name = ext && !path.extname(filename) ? filename + ext : filename;
    const places = [folder, ...paths].map((one) => path.resolve(one, name));
    const before = found && places.includes(found) ? places.slice(0, places.indexOf(found)) : places;
    for (const file of lookFor(before).missing) loader.addMissingDependency(file);
  }

  function accept(file: string, bytes: LoadedFile["contents"], { rawBuffer }: LoadOptions): LoadedFile {
    loader.addDependency(file);
    if (rawBuffer) return { filename: file, contents: bytes };
    const contents = texts.get(file) ?? decodeText(loader, bytes, { ...STYLESHEET_DECODING, file });
    texts.set(file, contents);
    return { filename: file, contents };
  }

  function load(filename: string, folder: string, options: LoadOptions, environment: unknown): LoadedFile | undefined {
    const result = builtIn.loadFileSync(
      filename,
      folder,
      { ...options, rawBuffer: true },
      environment,
    ) as Partial<LoadedFile>;
    const file = result.filename && path.resolve(result.filename);
    watchMisses(filename, folder, options, file);
    return file && result.contents !== undefined ? accept(file, result.contents, options) : undefined;
  }

  const notFound = (filename: string): LoadFailure => ({
    type: "File",
    message: `'${filename}' wasn't found. Check the path, or install the package that has it.`,
  });

  return Object.assign(new less.FileManager(), {
    supports: (filename) => !REMOTE.test(filename),
    supportsSync: (filename) => !REMOTE.test(filename),
    // Less reads both as URLs, which a `#` would cut short.
    pathDiff: (folder, entryFolder) => builtIn.pathDiff(asUrlPath(folder), asUrlPath(entryFolder)),
    loadFileSync(filename, folder, options, environment) {
      const failure = notFound(filename);
      return load(filename, folder, options, environment) ?? { ...failure, error: failure };
    },
    async loadFile(filename, folder, options, environment) {
      const skipsLess = webpackImporter === "only" || (webpackImporter && /^~(?!\/)/.test(filename));
      let loaded = skipsLess ? undefined : load(filename, folder, options, environment);
      if (!loaded && webpackImporter) {
        const file = await resolveImport(loader, filename, folder, options.mime === "application/javascript");
        // Less would cut the path short at a `#`.
        if (file) loaded = accept(file, await fs.readFile(file), options);
      }
      return loaded ?? Promise.reject(notFound(filename));
    },
  } satisfies FileManager);
}
