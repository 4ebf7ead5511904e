// sass-embedded compiles in another process, and each question to an importer waits for the bundler's busy thread.
// Through the bundler's importer, every file costs two questions. Through this one, a whole library costs one.
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { cssCharset, perObject, statIfPresent, type LoaderContext } from "@loadwright/loader-kit";
import type { FileImporter } from "sass";
import { requestFrom, requestOf, type Found, type ImportAnswers } from "./import-answers.ts";
import { importsOfFound } from "./likely-imports.ts";
import { pathsIn, unwatchedSearch, watchedSearch } from "./on-disk.ts";
import type { ImportRequest } from "./requests.ts";

/** An import of a file beside the importing one, and what Sass would find for it by itself. */
interface NearImport {
  request: ImportRequest;
  onDisk: string[];
}

/** Whether Sass would read the same text from the disk, and we can list what that text imports. */
function readsTheSame({ file, bytes }: Found): boolean {
  if (typeof bytes === "string" || !/\.s?css$/.test(file) || bytes.includes("load-css")) return false;
  const isPlainText = isUtf8(bytes) && bytes[0] !== 0xef && /^utf-8$/i.test(cssCharset(bytes) ?? "utf-8");
  if (!isPlainText || !statIfPresent(file)) return false;
  return unwatchedSearch([file], true).join() === file && fs.readFileSync(file).equals(bytes);
}

/** Undefined for a file that only the bundler's importer can give. */
const nearImportsOf = perObject((found: Found, loader: LoaderContext): NearImport[] | undefined => {
  if (!readsTheSame(found)) return undefined;
  return importsOfFound(found).flatMap(({ url, fromImport }) =>
    pathsIn([path.dirname(found.file)], url).map((beside) => ({
      request: requestFrom(loader, pathToFileURL(beside).href, fromImport),
      onDisk: unwatchedSearch([beside], fromImport),
    })),
  );
});

/**
 * Tells Sass where a file is, and leaves Sass to read it and the files beside it. It passes on an import if an alias,
 * a symbolic link, a virtual module or an encoding would make any of those files differ from what the bundler gives.
 */
export function directImporter(
  loader: LoaderContext,
  answers: ImportAnswers,
  loadPaths: readonly string[],
): FileImporter<"async"> {
  async function canReadDirectly(found: Found, seen: Set<string>): Promise<boolean> {
    if (seen.has(found.file)) return true;
    seen.add(found.file);
    const imports = nearImportsOf(found, loader);
    for (const { request, onDisk } of imports ?? []) {
      const near = await answers.ask(request);
      if (near.failure || onDisk.length > 1 || near.found?.file !== onDisk[0]) return false;
      if (near.found && !(await canReadDirectly(near.found, seen))) return false;
    }
    return imports !== undefined;
  }

  return {
    async findFileUrl(url, context) {
      const request = requestOf(loader, url, context);
      const { found, failure } = await answers.ask(request);
      if (failure) return null;
      answers.watchSassSearch(request, found ? [] : loadPaths);
      if (found) return (await canReadDirectly(found, new Set())) ? pathToFileURL(found.file) : null;
      // Sass would come to the load paths next, but only after one more question.
      const files = watchedSearch(loader)(pathsIn(loadPaths, url), request.fromImport);
      return files.length === 1 ? pathToFileURL(files[0]!) : null;
    },
  };
}
