import { perObject } from "../host/lifetimes.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { Diagnostic } from "../messages/diagnostics.ts";
import { reportFinding } from "../messages/findings.ts";
import { didYouMean, isTypoOf } from "../text/nearest-name.ts";
import type { OptionsSchema } from "./option-schema.ts";

const describeMisspellings = perObject((options: object, { packageName, fields }: OptionsSchema): string[] => {
  const known = Object.keys(fields);
  return Object.keys(options).flatMap((name) => {
    if (known.includes(name)) return [];
    const meant = known.filter((one) => isTypoOf(name, one));
    if (meant.length === 0) return [];
    return `${packageName}: there is no option "${name}".${didYouMean(name, meant)} The options are: ${known.join(", ")}.`;
  });
});

/** For a loader that has to accept unknown options: warns of those that are a typing error away from a known one. */
export function warnOfMisspeltOptions(loader: LoaderContext, schema: OptionsSchema, options: object): void {
  for (const message of describeMisspellings(options, schema))
    reportFinding(loader, "warning-once", new Diagnostic(message));
}
