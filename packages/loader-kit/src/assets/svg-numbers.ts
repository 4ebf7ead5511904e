// Shorter spellings of the same numbers. Nothing is rounded, and no path command becomes another one.

const NUMBER = /[+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?/iy;
const FLAG = /[01]/y;
const SPACE = /[ \t\r\n]*/y;
const SEPARATOR = /[ \t\r\n]*(?:,[ \t\r\n]*(?=[\d.+-]))?/y;
const COMMAND = /[mlhvcsqtaz]/iy;
const PLAIN_DECIMAL = /^(-?)(\d*)\.(\d+)$/;

const ARGUMENT_COUNTS: Record<string, number> = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7, z: 0 };

/** `0.50` gives `.5`. Any other text is returned as it is. */
export function shortenNumber(text: string): string {
  const [, sign, whole, fraction] = PLAIN_DECIMAL.exec(text) ?? [];
  if (fraction === undefined) return text;
  let digits = fraction.length;
  while (fraction[digits - 1] === "0") digits--;
  return digits === 0 ? sign! + (whole || "0") : `${sign}${whole === "0" ? "" : whole}.${fraction.slice(0, digits)}`;
}

function needsSpace(previous: string, number: string): boolean {
  if (previous === "" || number.startsWith("-")) return false;
  return !(number.startsWith(".") && PLAIN_DECIMAL.test(previous));
}

/** Shortens a path's `d`. Data with an error is returned as it is, because browsers draw it up to the error. */
export function shortenPathData(data: string): string {
  let at = 0;
  const read = (token: RegExp): string | undefined => {
    token.lastIndex = at;
    const text = token.exec(data)?.[0];
    at += text?.length ?? 0;
    return text;
  };

  let [result, command, previous] = ["", "", ""];
  for (read(SPACE); at < data.length;) {
    const letter = read(COMMAND);
    if (letter === undefined && (command === "" || command === "z")) return data;
    if (letter !== undefined) {
      [result, command, previous] = [result + letter, letter.toLowerCase(), ""];
      read(SPACE);
    }
    for (let index = 0; index < ARGUMENT_COUNTS[command]!; index++) {
      const written = read(command === "a" && (index === 3 || index === 4) ? FLAG : NUMBER);
      if (written === undefined) return data;
      const number = shortenNumber(written);
      result += needsSpace(previous, number) ? ` ${number}` : number;
      previous = number;
      read(SEPARATOR);
    }
  }
  return result.length < data.length ? result : data;
}
