import { isAscii, isUtf8 } from "node:buffer";
import type { LoaderContext } from "../host/loader-context.ts";
import { Diagnostic, diagnosticAtOffset, displayPath } from "../messages/diagnostics.ts";
import { isStandIn, reportFinding } from "../messages/findings.ts";
import { firstOutsideComments } from "../text/in-comments.ts";
import { MAX_TEXT_BYTES } from "../text/limits.ts";
import { findStrayBytes, type StrayBytes } from "../text/stray-bytes.ts";

export interface DecodeOptions {
  /** The encoding that the user's configuration names. */
  encoding?: string | undefined;
  /** Finds an encoding that the file itself names, as `@charset` does. */
  declared?: (bytes: Buffer) => string | undefined;
  /** Another way, besides saving the file as UTF-8, to say what it is: `set the "encoding" option`. */
  remedy?: string;
  /** The file that the bytes came from, if it is not the loader's input. */
  file?: string;
  /** The largest input that the loader handles in a 2 GB heap. */
  maxBytes?: number;
}

const FALLBACK = "windows-1252";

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

function decodeNamed(loader: LoaderContext, file: string, label: string, bytes: Buffer): string {
  const encoding = canonicalEncoding(label);
  if (encoding) return decodeAs(encoding, bytes);
  throw new Diagnostic(
    `${displayPath(loader, file)}: the encoding "${label}" is not supported. Use one that browsers know, such as "utf-8", "utf-16le", "windows-1252" or "shift_jis".`,
  );
}

/** Reads each stray byte as windows-1252, and all else as UTF-8. `strays` are where they are in the text. */
function decodeAround(bytes: Buffer, offsets: readonly number[]): { source: string; strays: number[] } {
  const characters = decodeAs(FALLBACK, Buffer.from(offsets.map((at) => bytes[at]!)));
  const strays: number[] = [];
  let [source, from] = ["", 0];
  for (const [index, at] of offsets.entries()) {
    source += bytes.toString("utf8", from, at);
    strays.push(source.length);
    source += characters[index];
    from = at + 1;
  }
  return { source: source + bytes.toString("utf8", from), strays };
}

/** Text in an older encoding forms some UTF-8 sequences by chance, but few beside the bytes that form none. */
function outweighsDeclaration({ offsets, inSequences }: StrayBytes, allInComments: boolean): boolean {
  return inSequences > offsets.length * (allInComments ? 1 : 2);
}

/** Decodes what is not plain UTF-8 and has no mark. `doubt` is where a guess may have changed the meaning. */
function decodeUnsure(bytes: Buffer, file: string, declared?: string): { source: string; doubt?: [number, string] } {
  const wide = unmarkedUtf16(bytes);
  if (wide) return { source: decodeAs(wide, bytes), doubt: [0, `it was read as ${wide}`] };
  const found = findStrayBytes(bytes);
  if (!found) {
    const source = decodeAs(declared ?? FALLBACK, bytes);
    if (declared) return { source };
    return { source, doubt: [bytes.findIndex((byte) => byte > 0x7f), `it was read as ${FALLBACK}`] };
  }
  const { source, strays } = decodeAround(bytes, found.offsets);
  const first = firstOutsideComments(source, strays, file);
  if (declared && !outweighsDeclaration(found, first === undefined)) return { source: decodeAs(declared, bytes) };
  const what = found.inSequences > 0 ? "this byte" : "it";
  return first === undefined ? { source } : { source, doubt: [first, `${what} was read as ${FALLBACK}`] };
}

export function refuseIfLarger(loader: LoaderContext, file: string, size: number, maxBytes: number): void {
  if (size <= maxBytes) return;
  const message = `${displayPath(loader, file)} is larger than ${maxBytes / 2 ** 20} MB, this loader's limit for text. Split it, or emit it as an asset.`;
  reportFinding(loader, "fatal", new Diagnostic(message));
}

/**
 * Reads bytes as text: by their byte-order mark, the configured encoding, as UTF-8, or by the declared encoding.
 * Other bytes are read as windows-1252, with a warning unless they are in a comment. A stand-in major does not guess.
 */
export function decodeText(loader: LoaderContext, bytes: Buffer | string, options: DecodeOptions = {}): string {
  const file = options.file ?? loader.resourcePath;
  refuseIfLarger(loader, file, bytes.length, options.maxBytes ?? MAX_TEXT_BYTES);
  if (typeof bytes === "string") return bytes.startsWith("\ufeff") ? bytes.slice(1) : bytes;

  const utf8 = isUtf8(bytes);
  // What an earlier loader returned as a string arrives as UTF-8, whatever the file was.
  const recoded = utf8 && options.file === undefined && loader.loaderIndex < loader.loaders.length - 1;
  const named = encodingOfMark(bytes) ?? (recoded ? undefined : options.encoding);
  if (named !== undefined) return decodeNamed(loader, file, named, bytes);

  const declared = recoded ? undefined : declaredEncoding(bytes, options);
  // A declaration often outlives a conversion to UTF-8. But ISO-2022-JP is written in the bytes of ASCII.
  if (utf8 && !unmarkedUtf16(bytes)) return declared && isAscii(bytes) ? decodeAs(declared, bytes) : bytes.toString();

  const { source, doubt } = decodeUnsure(bytes, file, declared);
  if (!doubt) return source;
  const keepsBytes = isStandIn() && !unmarkedUtf16(bytes);
  const [offset, guess] = doubt;
  const outcome = keepsBytes ? "some of its characters are lost" : guess;
  const reason = `This file is not UTF-8 and does not name its encoding, so ${outcome}. Save it as UTF-8${options.remedy ? `, or ${options.remedy}` : ""}.`;
  const place = { rootContext: loader.rootContext, resourcePath: file };
  reportFinding(loader, "warning", diagnosticAtOffset(place, { source }, offset, reason));
  return keepsBytes ? bytes.toString() : source;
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
