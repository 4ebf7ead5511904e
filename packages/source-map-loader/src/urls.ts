import { unescape } from "node:querystring";
import { fileURLToPath } from "node:url";
import { from, MapFault } from "./map-fault.ts";

/** Two letters at least, so that a Windows drive is no scheme. */
const SCHEME = /^[a-z][a-z\d+.-]+:/i;

export function schemeOf(url: string): string | undefined {
  return SCHEME.exec(url)?.[0].toLowerCase();
}

/** Whether a reference is more than a path. `//host/a.map` is. */
export function isUrl(reference: string): boolean {
  return SCHEME.test(reference) || reference.startsWith("//");
}

/** A `%` that starts no escape stands for itself. */
export function percentDecoded(url: string): string {
  return url.includes("%") ? unescape(url) : url;
}

/** As the filter gets it: an escape stays where its character would mean something in a URL. */
export function readableUrl(url: string): string {
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}

/** The path of a `file:` URL. Nothing is fetched from a network. */
export function pathOfUrl(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    throw new MapFault("", `'${url}' URL is not supported. Only files and data: URLs are read.`);
  }
}

function decodeAs(charset: string, bytes: Buffer): string {
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    return bytes.toString();
  }
}

export function textOfDataUrl(url: string): string {
  const comma = url.indexOf(",");
  if (comma < 0) throw new MapFault(from(url), "a data: URL needs a comma before its content.");
  const parameters = url.slice(0, comma).toLowerCase().split(";");
  const body = percentDecoded(url.slice(comma + 1));
  if (parameters.at(-1) !== "base64") return body;
  const charset = parameters.find((one) => one.startsWith("charset="))?.slice("charset=".length);
  return decodeAs(charset ?? "utf-8", Buffer.from(body, "base64"));
}
