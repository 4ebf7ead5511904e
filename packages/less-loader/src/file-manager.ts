import fs from "node:fs/promises";
import path from "node:path";
import {
  decodeText,
  lookFor,
  MAX_COMPILED_BYTES,
  STYLESHEET_DECODING,
  type LoaderContext,
} from "@loadwright/loader-kit";
import type { FileManager, Less, LoadedFile, LoadFailure, LoadOptions } from "./less-types.ts";
import { refuseIfTooDense } from "./limits.ts";
import type { LoaderOptions } from "./options.ts";
import { resolveImport } from "./resolve-import.ts";

const REMOTE = /^(?:[a-z][a-z\d+.-]+:)?\/\//i;

const asUrlPath = (folder: string): string => folder.replace(/[#?%]/g, encodeURIComponent);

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

  function watchMisses(filename: string, folder: string, { ext, paths }: LoadOptions, found?: string): void {
    const name = ext && !path.extname(filename) ? filename + ext : filename;
    const places = [folder, ...(paths || [])].map((one) => path.resolve(one, name));
    const before = found && places.includes(found) ? places.slice(0, places.indexOf(found)) : places;
    for (const file of lookFor(before).missing) loader.addMissingDependency(file);
  }

  /** `filename` goes back as Less found it: it rewrites no URLs in a file that came through a relative search path. */
  function accept(filename: string, bytes: LoadedFile["contents"], { rawBuffer }: LoadOptions): LoadedFile {
    const file = path.resolve(filename);
    loader.addDependency(file);
    if (rawBuffer) return { filename, contents: bytes };
    const contents =
      texts.get(file) ?? decodeText(loader, bytes, { ...STYLESHEET_DECODING, file, maxBytes: MAX_COMPILED_BYTES });
    refuseIfTooDense(loader, file, contents);
    texts.set(file, contents);
    return { filename, contents };
  }

  function load(filename: string, folder: string, options: LoadOptions, environment: unknown): LoadedFile | undefined {
    const result = builtIn.loadFileSync(
      filename,
      folder,
      { ...options, rawBuffer: true },
      environment,
    ) as Partial<LoadedFile>;
    const { filename: found, contents } = result;
    watchMisses(filename, folder, options, found && path.resolve(found));
    return found && contents !== undefined ? accept(found, contents, options) : undefined;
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
      const skipsLess = webpackImporter === "only" || (webpackImporter && /^~[^/]+$/.test(filename));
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
