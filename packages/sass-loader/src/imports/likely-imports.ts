import path from "node:path";
import { perObject } from "@loadwright/loader-kit";

export interface LikelyImport {
  /** As Sass would hand it to an importer. */
  url: string;
  fromImport: boolean;
}

const LOAD =
  /(?:@(use|forward|import)\s*|load-css\(\s*)(?=\S)((?:["'][^"'\n]+["'](?:\s*,\s*(?=["']))?)+|(?<=@import\s+)[^\s"';(]+$)/gm;
/** Comments, and the strings and URLs in which `//` starts none. */
const SKIPPED = /\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))|"[^"\n]*"|'[^'\n]*'|url\([^"'()\n]*\)/;
const LOAD_OR_SKIPPED = new RegExp(`${LOAD.source}|${SKIPPED.source}`, "gm");
/** Sass has these itself, or leaves them to the browser. */
const NOT_A_FILE = /^(?:sass:|file:|https?:|\/\/)/i;

/**
 * A guess at what a stylesheet loads, and no parse of it: only Sass decides that. One that is too many costs a
 * look-up. One that is missed costs speed.
 */
export function likelyImports(text: string): LikelyImport[] {
  return [...text.matchAll(LOAD_OR_SKIPPED)].flatMap(([, rule, list]) => {
    if (list === undefined) return [];
    const fromImport = rule === "import";
    const urls = list.split(/["']\s*,\s*["']|["']/).filter((url) => url !== "" && !NOT_A_FILE.test(url));
    return urls
      .filter((url) => !(fromImport && url.endsWith(".css")))
      .map((url) => ({ url: path.posix.normalize(url), fromImport }));
  });
}

/** The same for a file that the bundler has read. Entries share that object, so the file is scanned once per build. */
export const importsOfFound: (found: { bytes: Buffer | string }) => LikelyImport[] = perObject(({ bytes }) =>
  likelyImports(bytes.toString()),
);
