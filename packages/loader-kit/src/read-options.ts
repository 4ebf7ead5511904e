import { inspect } from "node:util";
import { Diagnostic } from "./diagnostics.ts";
import type { LoaderContext } from "./loader-context.ts";
import { didYouMean } from "./nearest-name.ts";
import { parseOptionQuery } from "./option-query.ts";
import { isObject, withDefaults } from "./option-schema.ts";
import type { Fields, Kind, OptionsSchema, Resolved, Written } from "./option-schema.ts";

function stringLiteralsOf(kind: Kind): string[] {
  return kind.members?.flatMap(stringLiteralsOf) ?? kind.literals?.filter((value) => typeof value === "string") ?? [];
}

function problemInValue(kind: Kind, value: unknown, name: string): string | undefined {
  if (!kind.accepts(value)) {
    const given = inspect(value, { depth: 0, maxStringLength: 60, breakLength: Infinity });
    const suggestion = typeof value === "string" ? didYouMean(value, stringLiteralsOf(kind)) : "";
    return `the option "${name}" must be ${kind.label}, but it is ${given}.${suggestion}`;
  }
  const { members, item, fields } = kind;
  if (members) {
    const problems = members.filter((one) => one.accepts(value)).map((one) => problemInValue(one, value, name));
    return problems.includes(undefined) ? undefined : problems[0];
  }
  if (item && Array.isArray(value)) {
    return value.map((element, index) => problemInValue(item, element, `${name}[${index}]`)).find(Boolean);
  }
  return fields && isObject(value) ? problemInFields(fields, value, `${name}.`) : undefined;
}

function problemInFields(fields: Fields, values: object, prefix: string, open = false): string | undefined {
  for (const [name, value] of Object.entries(values)) {
    if (Object.hasOwn(fields, name)) {
      const problem = value === undefined ? undefined : problemInValue(fields[name]!.kind, value, prefix + name);
      if (problem) return problem;
    } else if (!open) {
      const names = Object.keys(fields).map((known) => prefix + known);
      return `there is no option "${prefix}${name}".${didYouMean(prefix + name, names)} The options are: ${names.join(", ")}.`;
    }
  }
  return undefined;
}

/** Checks options and fills in their defaults. */
export function checkOptions<F extends Fields>(schema: OptionsSchema<F>, written: unknown): Resolved<F> {
  const problem = isObject(written)
    ? problemInFields(schema.fields, written, "", schema.open)
    : "the options must be an object.";
  if (problem) throw new Diagnostic(`${schema.packageName}: ${problem}`);
  return withDefaults(schema.fields, written as Written<F>);
}

const checkedObjects = new WeakMap<object, WeakMap<OptionsSchema, unknown>>();
const queryKeys = new Map<string, object>();

function cacheKeyOf(query: unknown): object {
  if (isObject(query)) return query;
  const text = typeof query === "string" ? query : "";
  if (!queryKeys.has(text)) queryKeys.set(text, {});
  return queryKeys.get(text)!;
}

/**
 * The options of a loader, from an object or a query. They are checked once per rule, and every file of
 * that rule gets the same object: key further per-rule work on it, and never change it.
 */
export function readOptions<F extends Fields>(
  loader: Pick<LoaderContext, "query">,
  schema: OptionsSchema<F>,
): Resolved<F> {
  const { query } = loader;
  const key = cacheKeyOf(query);
  let bySchema = checkedObjects.get(key);
  if (!bySchema) checkedObjects.set(key, (bySchema = new WeakMap()));
  if (!bySchema.has(schema)) {
    bySchema.set(
      schema,
      checkOptions(schema, typeof query === "string" ? parseOptionQuery(query, schema) : (query ?? {})),
    );
  }
  return bySchema.get(schema) as Resolved<F>;
}
