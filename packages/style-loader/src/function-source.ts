import { Script } from "node:vm";
import { Diagnostic } from "@loadwright/loader-kit";
import { optionsSchema } from "./options.ts";

function parses(expression: string): boolean {
  try {
    return Boolean(new Script(`(${expression})`));
  } catch {
    return false;
  }
}

/** An expression for an option's function, which is to run in the page. */
export function functionSource(name: string, callback: (...parameters: never[]) => void): string {
  const source = callback.toString();
  if (parses(source)) return source;
  // { insert(element) { … } }
  const holder = `{ ${source} }`;
  if (parses(holder)) return `(function (holder) { for (var key in holder) return holder[key]; })(${holder})`;
  throw new Diagnostic(
    `${optionsSchema.packageName}: the "${name}" function runs in the page, so it cannot be bound or built in. Write it out.`,
  );
}
