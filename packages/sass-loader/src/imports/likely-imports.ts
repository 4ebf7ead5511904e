import path from "node:path";

export interface LikelyImport {
  /** As Sass would hand it to an importer. */
  url: string;
  fromImport: boolean;
}

const LOAD =
  /(?:@(use|forward|import)\s*|load-css\(\s*)(?=\S)((?:["'][^"'\n]+["'](?:\s*,\s*(?=["']))?)+|(?<=@import\s+)[^\s"';(]+$)/gm;
/** Sass has these itself, or leaves them to the browser. */
const NOT_A_FILE = /^(?:sass:|file:|https?:|\/\/)/i;

/**
 * A guess at what a stylesheet loads, and no parse of it: only Sass decides that. One that is too many, as in a
 * comment, costs a look-up. One that is missed costs speed.
 */
export function likelyImports(text: string): LikelyImport[] {
  return [...text.matchAll(LOAD)].flatMap(([, rule, list]) => {
    const fromImport = rule === "import";
    const urls = list!.split(/["']\s*,\s*["']|["']/).filter((url) => url !== "" && !NOT_A_FILE.test(url));
    return urls
      .filter((url) => !(fromImport && url.endsWith(".css")))
      .map((url) => ({ url: path.posix.normalize(url), fromImport }));
  });
}
