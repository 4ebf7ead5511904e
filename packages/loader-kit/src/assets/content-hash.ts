import { createHash } from "node:crypto";
import type { LoaderContext } from "../host/loader-context.ts";
import { Diagnostic, messageOf } from "../messages/diagnostics.ts";

const DIGITS = "0123456789";
const LOWER = "abcdefghijklmnopqrstuvwxyz";
const UPPER = LOWER.toUpperCase();

/** Bases 32, 49 and 58 leave out the characters that are easy to mistake for one another. */
const ALPHABETS = new Map([
  ["base26", LOWER],
  ["base32", (DIGITS + LOWER).replace(/[0ilo]/g, "")],
  ["base36", DIGITS + LOWER],
  ["base49", (LOWER + UPPER).replace(/[lIO]/g, "")],
  ["base52", LOWER + UPPER],
  ["base58", (DIGITS + LOWER + UPPER).replace(/[0lIO]/g, "")],
  ["base62", DIGITS + LOWER + UPPER],
]);

const NODE_DIGESTS = ["hex", "base64", "base64url"];

/** Writes bytes as one number, the first byte being the least significant. */
function inAlphabet(hex: string, alphabet: string): string {
  const base = BigInt(alphabet.length);
  let text = "";
  for (let rest = BigInt(`0x${Buffer.from(hex, "hex").reverse().toString("hex")}`); rest > 0n; rest /= base) {
    text = alphabet[Number(rest % base)]! + text;
  }
  return text;
}

function hexHash(loader: Pick<LoaderContext, "utils">, content: Buffer, algorithm: string): string {
  // OpenSSL 3 has neither of these, but both bundlers do.
  const fromBundler = algorithm === "md4" || algorithm === "xxhash64";
  try {
    const hash = fromBundler ? loader.utils.createHash(algorithm) : createHash(algorithm);
    hash.update(content);
    return hash.digest("hex") as string;
  } catch (error) {
    throw new Diagnostic(
      `The hash type "${algorithm}" in the file name is not available (${messageOf(error)}). Use md4, md5, sha1, sha256, sha512 or xxhash64.`,
    );
  }
}

export function contentHash(
  loader: Pick<LoaderContext, "utils">,
  content: Buffer,
  algorithm = "md4",
  digest = "hex",
): string {
  const hex = hexHash(loader, content, algorithm.toLowerCase());
  const encoding = digest.toLowerCase();
  if (encoding === "hex") return hex;
  if (NODE_DIGESTS.includes(encoding)) return Buffer.from(hex, "hex").toString(encoding as BufferEncoding);
  const alphabet = ALPHABETS.get(encoding);
  if (alphabet) return inAlphabet(hex, alphabet);
  const known = [...NODE_DIGESTS, ...ALPHABETS.keys()].join(", ");
  throw new Diagnostic(`The digest "${digest}" in the file name is not known. The digests are: ${known}.`);
}
