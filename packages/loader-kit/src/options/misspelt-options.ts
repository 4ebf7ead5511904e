import type { LoaderContext } from "../host/loader-context.ts";
import { Diagnostic } from "../messages/diagnostics.ts";
import { reportFinding } from "../messages/findings.ts";
import { editDistance } from "../text/nearest-name.ts";
import type { OptionsSchema } from "./option-schema.ts";

const messagesByOptions = new WeakMap<object, string[]>();

function describeMisspellings({ packageName, fields }: OptionsSchema, options: object): string[] {
  const known = Object.keys(fields);
  return Object.keys(options).flatMap((name) => {
    if (known.includes(name)) return [];
    const meant = known.find((one) => editDistance(name.toLowerCase(), one.toLowerCase()) <= (one.length > 6 ? 2 : 1));
    if (meant === undefined) return [];
    return `${packageName}: there is no option "${name}". Did you mean "${meant}"? The options are: ${known.join(", ")}.`;
  });
}

/** For a loader that has to accept unknown options: warns of those that are a typing error away from a known one. */
export function warnOfMisspeltOptions(loader: LoaderContext, schema: OptionsSchema, options: object): void {
  let messages = messagesByOptions.get(options);
  if (!messages) messagesByOptions.set(options, (messages = describeMisspellings(schema, options)));
  for (const message of messages) reportFinding(loader, "warning-once", new Diagnostic(message));
}
