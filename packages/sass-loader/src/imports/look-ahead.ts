import fs from "node:fs";
import path from "node:path";
import { unescape } from "node:querystring";
import { pathToFileURL } from "node:url";
import { oncePerBuild, type LoaderContext } from "@loadwright/loader-kit";
import { entryFile } from "../settings/entry-file.ts";
import { requestFrom, type ImportAnswers } from "./import-answers.ts";
import { likelyImports, type LikelyImport } from "./likely-imports.ts";
import { searchDisk } from "./on-disk.ts";

interface Sheet {
  file: string;
  /** Undefined for a file that Sass reads by itself. */
  bytes?: Buffer | string;
}

const importsOfBuild = oncePerBuild(() => new Map<string, LikelyImport[]>());

function importsOf(loader: LoaderContext, { file, bytes }: Sheet): LikelyImport[] {
  const imports = importsOfBuild(loader, "");
  try {
    if (!imports.has(file)) imports.set(file, likelyImports((bytes ?? fs.readFileSync(file)).toString()));
  } catch {
    // A file that cannot be read is for Sass to report.
  }
  return imports.get(file) ?? [];
}

/**
 * Asks the bundler what Sass is likely to ask, in Sass's order, so that a compiler that cannot wait finds the answers
 * ready. An answer counts, and is watched, only once Sass does ask for it.
 */
export async function lookAhead(
  loader: LoaderContext,
  answers: ImportAnswers,
  text: string,
  loadPaths: readonly string[],
): Promise<void> {
  const seen = new Set<string>();

  async function follow(from: Sheet, { url, fromImport }: LikelyImport): Promise<Sheet | undefined> {
    const ask = async (one: string) => (await answers.ask(requestFrom(loader, one, fromImport, from.file))).found;
    if (URL.canParse(url)) return ask(url);
    const pathIn = (folder: string): string => path.resolve(folder, unescape(url));
    function onDisk(paths: readonly string[]): Sheet | undefined {
      const [file] = searchDisk(paths, fromImport).files;
      return file === undefined ? undefined : { file };
    }
    const beside = pathIn(path.dirname(from.file));
    const near = from.bytes === undefined ? onDisk([beside]) : await ask(pathToFileURL(beside).href);
    return near ?? (await ask(url)) ?? onDisk(loadPaths.map(pathIn));
  }

  async function visit(from: Sheet, imports: readonly LikelyImport[]): Promise<void> {
    for (const one of imports) {
      const sheet = await follow(from, one);
      if (!sheet || seen.has(sheet.file)) continue;
      seen.add(sheet.file);
      await visit(sheet, importsOf(loader, sheet));
    }
  }

  await visit({ file: entryFile(loader) }, likelyImports(text));
}
