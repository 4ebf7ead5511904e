import fs from "node:fs";
import path from "node:path";

/** The text of files by their paths from the project's root, or null for one that does not exist. */
export type Texts = Record<string, string | null>;

export function readText(file: string): string | null {
  return fs.existsSync(file) ? fs.readFileSync(file, "utf8") : null;
}

export function readTexts(root: string, files: string[]): Texts {
  return Object.fromEntries(files.map((file) => [file, readText(path.join(root, file))]));
}

export function writeTexts(root: string, texts: Texts): void {
  for (const [name, text] of Object.entries(texts)) {
    const file = path.join(root, name);
    if (text === readText(file)) continue;
    if (text === null) fs.rmSync(file);
    else {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, text);
    }
  }
}

export function lineBreakOf(text: string): string {
  return text.includes("\r\n") ? "\r\n" : "\n";
}
