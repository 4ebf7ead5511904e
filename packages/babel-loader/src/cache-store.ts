import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import zlib from "node:zlib";
import { writeFileAtomically } from "@loadwright/loader-kit";
import { digest } from "./fingerprint.ts";

const isCompressed = (file: string): boolean => file.endsWith(".gz");

/** The entry is JSON inside JSON, after a checksum that can be checked against its text as it stands. */
const headFor = (json: string): string => `{"checksum":"${digest(json)}","entry":`;
const HEAD_LENGTH = headFor("").length;

/** Undefined if the entry is absent or damaged. A small file is read quickest in one synchronous call. */
export function readEntry(file: string): unknown {
  try {
    const bytes = fs.readFileSync(file);
    const text = (isCompressed(file) ? zlib.gunzipSync(bytes) : bytes).toString();
    const json = text.slice(HEAD_LENGTH, -1);
    return text.startsWith(headFor(json)) ? JSON.parse(json) : undefined;
  } catch {
    return undefined;
  }
}

export async function writeEntry(file: string, entry: object): Promise<void> {
  const json = JSON.stringify(entry);
  const text = `${headFor(json)}${json}}`;
  await fs.promises.mkdir(path.dirname(file), { recursive: true });
  await writeFileAtomically(file, isCompressed(file) ? await promisify(zlib.gzip)(text) : text);
}
