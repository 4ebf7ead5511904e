import { isUtf8 } from "node:buffer";
import type { LoaderContext } from "../host/loader-context.ts";
import { Diagnostic, diagnosticAtOffset, displayPath } from "../messages/diagnostics.ts";
import { MAX_TEXT_BYTES } from "../text/limits.ts";

export interface DecodeOptions {
  /** The encoding that the user's configuration names. */
  encoding?: string | undefined;
  /** Finds an encoding that the file itself names, as `@charset` does. */
  declared?: (bytes: Buffer) => string | undefined;
  /** Another way, besides saving the file as UTF-8, to say what it is: `set the "encoding" option`. */
  remedy?: string;
  /** The file that the bytes came from, if it is not the loader's input. */
  file?: string;
}

function encodingOfMark(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? "utf-32" : "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes[0] === 0 && bytes[1] === 0 && bytes[2] === 0xfe && bytes[3] === 0xff) return "utf-32";
  return undefined;
}

/** Source text starts with ASCII, which UTF-16 interleaves with zero bytes. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  if (bytes.length < 4 || bytes.length % 2 !== 0 || (bytes[0] !== 0 && bytes[1] !== 0)) return undefined;
  const zeroAt = bytes[0] === 0 ? 0 : 1;
  const alternates = bytes.subarray(0, 8).every((byte, index) => (byte === 0) === (index % 2 === zeroAt));
  return alternates ? (zeroAt === 0 ? "utf-16be" : "utf-16le") : undefined;
}

function canonicalEncoding(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function decodeAs(encoding: string, bytes: Buffer): string {
  const decoder = new TextDecoder(encoding);
  // Streaming avoids a shortcut in some Node versions that reads windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function declaredEncoding(bytes: Buffer, { declared }: DecodeOptions): string | undefined {
  const label = declared?.(bytes);
  const encoding = label === undefined ? undefined : canonicalEncoding(label);
  // A declaration that could be read as ASCII is not in UTF-16, and one of UTF-8 can be wrong.
  return encoding?.startsWith("utf-") ? undefined : encoding;
}

function firstInvalidByte(bytes: Buffer): number {
  const repaired = Buffer.from(bytes.toString());
  return bytes.findIndex((byte, index) => byte !== repaired[index]);
}

/**
 * Reads bytes as text: by their byte-order mark, the configured encoding, the declared one, or as UTF-8.
 * Anything else is read as windows-1252, with a warning.
 */
export function decodeText(loader: LoaderContext, bytes: Buffer | string, options: DecodeOptions = {}): string {
  const file = options.file ?? loader.resourcePath;
  if (bytes.length > MAX_TEXT_BYTES) {
    throw new Diagnostic(
      `${displayPath(loader, file)} is larger than ${MAX_TEXT_BYTES / 2 ** 20} MB, the limit for text. Split it, or emit it as an asset.`,
    );
  }
  if (typeof bytes === "string") return bytes.startsWith("\ufeff") ? bytes.slice(1) : bytes;

  const marked = encodingOfMark(bytes);
  const utf8 = isUtf8(bytes);
  // What an earlier loader returned as a string arrives as UTF-8, whatever the file was.
  const recoded = options.file === undefined && loader.loaderIndex < loader.loaders.length - 1;
  const named = marked ?? (utf8 && recoded ? undefined : (options.encoding ?? declaredEncoding(bytes, options)));
  if (named !== undefined) {
    const encoding = canonicalEncoding(named);
    if (encoding) return decodeAs(encoding, bytes);
    throw new Diagnostic(
      `${displayPath(loader, file)}: the encoding "${named}" is not supported. Use one that browsers know, such as "utf-8", "utf-16le", "windows-1252" or "shift_jis".`,
    );
  }

  const wide = unmarkedUtf16(bytes);
  if (utf8 && !wide) return bytes.toString();
  const guess = wide ?? "windows-1252";
  const source = decodeAs(guess, bytes);
  const reason = `This file is not UTF-8 and does not say what it is, so it was read as ${guess}. Save it as UTF-8${options.remedy ? `, or ${options.remedy}` : ""}.`;
  const place = { rootContext: loader.rootContext, resourcePath: file };
  loader.emitWarning(diagnosticAtOffset(place, { source }, wide ? 0 : firstInvalidByte(bytes), reason));
  return source;
}

const CHARSET_START = '@charset "';

/** The label of a stylesheet's `@charset`, which counts only in this exact form at the very start. */
export function cssCharset(bytes: Buffer): string | undefined {
  if (bytes.toString("latin1", 0, CHARSET_START.length).toLowerCase() !== CHARSET_START) return undefined;
  const end = bytes.subarray(0, 1024).indexOf('";');
  return end < 0 ? undefined : bytes.toString("latin1", CHARSET_START.length, end);
}

/** How CSS, Sass and Less files are decoded. */
export const STYLESHEET_DECODING: DecodeOptions = { declared: cssCharset, remedy: "start it with an @charset rule" };
