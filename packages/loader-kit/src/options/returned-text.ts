import { inspect } from "node:util";
import { Diagnostic } from "../messages/diagnostics.ts";

/** What a function among the options returned, which has to be text. */
export function returnedText(optionName: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw new Diagnostic(`The "${optionName}" function must return a string, but it returned ${inspect(value)}.`);
}
