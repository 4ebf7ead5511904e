// The files of one build, and how they are known again in another build, where hashes and ids are different.
import { createHash } from "node:crypto";
import path from "node:path";

export type Kind = "stylesheet" | "page" | "script" | "derived" | "other";

/** Maps, licence extracts, logs, and caches in places that only their tool knows. */
const DERIVED = /\.(map|LICENSE\.txt|log|pack)$|(^|\/)[^/]*cache[^/]*\/(.*\/)?[\da-f]{16,}[^/]*$/i;
const COMPRESSED = /\.(gz|br|zst)$/;

/** `1a2b3c4d` or `453` between dots or dashes, and the longer hashes in base 36 or 64 that have a digit. */
const HASH = /(?<![a-z\d])([\da-f]{8,}|(?=[a-f]*\d)[\da-f]{4,}|\d+|(?=[a-z]*\d)[a-z\d]{8,})(?![a-z\d])/gi;

export function withoutHashes(name: string): string {
  const extension = path.posix.extname(name);
  return name.slice(0, name.length - extension.length).replaceAll(HASH, "#") + extension;
}

export function digestOf(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 12);
}

/** Piece by piece, because a bare `%`, as in `width='100%'`, is no error in a URL. */
function decoded(text: string): string {
  return text.replaceAll(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString());
}

/** An escaped `#` or `?` is part of a name, and a bare one ends it. */
const inOneSpelling = (url: string): string =>
  url.replaceAll(/[^?#]+/g, (part) => decoded(part).replaceAll(/[?#]/g, encodeURIComponent));

/** The same bytes can be written in base 64, or with more or fewer escapes. */
function dataOf(url: string): string {
  const comma = url.indexOf(",");
  const [type = "", ...parameters] = url.slice("data:".length, comma).split(";");
  // A browser stops reading at a bare `#`.
  const [body = "", ...fragment] = url.slice(comma + 1).split("#");
  const bytes = parameters.includes("base64") ? Buffer.from(body, "base64") : Buffer.from(decoded(body));
  return `<${type}, content ${digestOf(bytes)}>${["", ...fragment].join("#")}`;
}

export class Output {
  readonly files: Map<string, Buffer>;
  /** What stands for a stylesheet in a URL, where that says more than its name without the hash. */
  readonly identities = new Map<string, string>();
  readonly #byBaseName = new Map<string, string[]>();

  constructor(files: Map<string, Buffer>) {
    this.files = files;
    for (const name of files.keys()) {
      const baseName = path.posix.basename(name);
      this.#byBaseName.set(baseName, [...(this.#byBaseName.get(baseName) ?? []), name]);
    }
  }

  kindOf(name: string): Kind {
    if (DERIVED.test(name) || (COMPRESSED.test(name) && this.files.has(name.replace(COMPRESSED, "")))) return "derived";
    if (name.endsWith(".css")) return "stylesheet";
    if (/\.html?$/.test(name)) return "page";
    return /\.[cm]?js$/.test(name) ? "script" : "other";
  }

  namesOf(kind: Kind): string[] {
    return [...this.files.keys()].filter((name) => this.kindOf(name) === kind).sort();
  }

  textOf(name: string): string {
    return this.files
      .get(name)!
      .toString()
      .replace(/^\uFEFF/, "");
  }

  /** The emitted file that a URL ends in. The public path is unknown, so the longest common end decides. */
  fileAt(url: string): string | undefined {
    const segments = decoded(url.split(/[?#]/, 1)[0]!).split("/").reverse();
    const overlap = (name: string): number => {
      const mismatch = name
        .split("/")
        .reverse()
        .findIndex((segment, index) => segment !== segments[index]);
      return mismatch === -1 ? Infinity : mismatch;
    };
    return this.#byBaseName.get(segments[0]!)?.toSorted((a, b) => overlap(b) - overlap(a))[0];
  }

  /** A URL, with an emitted file's content in place of its name. The folder stays, as a wrong one breaks the page. */
  meaningOf(url: string): string {
    if (url.startsWith("data:")) return dataOf(url);
    const file = this.fileAt(url);
    if (!file) return inOneSpelling(url).replace(/(?<=\?(\w+=)?)[\da-f]{8,}$/, "#");
    const [address = "", fragment] = url.split("#");
    const folder = path.posix.dirname(address.split("?", 1)[0]!);
    const identity =
      this.kindOf(file) === "other"
        ? `<${path.posix.extname(file)} file, content ${digestOf(this.files.get(file)!)}>`
        : (this.identities.get(file) ?? withoutHashes(path.posix.basename(file)));
    return `${withoutHashes(`${folder}/`)}${identity}${fragment === undefined ? "" : `#${fragment}`}`;
  }
}
