import { createHash } from "node:crypto";
import path from "node:path";
import type { LoaderContext } from "../host/loader-context.ts";
import { contentHash } from "./content-hash.ts";

export interface NameSubject {
  content: Buffer;
  /** The folder that `[path]` starts from. */
  context: string;
  regExp?: string | RegExp | undefined;
}

type Platform = Pick<typeof path, "parse" | "relative" | "sep">;

const PLACEHOLDER = /\[([^[\]]+)\]/g;
const HASH = /^(?:([^:]+):)?(?:content)?hash(?::([a-z]+\d*[a-z]*))?(?::(\d+))?$/i;
const EMOJI = /^emoji(?::(\d+))?$/i;

/** U+1F400 to U+1F43E, the animals: one code point each, and shown as pictures everywhere. */
const [FIRST_EMOJI, EMOJI_COUNT] = [0x1f400, 63];

/** A bundler writes a file whose name has one of these under a name that the URL does not reach. */
function withoutUrlMarks(text: string): string {
  return text.replace(/[?#]/g, "_");
}

/** `[path]` and `[folder]`. A step out of the context is written `_`, which keeps the file in the output folder. */
export function folderParts(
  context: string,
  file: string,
  platform: Platform = path,
): { path: string; folder: string } {
  const relative = platform.relative(context, platform.parse(file).dir).replaceAll("\\", "/");
  // On Windows, a file on another drive has no relative path.
  const inside = relative.replace(/^([a-z]):(?=\/)/i, "$1").replaceAll("..", "_");
  return { path: inside && `${inside}/`, folder: inside.slice(inside.lastIndexOf("/") + 1) };
}

function emojiOf(content: Buffer, length: number): string {
  const bytes = createHash("shake256", { outputLength: length }).update(content).digest();
  return Array.from(bytes, (byte) => String.fromCodePoint(FIRST_EMOJI + (byte % EMOJI_COUNT))).join("");
}

function capture(file: string, regExp: NameSubject["regExp"], index: number): string | undefined {
  const match = regExp ? file.match(regExp) : null;
  return match && index < match.length ? (match[index] ?? "") : undefined;
}

/** Whether a template puts a hash of the content into the file's own name, and not just into its query. */
export function namesByContent(template: string): boolean {
  return [...template.split("?", 1)[0]!.matchAll(PLACEHOLDER)].some((match) => HASH.test(match[1]!));
}

/** Fills in a template in one pass, so that a file called `[name].png` keeps its name. Unknown placeholders stay. */
export function fillFileName(
  loader: Pick<LoaderContext, "resourcePath" | "resourceQuery" | "utils">,
  template: string,
  { content, context, regExp }: NameSubject,
): string {
  const file = loader.resourcePath;
  const { dir, name, ext } = path.parse(file);

  function partOfPath(key: string): string | undefined {
    // A module that is no file has no folder.
    if (key === "name") return dir ? name : "file";
    if (key === "ext") return ext ? ext.slice(1) : "bin";
    if (key === "path" || key === "folder") return dir ? folderParts(context, file)[key] : "";
    return /^\d+$/.test(key) ? capture(file, regExp, Number(key)) : undefined;
  }

  return template.replace(PLACEHOLDER, (placeholder, inner: string) => {
    const key = inner.toLowerCase();
    if (key === "query") return loader.resourceQuery.length > 1 ? loader.resourceQuery : "";
    const part = partOfPath(key);
    if (part !== undefined) return withoutUrlMarks(part);
    const hash = HASH.exec(inner);
    if (hash) return contentHash(loader, content, hash[1], hash[2]).slice(0, Number(hash[3]) || undefined);
    const emoji = EMOJI.exec(inner);
    return emoji ? emojiOf(content, Math.min(Number(emoji[1]) || 1, 64)) : placeholder;
  });
}
