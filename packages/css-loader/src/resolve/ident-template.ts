// The results equal css-loader's, because people have class names in snapshots and cached pages.
import path from "node:path";
import { fillFileName, matchResource, relativePath, splitResource, type LoaderContext } from "@loadwright/loader-kit";
import { behaviour } from "../majors.ts";
import type { LocalIdentOptions } from "../options.ts";
import { identHash, type HashSettings } from "./ident-hash.ts";

/** `localIdentName`, made ready for one file. */
export interface IdentTemplate {
  /** Fills in every placeholder but `[local]`. */
  fill: (name: string) => string;
  hashLength: number;
}

const HASH = /\[(?:([^:\]]+):)?(?:content|full|chunk)?hash(?::([a-z]+\d*))?(?::(\d+))?\]/i;
const EVERY_HASH = new RegExp(HASH, "gi");
/** Stands for the hash while the rest of the template is filled in. No path has this character. */
const HASH_SLOT = "\0";

function fillPaths(template: string, file: string, { context, regExp }: LocalIdentOptions): string {
  if (!template.includes("[")) return template;
  const relative = relativePath(context, file);
  // The bundler reads a `#` in a path as the start of a fragment.
  const resource = splitResource(relative);
  const { dir, base, ext } = path.posix.parse(resource.file);
  const values = new Map([
    ["file", resource.file],
    ["path", dir && `${dir}/`],
    ["base", base],
    ["filebase", base],
    ["name", path.parse(file).name],
    ["ext", ext],
    ["query", resource.query],
    ["fragment", resource.fragment],
  ]);
  if (regExp) file.match(regExp)?.forEach((group, index) => values.set(String(index), String(group)));
  return template.replace(/\[(\w+)\]|\[\\(\w+)\\\]/g, (whole, key?: string, escaped?: string) => {
    if (key === undefined) return `[${escaped}]`;
    return key.toLowerCase() === "folder" ? (relative.split("/").at(-2) ?? "") : (values.get(key) ?? whole);
  });
}

/** The first hash placeholder decides for all of them. */
function hashSettings(template: string, options: LocalIdentOptions): HashSettings {
  const first = HASH.exec(template);
  return {
    algorithm: first?.[1] ?? options.hashFunction,
    digest: first?.[2] ?? options.hashDigest,
    length: Number(first?.[3] ?? options.hashDigestLength),
    salt: options.hashSalt ?? "",
  };
}

function bundlerTemplate(
  loader: LoaderContext,
  template: string,
  options: LocalIdentOptions,
  hashedPath = relativePath(options.context, matchResource(loader) ?? loader.resourcePath),
): IdentTemplate {
  const parts = fillPaths(template.replace(EVERY_HASH, HASH_SLOT), loader.resourcePath, options).split(HASH_SLOT);
  if (parts.length === 1) return { fill: () => parts[0]!, hashLength: 0 };
  const hash = hashSettings(template, options);
  const hashesName = !(options.hashStrategy === "minimal-subset" && template.includes("[local]"));
  return {
    fill: (name) => parts.join(identHash(loader, hash, hashesName ? `${hashedPath}\0${name}` : hashedPath)),
    hashLength: hash.length,
  };
}

function fileLoaderTemplate(loader: LoaderContext, template: string, options: LocalIdentOptions): IdentTemplate {
  const { context, regExp, hashPrefix = "" } = options;
  const files = [matchResource(loader), loader.resourcePath].filter((file) => file !== undefined);
  const start = hashPrefix + files.map((file) => `${relativePath(context, file)}\0`).join("");
  const hash = HASH.exec(template);
  return {
    fill: (name) => fillFileName(loader, template, { content: Buffer.from(start + name), context, regExp }),
    hashLength: hash ? Number(hash[3] ?? Infinity) : 0,
  };
}

/** `portablePath` is hashed in place of the file's path. */
export function identTemplate(
  loader: LoaderContext,
  template: string,
  options: LocalIdentOptions,
  portablePath?: string,
): IdentTemplate {
  return behaviour.templates === "file-loader" && portablePath === undefined
    ? fileLoaderTemplate(loader, template, options)
    : bundlerTemplate(loader, template, options, portablePath);
}
