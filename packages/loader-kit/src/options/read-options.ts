import { parse } from "node:querystring";
import { isObject } from "../host/is-object.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { isRspack } from "../host/private-fields.ts";
import { Diagnostic } from "../messages/diagnostics.ts";
import { reportFinding } from "../messages/findings.ts";
import { checkOptions } from "./check-options.ts";
import { parseOptionQuery } from "./option-query.ts";
import type { Fields, OptionsSchema, Resolved } from "./option-schema.ts";

/** Whether `options` is only the bundler's reading of a query, which is poorer than ours. */
function isReadFromQuery(options: object, query: string): boolean {
  const text = query.slice(1);
  if (text === "") return Object.keys(options).length === 0;
  return JSON.stringify(options) === JSON.stringify(text.startsWith("{") ? JSON.parse(text) : parse(text));
}

/** An object or a query. A wrapping loader gives its own through `query` or through `getOptions`. */
export function writtenOptions(loader: LoaderContext): object | string {
  const query = isObject(loader.query) || typeof loader.query === "string" ? loader.query : "";
  const entry = loader.loaders?.[loader.loaderIndex];
  if (entry && query !== entry.options && query !== entry.query) return query;
  try {
    const options = loader.getOptions?.();
    return isObject(options) && !(typeof query === "string" && isReadFromQuery(options, query)) ? options : query;
  } catch {
    // The bundlers do not read JSON5.
    return query;
  }
}

interface CheckedOptions {
  options: unknown;
  warnings: string[];
}

const checkedObjects = new WeakMap<object, WeakMap<OptionsSchema, CheckedOptions>>();
const queryKeys = new Map<string, object>();

function cacheKeyOf(written: object | string): object {
  if (typeof written !== "string") return written;
  if (!queryKeys.has(written)) queryKeys.set(written, {});
  return queryKeys.get(written)!;
}

/**
 * The options of a loader, from an object or a query. They are checked once per rule, and every file of
 * that rule gets the same object: key further per-rule work on it, and never change it.
 */
export function readOptions<F extends Fields>(loader: LoaderContext, schema: OptionsSchema<F>): Resolved<F> {
  const written = writtenOptions(loader);
  const key = cacheKeyOf(written);
  let bySchema = checkedObjects.get(key);
  if (!bySchema) checkedObjects.set(key, (bySchema = new WeakMap()));
  let checked = bySchema.get(schema);
  if (!checked) {
    const warnings: string[] = [];
    const values = typeof written === "string" ? parseOptionQuery(written, schema) : written;
    bySchema.set(
      schema,
      (checked = { options: checkOptions(schema, values, (warning) => warnings.push(warning)), warnings }),
    );
  }
  for (const warning of checked.warnings) {
    // Rspack checks no loader's options, so configs that build there today have leftovers.
    if (schema.strict || !isRspack(loader)) throw new Diagnostic(warning);
    reportFinding(loader, "warning-once", new Diagnostic(warning));
  }
  return checked.options as Resolved<F>;
}
