import { isObject } from "../host/is-object.ts";

/** One kind of value. It gives an option its TypeScript type, its check and its line in the README. */
export interface Kind<Value = unknown> {
  /** The type as the user reads it. */
  label: string;
  /** Looks at the value itself; `fields`, `item` and `members` describe what is inside it. */
  accepts: (value: unknown) => boolean;
  fields?: Fields;
  item?: Kind;
  members?: Kind[];
  literals?: readonly unknown[];
  /** Never set: it only carries the type. */
  value?: Value;
}

export interface Field<Value = unknown> {
  kind: Kind<Value>;
  description: string;
  default?: Value;
  /** Markdown for the README, when the default is computed. */
  defaultText?: string;
}

export type Fields = Record<string, Field>;

export interface OptionsSchema<F extends Fields = Fields> {
  packageName: string;
  fields: F;
  /** Options that are not listed are passed through instead of refused. */
  open?: boolean;
  /** Refuses on Rspack too what it refuses on webpack. Not for a loader whose published namesake checks nothing there. */
  strict?: boolean;
}

type ValueOf<K> = K extends Kind<infer Value> ? Value : never;

/** The options as a user writes them. */
export type Written<F extends Fields> = { [Name in keyof F]?: ValueOf<F[Name]["kind"]> | undefined };

/** The options with their defaults filled in. */
export type Resolved<F extends Fields> = {
  [Name in keyof F]: ValueOf<F[Name]["kind"]> | (F[Name] extends { default: unknown } ? never : undefined);
};

function custom<Value>(label: string, accepts: (value: unknown) => boolean): Kind<Value> {
  return { label, accepts };
}

export const kind = {
  custom,
  boolean: custom<boolean>("boolean", (value) => typeof value === "boolean"),
  string: custom<string>("string", (value) => typeof value === "string"),
  number: custom<number>("number", (value) => typeof value === "number" && !Number.isNaN(value)),
  regExp: custom<RegExp>("RegExp", (value) => value instanceof RegExp),
  /** The label is the signature: `(url) => boolean`. */
  func<Signature extends (...parameters: never[]) => unknown>(label = "function"): Kind<Signature> {
    return custom(label, (value) => typeof value === "function");
  },
  /** An object whose keys are not ours to check. */
  record<Value extends object = Record<string, unknown>>(label = "object"): Kind<Value> {
    return custom(label, isObject);
  },
  oneOf<const Values extends readonly (string | number | boolean | null)[]>(...literals: Values): Kind<Values[number]> {
    const label = literals.map((literal) => JSON.stringify(literal)).join(" | ");
    return { label, literals, accepts: (value) => (literals as readonly unknown[]).includes(value) };
  },
  either<Members extends Kind[]>(...members: Members): Kind<ValueOf<Members[number]>> {
    const label = members.map((member) => (member.label.includes("=>") ? `(${member.label})` : member.label));
    return { label: label.join(" | "), members, accepts: (value) => members.some((member) => member.accepts(value)) };
  },
  array<Item>(item: Kind<Item>): Kind<Item[]> {
    return { label: item.label.includes(" ") ? `(${item.label})[]` : `${item.label}[]`, item, accepts: Array.isArray };
  },
  object<F extends Fields>(fields: F): Kind<Written<F>> {
    return { label: "object", fields, accepts: isObject };
  },
};

export function option<Value>(
  valueKind: Kind<Value>,
  description: string,
  fallback: { default: NoInfer<Value>; defaultText?: string },
): Field<Value> & { default: Value };
export function option<Value>(
  valueKind: Kind<Value>,
  description: string,
  fallback?: { defaultText: string },
): Field<Value>;
export function option(valueKind: Kind, description: string, fallback?: object): Field {
  return { kind: valueKind, description, ...fallback };
}

export function withDefaults<F extends Fields>(fields: F, written: Written<F>): Resolved<F> {
  const resolved: Record<string, unknown> = { ...written };
  for (const [name, field] of Object.entries(fields)) {
    if (resolved[name] === undefined && "default" in field) resolved[name] = field.default;
  }
  return resolved as Resolved<F>;
}
