import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { oncePerBuild, type LoaderContext } from "@loadwright/loader-kit";
import { entryFile } from "../settings/entry-file.ts";
import { requestFrom, type ImportAnswers } from "./import-answers.ts";
import { importsOfFound, likelyImports, type LikelyImport } from "./likely-imports.ts";
import { pathsIn, watchedSearch } from "./on-disk.ts";

interface Sheet {
  file: string;
  /** Undefined for a file that Sass reads by itself. */
  bytes?: Buffer | string;
}

const importsOnDisk = oncePerBuild((_, file): LikelyImport[] => {
  try {
    return likelyImports(fs.readFileSync(file, "utf8"));
  } catch {
    // A file that cannot be read is for Sass to report.
    return [];
  }
});

/**
 * Follows the imports that an entry seems to have, in Sass's order, and registers every file that it reads or looks
 * for. A compiler that cannot wait then finds the bundler's answers ready. Without `answers`, it searches only the disk.
 */
export async function lookAhead(
  loader: LoaderContext,
  answers: ImportAnswers | undefined,
  text: string,
  loadPaths: readonly string[],
): Promise<void> {
  const seen = new Set<string>();
  const search = watchedSearch(loader);

  async function follow(from: Sheet, { url, fromImport }: LikelyImport): Promise<Sheet | undefined> {
    const ask = async (one: string) => (await answers?.ask(requestFrom(loader, one, fromImport, from.file)))?.found;
    function onDisk(paths: readonly string[]): Sheet | undefined {
      const [file] = search(paths, fromImport);
      return file === undefined ? undefined : { file };
    }
    const [beside] = pathsIn([path.dirname(from.file)], url);
    if (beside === undefined) return ask(url);
    const near = from.bytes === undefined ? onDisk([beside]) : await ask(pathToFileURL(beside).href);
    return near ?? (await ask(url)) ?? onDisk(pathsIn(loadPaths, url));
  }

  async function visit(from: Sheet, imports: readonly LikelyImport[]): Promise<void> {
    for (const one of imports) {
      const sheet = await follow(from, one);
      if (!sheet || seen.has(sheet.file)) continue;
      seen.add(sheet.file);
      const { file, bytes } = sheet;
      await visit(sheet, bytes === undefined ? importsOnDisk(loader, file) : importsOfFound(sheet as Required<Sheet>));
    }
  }

  await visit({ file: entryFile(loader) }, likelyImports(text));
}
