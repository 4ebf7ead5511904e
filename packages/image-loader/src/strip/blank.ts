// Metadata that is overwritten where it stands, so that no offset in the file has to change.
import type { Metadata } from "sharp";
import { EXIF_MARK, orientationOnly } from "./exif.ts";

const [LINE_FEED, SPACE] = [0x0a, 0x20];
const XMP_START = /<!--|<!\[CDATA\[|<(x:x[ma]pmeta|rdf:RDF)(?=[\s/>])/g;
const MARKUP = /<!--|<!\[CDATA\[|<\/?(?:x:x[ma]pmeta|rdf:RDF)(?=[\s/>])(?:[^<>"']|"[^<"]*"|'[^<']*')*>/g;
const CLOSERS: Record<string, string | undefined> = { "<!--": "-->", "<![CDATA[": "]]>" };

/** Where the comment or CDATA section that `match` opens ends. */
function endOfSection(text: string, { 0: opener, index }: RegExpExecArray): number {
  const closer = CLOSERS[opener]!;
  const at = text.indexOf(closer, index + opener.length);
  return at < 0 ? text.length : at + closer.length;
}

/** Undefined if the element is never closed. It may close itself, or hold another of its name. */
function endOfElement(text: string, start: number, name: string): number | undefined {
  const markup = new RegExp(MARKUP);
  markup.lastIndex = start;
  let depth = 0;
  for (let match = markup.exec(text); match; match = markup.exec(text)) {
    const [tag] = match;
    if (CLOSERS[tag]) markup.lastIndex = endOfSection(text, match);
    else if (/^<\/?([^\s/>]+)/.exec(tag)![1] === name) {
      if (!tag.endsWith("/>")) depth += tag[1] === "/" ? -1 : 1;
      if (depth === 0) return markup.lastIndex;
    }
  }
  return undefined;
}

/** In markup, a tag in a comment or a CDATA section is only text. In a binary file, those marks are chance. */
export function blankXmp(bytes: Buffer, { isMarkup = false } = {}): Buffer {
  if (!bytes.includes("<rdf:RDF") && !bytes.includes("<x:x")) return bytes;
  const [blanked, text, starts] = [Buffer.from(bytes), bytes.toString("latin1"), new RegExp(XMP_START)];
  const unclosed = new Set<string>();
  for (let match = starts.exec(text); match; match = starts.exec(text)) {
    const { 1: name, index: start } = match;
    if (name === undefined && isMarkup) starts.lastIndex = endOfSection(text, match);
    if (name === undefined || unclosed.has(name)) continue;
    const end = endOfElement(text, start, name);
    if (end === undefined) {
      unclosed.add(name);
      continue;
    }
    // Line breaks stay, for the place of an error in an SVG.
    for (let at = start; at < end; at++) if (blanked[at] !== LINE_FEED) blanked[at] = SPACE;
    starts.lastIndex = end;
  }
  return blanked;
}

/** AVIF has a box of its own for the orientation. */
export function blankAvif(bytes: Buffer, { exif }: Metadata): Buffer {
  const blanked = Buffer.from(blankXmp(bytes));
  const data = exif?.subarray(exif.indexOf(EXIF_MARK) === 0 ? EXIF_MARK.length : 0);
  const start = data ? bytes.indexOf(data) : -1;
  if (data && start >= 0) orientationOnly(1).copy(blanked.subarray(start, start + data.length).fill(0));
  return blanked;
}
