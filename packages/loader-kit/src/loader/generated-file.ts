import { randomUUID } from "node:crypto";
import fs from "node:fs/promises";
import { perCompiler } from "../host/lifetimes.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { Diagnostic, displayPath, messageOf } from "../messages/diagnostics.ts";

/** Writes beside the file and renames, so that neither a reader nor a killed build ever meets half of it. */
export async function writeFileAtomically(file: string, content: string | Buffer): Promise<void> {
  const draft = `${file}.${randomUUID()}.tmp`;
  try {
    await fs.writeFile(draft, content);
    await fs.rename(draft, file);
  } catch (error) {
    await fs.rm(draft, { force: true });
    throw error;
  }
}

/** For each module and file: the text that it last generated, and the texts that it has replaced with that. */
const lastWrites = perCompiler(() => new Map<string, { text: string; replaced: Set<string> }>());

/** Two rules or compilers may generate different texts for one file. Each gives way the second time, or they would never stop. */
function hasReplacedBefore(loader: LoaderContext, file: string, text: string, current: string | undefined): boolean {
  const key = [file, loader.loaders[loader.loaderIndex]?.request, loader.loaderIndex, loader.resource].join("\0");
  let last = lastWrites(loader).get(key);
  if (last?.text !== text) lastWrites(loader).set(key, (last = { text, replaced: new Set() }));
  if (current === undefined) return false;
  if (last.replaced.has(current)) return true;
  last.replaced.add(current);
  return false;
}

/**
 * Writes a file into the user's project, only if its text changes, so that no watcher is woken for nothing. The module
 * depends on the file, so that a deleted one is written again, also when the rest of the build comes from a cache.
 */
export async function writeGeneratedFile(loader: LoaderContext, file: string, text: string): Promise<void> {
  const current = (await fs.readFile(file, "utf8").catch(() => undefined))?.replaceAll("\r\n", "\n");
  try {
    if (!hasReplacedBefore(loader, file, text, current) && current !== text) await writeFileAtomically(file, text);
    loader.addDependency(file);
  } catch (error) {
    loader.emitWarning(new Diagnostic(`Cannot write ${displayPath(loader, file)}: ${messageOf(error)}`));
  }
}
