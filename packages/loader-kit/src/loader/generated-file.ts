import fs from "node:fs/promises";
import { writeFileAtomically } from "./atomic-write.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { Diagnostic, displayPath, messageOf } from "../messages/diagnostics.ts";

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
