import { createHash } from "node:crypto";
import { Diagnostic, messageOf, type Hash, type LoaderContext } from "@loadwright/loader-kit";
import { optionsSchema } from "../options.ts";

export interface HashSettings {
  algorithm: string;
  digest: string;
  length: number;
  salt: string;
}

const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

function nibbleAt(hex: string, index: number): number {
  const code = index < hex.length ? hex.charCodeAt(index) : 0;
  return (code & 0xf) + (code >> 6) * 9;
}

/** Without padding. The bundlers' hashes come as hex, and their way to base64, through a Buffer, costs more than hashing. */
function base64OfHex(hex: string): string {
  let text = "";
  for (let index = 0; index < hex.length; index += 3) {
    const bits = (nibbleAt(hex, index) << 8) | (nibbleAt(hex, index + 1) << 4) | nibbleAt(hex, index + 2);
    text += BASE64[bits >> 6];
    if (index + 1 < hex.length) text += BASE64[bits & 0x3f];
  }
  return text;
}

/** Hashes again with a counter until there are enough characters that an identifier may hold. */
function hashInRounds(create: () => Hash, { digest, length, salt }: HashSettings, content: string): string {
  let result = "";
  for (let round = 0; result.length < length; round++) {
    const hash = create();
    const counter = String.fromCharCode(round % 128, round >> 7, 0, 0);
    const input = salt + counter + content;
    // The bundlers' hashes take ASCII fastest as a string.
    hash.update(/^[\0-\x7f]*$/.test(input) ? input : Buffer.from(input));
    const text = digest === "base64" ? base64OfHex(hash.digest("hex").toString()) : hash.digest(digest).toString();
    result = (result + text).replace(/^\d+|[^\w/]+/g, "");
  }
  return result.slice(0, length).replaceAll("/", "_");
}

/** The hash in a generated name. */
export function identHash(loader: LoaderContext, settings: HashSettings, content: string): string {
  const { algorithm, digest } = settings;
  // Portable names use SHA-256, which not every version of the bundlers has.
  const create = (): Hash => (algorithm === "sha256" ? createHash(algorithm) : loader.utils.createHash(algorithm));
  try {
    return hashInRounds(create, settings, content);
  } catch (error) {
    throw new Diagnostic(
      `${optionsSchema.packageName}: cannot hash class names with the function "${algorithm}" and the digest "${digest}": ${messageOf(error)}`,
    );
  }
}
