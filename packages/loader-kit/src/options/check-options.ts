import { inspect } from "node:util";
import { isObject } from "../host/is-object.ts";
import { Diagnostic } from "../messages/diagnostics.ts";
import { didYouMean } from "../text/nearest-name.ts";
import {
  withDefaults,
  type Fields,
  type Kind,
  type OptionsSchema,
  type Resolved,
  type Written,
} from "./option-schema.ts";

/** A value as the loader is to use it, and what is wrong with it. */
interface Checked {
  value: unknown;
  /** Faults that leave the meaning in doubt. */
  faults: string[];
  /** Faults that a loader which checks nothing would build with. */
  warnings: string[];
}

function stringLiteralsOf(kind: Kind): string[] {
  return kind.members?.flatMap(stringLiteralsOf) ?? kind.literals?.filter((value) => typeof value === "string") ?? [];
}

function refuse(kind: Kind, value: unknown, name: string): Checked {
  const given = inspect(value, { depth: 0, maxStringLength: 60, breakLength: Infinity });
  const choices = stringLiteralsOf(kind);
  const suggestion = typeof value === "string" ? didYouMean(value, choices) : "";
  const problem = `the option "${name}" must be ${kind.label}, but it is ${given}.${suggestion}`;
  // `production && {…}` and an environment variable give such values.
  if (!value)
    return { value: kind.accepts(false) && value !== null ? false : undefined, faults: [], warnings: [problem] };
  const meansOn = kind.accepts(true) && (value === "true" || value === "1" || value === 1);
  return meansOn ? { value: true, faults: [], warnings: [problem] } : { value, faults: [problem], warnings: [] };
}

function gather(value: unknown, parts: readonly Checked[]): Checked {
  return { value, faults: parts.flatMap(({ faults }) => faults), warnings: parts.flatMap(({ warnings }) => warnings) };
}

const isSound = ({ faults, warnings }: Checked): boolean => faults.length + warnings.length === 0;

function checkValue(kind: Kind, value: unknown, name: string): Checked {
  if (!kind.accepts(value)) return refuse(kind, value, name);
  const { members, item, fields } = kind;
  if (members) {
    const readings = members.filter((one) => one.accepts(value)).map((one) => checkValue(one, value, name));
    return readings.find(isSound) ?? readings[0]!;
  }
  if (item && Array.isArray(value)) {
    const items = value.map((element, index) => checkValue(item, element, `${name}[${index}]`));
    const kept = items.map((one) => one.value).filter((one) => one !== undefined);
    return gather(items.every(isSound) ? value : kept, items);
  }
  return fields && isObject(value) ? checkFields(fields, value, `${name}.`) : gather(value, []);
}

function checkFields(fields: Fields, values: Record<string, unknown>, prefix: string, open = false): Checked {
  const entries = Object.entries(values).map(([name, value]): [string, Checked] => {
    const isKnown = Object.hasOwn(fields, name);
    if (isKnown && value !== undefined) return [name, checkValue(fields[name]!.kind, value, prefix + name)];
    if (isKnown || open) return [name, gather(value, [])];
    const names = Object.keys(fields).map((known) => prefix + known);
    const warning = `there is no option "${prefix}${name}".${didYouMean(name, Object.keys(fields), prefix)} The options are: ${names.join(", ")}.`;
    return [name, { value: undefined, faults: [], warnings: [warning] }];
  });
  const parts = entries.map(([, checked]) => checked);
  const kept = entries.flatMap(([name, { value }]) => (value === undefined ? [] : [[name, value] as const]));
  return gather(parts.every(isSound) ? values : Object.fromEntries(kept), parts);
}

/** Checks options and fills in their defaults. With `onWarning`, a fault that can be passed over is only reported. */
export function checkOptions<F extends Fields>(
  schema: OptionsSchema<F>,
  written: unknown,
  onWarning?: (message: string) => void,
): Resolved<F> {
  if (!isObject(written)) throw new Diagnostic(`${schema.packageName}: the options must be an object.`);
  const { value, faults, warnings } = checkFields(schema.fields, written, "", schema.open);
  const [problem] = onWarning ? faults : [...faults, ...warnings];
  if (problem) throw new Diagnostic(`${schema.packageName}: ${problem}`);
  for (const warning of warnings) onWarning?.(`${schema.packageName}: ${warning}`);
  return withDefaults(schema.fields, value as Written<F>);
}
