import { isUtf8 } from "node:buffer";
import { surplusOf, wasAndIs } from "./lists.ts";
import { digestOf, withoutHashes, type Output } from "./output.ts";
import { stringsIn } from "./script-strings.ts";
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
/** Pages for a server to render, and lists for a host. They name hashed files. */
const TEMPLATE =
  /\.(ejs|hbs|handlebars|mustache|njk|twig|liquid|erb|j2|jinja2?|cshtml|aspx|jsp|ftl|tm?pl|pug|appcache)$|(^|\/)[^./]+$/;
const PATH = /(?<![\w@~%./-])[\w@~%./-]+\.\w+/g;

function read(name: string, output: Output): OtherFile {
  const bytes = output.files.get(name)!;
  if (!isUtf8(bytes)) return { name, identity: digestOf(bytes), isManifest: false };
  let isManifest = false;
  let text = bytes.toString().replaceAll("\r\n", "\n");
  if (DATA.test(name) || TEMPLATE.test(name)) {
    const withMeanings = text.replaceAll(PATH, (word) => {
      const file = output.fileAt(word);
      isManifest ||= DATA.test(name) && file !== undefined && output.kindOf(file) === "script";
      return file && output.kindOf(file) !== "other" ? withoutHashes(word) : file ? output.meaningOf(word) : word;
    });
    text = withoutVolatileText(withMeanings);
  }
  return { name, text, isManifest, identity: isManifest ? withoutHashes(name) : digestOf(text) };
}

export function otherFilesOf(output: Output): OtherFile[] {
  return output.namesOf("other").map((name) => read(name, output));
}

/** By content, whatever the hashed names. A name that has no hash, or that both builds have, must keep its content. */
export function differencesOfOtherFiles(before: OtherFile[], after: OtherFile[]): string[] {
  const surplus = (files: OtherFile[], others: OtherFile[]): OtherFile[] => {
    const keyOf = ({ name, identity }: OtherFile): string => `${name}\0${identity}`;
    const [moved, othersMoved] = [
      surplusOf(files.map(keyOf), others.map(keyOf)).map((index) => files[index]!),
      surplusOf(others.map(keyOf), files.map(keyOf)).map((index) => others[index]!),
    ];
    const othersNames = new Set(othersMoved.map(({ name }) => name));
    const common = new Set(moved.map(({ name }) => name).filter((name) => othersNames.has(name)));
    const mayBeRenamed = ({ name }: OtherFile): boolean => !common.has(name) && withoutHashes(name) !== name;
    // One hashed name of the two is enough, as a hash may happen to look like a word.
    const renamed = new Set([...moved, ...othersMoved].filter(mayBeRenamed).map(({ identity }) => identity));
    const identitiesOf = (list: OtherFile[]): string[] =>
      list.map((file) => (renamed.has(file.identity) && !common.has(file.name) ? file.identity : keyOf(file)));
    return surplusOf(identitiesOf(moved), identitiesOf(othersMoved)).map((index) => moved[index]!);
  };
  const added = new Set(surplus(after, before));
  const ofLost = surplus(before, after).map(({ name, text }) => {
    const alike = [...added].filter((one) => withoutHashes(one.name) === withoutHashes(name));
    const partner = alike.find((one) => one.name === name) ?? alike[0];
    if (!partner) return `${name} is missing`;
    added.delete(partner);
    return `${name} has other content${text !== undefined && partner.text !== undefined ? wasAndIs(text.replaceAll("\n", " "), partner.text.replaceAll("\n", " ")) : ""}`;
  });
  return [...ofLost, ...[...added].map(({ name }) => `${name} is new`)];
}

/** Chunks of ids, vendors and loaders' runtimes come and go with the loaders. */
const INCIDENTAL_CHUNK = /(^|\/)#[^/]*$|vendor|node_modules|loader/i;

/** Without the last part before the extension, as a hash may happen to look like a word. */
const stemOf = (name: string): string => withoutHashes(name).replace(/(?<=[^/])[.-][^./-]+(?=\.\w+$)/, "");

export const isIncidental = (script: string): boolean => INCIDENTAL_CHUNK.test(withoutHashes(script));

const stringsOf = (output: Output, scripts: string[]): Set<string> =>
  new Set(scripts.flatMap((name) => stringsIn(output.textOf(name)).all));

/**
 * A bundler splits and merges chunks by their size, which another compiler changes. So a hashed chunk may go, if the
 * strings that only the vanished scripts had are now in others.
 */
function withoutRegrouped(vanished: string[], before: Output, after: Output): string[] {
  if (vanished.length === 0) return [];
  const surviving = before.namesOf("script").filter((name) => !vanished.includes(name));
  const [elsewhere, now] = [stringsOf(before, surviving), stringsOf(after, after.namesOf("script"))];
  return vanished.filter((name) => {
    const strings = [...stringsOf(before, [name])];
    const own = strings.filter((text) => !elsewhere.has(text));
    const lost = own.filter((text) => !now.has(text));
    return withoutHashes(name) === name || strings.length === 0 || lost.length > own.length / 2;
  });
}

export function differencesOfScripts(before: Output, after: Output): string[] {
  const [names, namesAfter] = [before.namesOf("script"), after.namesOf("script")];
  const [patterns, patternsAfter] = [new Set(names.map(withoutHashes)), new Set(namesAfter.map(withoutHashes))];
  const added = namesAfter.filter((name) => !patterns.has(withoutHashes(name)));
  const hasHash = (name: string): boolean => withoutHashes(name) !== name;
  const isRenamed = (name: string): boolean =>
    added.some((one) => (hasHash(name) || hasHash(one)) && stemOf(one) === stemOf(name));
  const vanished = names
    .filter((name) => !patternsAfter.has(withoutHashes(name)))
    .filter((name) => namesAfter.length === 0 || !(isIncidental(name) || isRenamed(name)));
  return withoutRegrouped(vanished, before, after).map((name) => `${name} is missing`);
}
