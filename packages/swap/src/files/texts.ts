import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { writeAtomically } from "./disk.ts";

/** The text of files by their paths from the project's root, or null for one that does not exist. */
export type Texts = Record<string, string | null>;

// In a file that is not UTF-8, each byte above 127 is held as a lone surrogate, and so is written back as it was.
const FIRST_STAND_IN = 0xdc00;
const STAND_IN = /[\udc80-\udcff]/u;

function decode(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString("latin1")
    .replaceAll(/[\x80-\xff]/g, (byte) => String.fromCharCode(FIRST_STAND_IN + byte.charCodeAt(0)));
}

function encode(text: string): Buffer {
  if (!STAND_IN.test(text)) return Buffer.from(text);
  // latin1 takes the low byte of a character.
  return Buffer.concat(
    text.split(/([\udc80-\udcff]+)/u).map((part, index) => Buffer.from(part, index % 2 === 1 ? "latin1" : "utf8")),
  );
}

export function readText(file: string): string | null {
  return fs.existsSync(file) ? decode(fs.readFileSync(file)) : null;
}

export function readTexts(root: string, files: string[]): Texts {
  return Object.fromEntries(files.map((file) => [file, readText(path.join(root, file))]));
}

export function writeTexts(root: string, texts: Texts): void {
  for (const [name, text] of Object.entries(texts)) {
    const file = path.join(root, name);
    if (text === readText(file)) continue;
    if (text === null) fs.rmSync(file);
    else writeAtomically(file, encode(text));
  }
}

export function lineBreakOf(text: string): string {
  return text.includes("\r\n") ? "\r\n" : "\n";
}
