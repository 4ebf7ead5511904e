import fs from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import zlib from "node:zlib";
import { writeFileAtomically } from "@loadwright/loader-kit";
import { digest } from "./fingerprint.ts";

const isCompressed = (file: string): boolean => file.endsWith(".gz");

/** Undefined if the entry is absent or damaged. */
export async function readEntry<Entry>(file: string): Promise<Entry | undefined> {
  try {
    const bytes = await fs.readFile(file);
    const text = (isCompressed(file) ? zlib.gunzipSync(bytes) : bytes).toString();
    const { checksum, entry } = JSON.parse(text) as { checksum: string; entry: Entry };
    return checksum === digest(JSON.stringify(entry)) ? entry : undefined;
  } catch {
    return undefined;
  }
}

export async function writeEntry(file: string, entry: object): Promise<void> {
  const json = JSON.stringify(entry);
  const text = `{"checksum":"${digest(json)}","entry":${json}}`;
  await fs.mkdir(path.dirname(file), { recursive: true });
  await writeFileAtomically(file, isCompressed(file) ? await promisify(zlib.gzip)(text) : text);
}
