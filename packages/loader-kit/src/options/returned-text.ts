import { inspect } from "node:util";
import { callOption } from "../messages/crashes.ts";
import { Diagnostic } from "../messages/diagnostics.ts";

/** What a function among the options returned, which has to be text. */
export function returnedText(optionName: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw new Diagnostic(`The "${optionName}" function must return a string, but it returned ${inspect(value)}.`);
}

/** Calls a function among the options for a text. */
export function textFromOption(optionName: string, call: () => unknown): string {
  return returnedText(optionName, callOption(optionName, call));
}
