import { isUtf8 } from "node:buffer";
import { surplusOf, wasAndIs } from "./lists.ts";
import { digestOf, withoutHashes, type Output } from "./output.ts";
import { withoutVolatileText } from "./volatile-text.ts";

export interface OtherFile {
  name: string;
  /** Equal for equal files. */
  identity: string;
  text?: string;
  /** Whether it lists the build's scripts, as a manifest or the statistics do. Then it only has to be there. */
  isManifest: boolean;
}

/** Plugins write these, with times and hashes. */
const DATA = /\.(json|webmanifest|xml|php|txt|ya?ml)$/;
const PATH = /[\w@~%./-]+\.\w+/g;

function read(name: string, output: Output): OtherFile {
  const bytes = output.files.get(name)!;
  if (!isUtf8(bytes)) return { name, identity: digestOf(bytes), isManifest: false };
  let isManifest = false;
  let text = bytes.toString().replaceAll("\r\n", "\n");
  if (DATA.test(name)) {
    const withMeanings = text.replaceAll(PATH, (word) => {
      const file = output.fileAt(word);
      isManifest ||= file !== undefined && output.kindOf(file) === "script";
      return file && output.kindOf(file) !== "other" ? withoutHashes(word) : file ? output.meaningOf(word) : word;
    });
    text = withoutVolatileText(withMeanings);
  }
  return { name, text, isManifest, identity: isManifest ? withoutHashes(name) : digestOf(text) };
}

export function otherFilesOf(output: Output): OtherFile[] {
  return output.namesOf("other").map((name) => read(name, output));
}

/** By content, whatever the names. A name only tells a changed file from a missing and a new one. */
export function differencesOfOtherFiles(before: OtherFile[], after: OtherFile[]): string[] {
  const surplus = (files: OtherFile[], others: OtherFile[]): OtherFile[] => {
    const keyOf = ({ name, identity }: OtherFile): string => `${name}\0${identity}`;
    const [moved, othersMoved] = [
      surplusOf(files.map(keyOf), others.map(keyOf)).map((index) => files[index]!),
      surplusOf(others.map(keyOf), files.map(keyOf)).map((index) => others[index]!),
    ];
    const identitiesOf = (list: OtherFile[]): string[] => list.map(({ identity }) => identity);
    return surplusOf(identitiesOf(moved), identitiesOf(othersMoved)).map((index) => moved[index]!);
  };
  const added = new Set(surplus(after, before));
  const ofLost = surplus(before, after).map(({ name, text }) => {
    const partner = [...added].find((one) => withoutHashes(one.name) === withoutHashes(name));
    if (!partner) return `${name} is missing`;
    added.delete(partner);
    return `${name} has other content${text !== undefined && partner.text !== undefined ? wasAndIs(text.replaceAll("\n", " "), partner.text.replaceAll("\n", " ")) : ""}`;
  });
  return [...ofLost, ...[...added].map(({ name }) => `${name} is new`)];
}

/** Chunks of ids, vendors and loaders' runtimes come and go with the loaders. */
const INCIDENTAL_CHUNK = /(^|\/)#[^/]*$|vendor|node_modules|loader/i;

export function differencesOfScripts(before: Output, after: Output): string[] {
  const patterns = new Set(after.namesOf("script").map(withoutHashes));
  // A hash may happen to look like a word.
  const stemOf = (pattern: string): string => pattern.replace(/(?<=[^/])[.-][^./-]+(?=\.\w+$)/, "");
  const stems = new Set([...patterns].map(stemOf));
  return before
    .namesOf("script")
    .filter((name) => !patterns.has(withoutHashes(name)))
    .filter(
      (name) =>
        patterns.size === 0 ||
        !(
          INCIDENTAL_CHUNK.test(withoutHashes(name)) ||
          (withoutHashes(name) !== name && stems.has(stemOf(withoutHashes(name))))
        ),
    )
    .map((name) => `${name} is missing`);
}
