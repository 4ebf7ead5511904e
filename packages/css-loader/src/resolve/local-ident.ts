import { createHash } from "node:crypto";
import path from "node:path";
import {
  Diagnostic,
  matchResource,
  messageOf,
  outputOptions,
  relativePath,
  type Hash,
  type LoaderContext,
} from "@loadwright/loader-kit";
import { optionsSchema, type LocalIdentOptions } from "../options.ts";
import { nearestPackage } from "./nearest-package.ts";
import type { ModuleSettings } from "../module-settings.ts";

export interface Namer {
  /** A generated name, as the pieces between which the local name goes. */
  piecesFor: (name: string, nodeType?: string) => string[];
  /** False when a long hash of the file's path makes a clash with another file all but impossible. */
  mayCollide: boolean;
}

const HASH = /\[(?:([^:\]]+):)?(?:hash|contenthash|fullhash)(?::([a-z]+\d*))?(?::(\d+))?\]/gi;
const LOCAL = /\[local\]/i;
/** Stands for the hash while the rest of the template is filled in. No path has this character. */
const HASH_SLOT = "\0";
const SAFE_HASH_LENGTH = 10;

const withoutReserved = (text: string): string => text.replace(/[<>:"/\\|?*.\0-\x1f\x80-\x9f]/g, "-");
const withValidStart = (text: string): string => (/^(?:-?\d|--)/.test(text) ? `_${text}` : text);

function fillPaths(template: string, file: string, { context, regExp }: LocalIdentOptions): string {
  if (!template.includes("[")) return template;
  const relative = relativePath(context, file);
  const { dir, base, name, ext } = path.posix.parse(relative);
  const values = new Map([
    ["file", relative],
    ["path", dir && `${dir}/`],
    ["folder", path.posix.basename(dir)],
    ["base", base],
    ["name", name],
    ["ext", ext],
    ["query", ""],
    ["fragment", ""],
    ["chunkhash", HASH_SLOT],
  ]);
  if (regExp) file.match(regExp)?.forEach((group, index) => values.set(String(index), group ?? ""));
  return template.replace(/\[(\w+)\]|\[\\(\w+)\\\]/g, (whole, key?: string, escaped?: string) =>
    key === undefined ? `[${escaped}]` : (values.get(key) ?? whole),
  );
}

/** Hashes again with a counter until there are enough characters that an identifier may hold. */
function identifierHash(create: () => Hash, salt: string, content: string, digest: string, length: number): string {
  let result = "";
  for (let round = 0; result.length < length; round++) {
    const hash = create();
    const counter = String.fromCharCode(round % 128, round >> 7, 0, 0);
    const input = salt + counter + content;
    // The bundlers' hashes take ASCII fastest as a string.
    hash.update(/^[\0-\x7f]*$/.test(input) ? input : Buffer.from(input));
    result = (result + hash.digest(digest).toString()).replace(/^\d+|[^\w/]+/g, "");
  }
  return result.slice(0, length).replaceAll("/", "_");
}

/** Generates the names of one file. They equal css-loader's, because people have them in snapshots and cached pages. */
export async function createNamer(loader: LoaderContext, settings: ModuleSettings): Promise<Namer> {
  const { localIdentName: template, hashStrategy, getLocalIdent } = settings;
  const owner = hashStrategy === "portable" ? await nearestPackage(loader, loader.resourcePath) : undefined;
  const inherited = owner ? { hashFunction: "sha256" } : outputOptions(loader);
  const options: LocalIdentOptions = {
    context: owner?.dir ?? settings.localIdentContext ?? loader.rootContext,
    hashSalt: settings.localIdentHashSalt ?? inherited.hashSalt,
    hashFunction: settings.localIdentHashFunction ?? inherited.hashFunction ?? "md4",
    hashDigest: settings.localIdentHashDigest ?? inherited.hashDigest ?? "hex",
    hashDigestLength: settings.localIdentHashDigestLength ?? inherited.hashDigestLength ?? 20,
    hashStrategy,
    regExp: settings.localIdentRegExp,
  };

  // The first hash placeholder decides for all of them.
  const [hashSpec] = template.matchAll(HASH);
  const algorithm = hashSpec?.[1] ?? options.hashFunction;
  const digest = hashSpec?.[2] ?? options.hashDigest;
  const length = hashSpec ? Number(hashSpec[3] ?? options.hashDigestLength) : 0;
  const create = (): Hash =>
    owner && algorithm === "sha256" ? createHash(algorithm) : loader.utils.createHash(algorithm);

  const hashedPath = owner
    ? `${owner.name}/${relativePath(owner.dir, loader.resourcePath).normalize()}`
    : relativePath(options.context, matchResource(loader) ?? loader.resourcePath);
  const hashesName = !(hashStrategy === "minimal-subset" && template.includes("[local]"));
  const pieces = fillPaths(template.replace(HASH, HASH_SLOT), loader.resourcePath, options)
    .split(LOCAL)
    .map((piece) => piece.split(HASH_SLOT).map(withoutReserved));

  function hashOf(name: string): string {
    try {
      return identifierHash(
        create,
        options.hashSalt ?? "",
        hashesName ? `${hashedPath}\0${name}` : hashedPath,
        digest,
        length,
      );
    } catch (error) {
      throw new Diagnostic(
        `${optionsSchema.packageName}: cannot hash class names with the function "${algorithm}" and the digest "${digest}": ${messageOf(error)}`,
      );
    }
  }

  return {
    mayCollide: getLocalIdent !== undefined || owner !== undefined || length < SAFE_HASH_LENGTH,
    piecesFor(name, nodeType) {
      const custom = getLocalIdent?.(loader, template, name, {
        ...options,
        node: nodeType ? { type: nodeType, value: name } : undefined,
      });
      if (custom != null) return [withoutReserved(withValidStart(String(custom)))];
      const hash = hashOf(name);
      return pieces.map((parts, index) => (index === 0 ? withValidStart(parts.join(hash)) : parts.join(hash)));
    },
  };
}
