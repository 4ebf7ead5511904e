// What a 2 GB heap holds of the densest input, with source maps.
import { limitOf, TextError } from "@loadwright/loader-kit";

export const MAX_MODULE_BYTES: number = 16 * 1024 * 1024;

/** Of each kind: URLs, imports, uses of local names, definitions and uses of values. */
const MAX_REFERENCES = 250_000;

export function refuseIfTooMany(what: string, references: readonly { start: number }[]): void {
  const excess = references[limitOf(MAX_REFERENCES)];
  if (!excess) return;
  const limit = MAX_REFERENCES.toLocaleString("en");
  throw new TextError(`This file has more than ${limit} ${what}, which is the limit. Split it.`, excess.start);
}
