import { contentHash, textFromOption, type LoaderContext } from "@loadwright/loader-kit";
import type { Settings } from "./options.ts";
import type { Prefixes } from "./renaming.ts";

export type Origin = Pick<LoaderContext, "resourcePath" | "utils">;

const DEFAULT_TEMPLATE = "__[hash:base64:7]__";
const HASH = /\[(?:([^:[\]]+):)?(?:content)?hash(?::([a-z]+\d*))?(?::(\d+))?\]/gi;
const BASE_64 = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_";

/** svg-inline-loader fills these in without knowing the file, and pages may style the names that result. */
const FIXED_PARTS: Record<string, string> = { name: "file", ext: "bin", path: "", folder: "" };

/** Not the standard base64, but the hash as one number, the first byte being the least significant. */
function inBase64(hex: string): string {
  let text = "";
  for (let rest = BigInt(`0x${Buffer.from(hex, "hex").reverse().toString("hex")}`); rest > 0n; rest >>= 6n) {
    text = BASE_64[Number(rest & 63n)]! + text;
  }
  return text;
}

function fill(template: string, source: string, origin: Origin): string {
  return template
    .replace(/\[(name|ext|path|folder)\]/gi, (_, part: string) => FIXED_PARTS[part.toLowerCase()]!)
    .replace(HASH, (_, algorithm: string = "md5", digest?: string, length?: string) => {
      const isBase64 = digest === "base64";
      const hash = contentHash(origin, Buffer.from(source), algorithm, isBase64 ? "hex" : digest);
      return (isBase64 ? inBase64(hash) : hash).slice(0, Number(length) || undefined);
    });
}

export function prefixesOf(settings: Settings, source: string, origin: Origin): Prefixes {
  function templateOf(name: "classPrefix" | "idPrefix"): string {
    const value = settings[name];
    if (typeof value === "function") return textFromOption(name, () => value(origin.resourcePath));
    return value === true ? DEFAULT_TEMPLATE : value || "";
  }
  const idTemplate = templateOf("idPrefix");
  return {
    classPrefix: fill(templateOf("classPrefix"), source, origin),
    idPrefix: fill(idTemplate, source, origin),
    sharesIdPrefix: idTemplate.search(HASH) < 0,
  };
}
