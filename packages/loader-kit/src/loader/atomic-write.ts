import { randomUUID } from "node:crypto";
import fs from "node:fs/promises";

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
