import { decodeHTMLStrict } from "entities/decode";

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#x27;",
  "`": "&#x60;",
};

const escapeOne = (character: string): string => ESCAPES[character]!;

export function decode(written: string): string {
  return written.includes("&") ? decodeHTMLStrict(written) : written;
}

/** Spells plain text as markup. */
export function encode(text: string): string {
  return text.replace(/[&<]/g, escapeOne);
}

/** Escapes what is still bare in written text. Its character references stay as they are. */
export function escapeBare(written: string): string {
  return written.replace(/[<>"'`]|&(?!#?\w{1,32};)/g, escapeOne);
}

/** Changes written text by its meaning. Text that needs no change keeps its spelling. */
export function editWritten(written: string, edit: (text: string) => string): string {
  const text = decode(written);
  const edited = edit(text);
  return edited === text ? written : encode(edited);
}

/** A no-break space is no white space to markup. */
export function collapseSpace(text: string): string {
  return text.replace(/[ \t\r\n\f]+/g, " ");
}
