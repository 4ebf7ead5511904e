const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|(\r\n|[\n\r\f])|([^]))/gi;

/** The value of an identifier, or of the inside of a string or URL. */
export function unescapeCss(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (_, hex?: string, lineBreak?: string, character?: string) => {
    if (hex === undefined) return lineBreak === undefined ? character! : "";
    const code = Number.parseInt(hex, 16);
    return code === 0 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? "\ufffd" : String.fromCodePoint(code);
  });
}

export function hexEscape(character: string): string {
  return `\\${character.codePointAt(0)!.toString(16)} `;
}

/** Spells text as a part of an identifier. A digit at the identifier's start is the caller's concern. */
export function escapeName(text: string): string {
  if (/^[\w-]*$/.test(text)) return text;
  return text.replace(/[^\w\u0080-\uffff-]/g, (character) =>
    character < " " || character === "\x7f" ? hexEscape(character) : `\\${character}`,
  );
}

export function quoteCss(text: string): string {
  return `"${text.replace(/["\\\n\r\f]/g, (character) => (character < " " ? hexEscape(character) : `\\${character}`))}"`;
}
