import { isUtf8 } from "node:buffer";
import path from "node:path";
import {
  decodeText,
  displayPath,
  messageOf,
  readRegistered,
  statIfPresent,
  type LoaderContext,
} from "@loadwright/loader-kit";
import { MAX_BYTES } from "./limits.ts";
import { from, MapFault } from "./map-fault.ts";

export interface TextFile {
  file: string;
  text: string;
}

export function fromFile(loader: LoaderContext, file: string): string {
  const shown = displayPath(loader, file);
  return `${from(shown.startsWith("..") ? shown : `./${shown}`)} file`;
}

async function readText(loader: LoaderContext, file: string): Promise<string | undefined> {
  try {
    // A device such as /dev/zero would never end.
    if (path.extname(file) === "" && statIfPresent(file)?.isFile() === false) throw new Error("it is not a file.");
    const bytes = await readRegistered(loader, file);
    if (!bytes) return undefined;
    if (bytes.length > MAX_BYTES) throw new Error(`it is larger than ${MAX_BYTES / 2 ** 20} MB.`);
    if (isUtf8(bytes)) return bytes.toString();
    // This text is only shown in a debugger, so a guess at its encoding is not worth a warning.
    const quiet = Object.create(loader, { emitWarning: { value: () => {} } }) as LoaderContext;
    return decodeText(quiet, bytes, { file, maxBytes: MAX_BYTES });
  } catch (error) {
    throw new MapFault(fromFile(loader, file), messageOf(error));
  }
}

/** Reads the first of the files that exists, and watches all that were tried. */
export async function readFirst(loader: LoaderContext, files: Iterable<string>): Promise<TextFile> {
  const tried: string[] = [];
  for (const file of files) {
    if (tried.includes(file)) continue;
    tried.push(file);
    const text = await readText(loader, file);
    if (text !== undefined) return { file, text };
  }
  throw new MapFault(fromFile(loader, tried[0]!), "Error: ENOENT: no such file or directory.");
}
