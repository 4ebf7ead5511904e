import { randomUUID } from "node:crypto";
import fs from "node:fs/promises";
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

/** Writes a file into the user's project, only if its text changes, so that no watcher is woken for nothing. */
export async function writeGeneratedFile(loader: LoaderContext, file: string, text: string): Promise<void> {
  const current = await fs.readFile(file, "utf8").catch(() => undefined);
  if (current?.replaceAll("\r\n", "\n") === text) return;
  try {
    await writeFileAtomically(file, text);
  } catch (error) {
    loader.emitWarning(new Diagnostic(`Cannot write ${displayPath(loader, file)}: ${messageOf(error)}`));
  }
}
