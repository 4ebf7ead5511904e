import { parse } from "node:querystring";
import { isObject } from "../host/is-object.ts";
import { perCompilation, perObject, perProcess } from "../host/lifetimes.ts";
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

type CheckedBySchema = WeakMap<OptionsSchema, CheckedOptions>;

/** The keys and values of plain objects and arrays, at any depth, as one list. Anything else counts by its identity. */
function contentsOf(root: object): unknown[] {
  const contents: unknown[] = [];
  const containers = new Set([root]);
  for (const container of containers) {
    // A getter is not called: those of a compiler's exports print deprecations.
    for (const [key, { value }] of Object.entries<{ value?: unknown }>(Object.getOwnPropertyDescriptors(container))) {
      contents.push(key, value);
      if (Array.isArray(value) || (isObject(value) && Object.getPrototypeOf(value) === Object.prototype)) {
        containers.add(value);
      }
    }
    contents.push(container);
  }
  return contents;
}

const lastReading = perObject((_written: object): { contents: unknown[]; checked: CheckedBySchema } => ({
  contents: [],
  checked: new WeakMap(),
}));
const comparedInBuild = perCompilation(() => new WeakSet<object>());
const checkedQueries = perProcess(() => new Map<string, CheckedBySchema>());

/** Scripts change one options object between two builds, so each build compares it with what was read last. */
function checkedSoFar(loader: LoaderContext, written: object | string): CheckedBySchema {
  if (typeof written === "string") {
    if (!checkedQueries().has(written)) checkedQueries().set(written, new WeakMap());
    return checkedQueries().get(written)!;
  }
  const last = lastReading(written);
  if (!comparedInBuild(loader).has(written)) {
    comparedInBuild(loader).add(written);
    const contents = contentsOf(written);
    const isSame =
      contents.length === last.contents.length && contents.every((one, at) => Object.is(one, last.contents[at]));
    if (!isSame) Object.assign(last, { contents, checked: new WeakMap() });
  }
  return last.checked;
}

/**
 * The options of a loader, from an object or a query. Every file of a rule gets the same object until the options
 * change: key further per-rule work on it with `perObject`, and never change it.
 */
export function readOptions<F extends Fields>(loader: LoaderContext, schema: OptionsSchema<F>): Resolved<F> {
  const written = writtenOptions(loader);
  const bySchema = checkedSoFar(loader, written);
  let checked = bySchema.get(schema);
  if (!checked) {
    const warnings: string[] = [];
    const values = typeof written === "string" ? parseOptionQuery(written, schema) : written;
    checked = { options: checkOptions(schema, values, (warning) => warnings.push(warning)), warnings };
    bySchema.set(schema, checked);
  }
  for (const warning of checked.warnings) {
    // Rspack checks no loader's options, so configs that build there today have leftovers.
    if (schema.strict || !isRspack(loader)) throw new Diagnostic(warning);
    reportFinding(loader, "warning-once", new Diagnostic(warning));
  }
  return checked.options as Resolved<F>;
}
