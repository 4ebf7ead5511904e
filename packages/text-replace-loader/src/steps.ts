import {
  callOption,
  Diagnostic,
  diagnosticAtOffset,
  messageOf,
  perObject,
  reportFinding,
  type Edit,
  type LoaderContext,
} from "@loadwright/loader-kit";
import { expandDollarPatterns } from "./dollar-patterns.ts";
import { optionsSchema, type Options, type Replacement, type Values } from "./options.ts";

/** One pass over the text. */
export interface Step {
  /** What it looks for, for messages. */
  label: string;
  strict: boolean;
  /** One edit per match. `context` is the `this` of a `replace` function. */
  findEdits: (source: string, context: unknown) => Iterable<Edit>;
}

function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

function optionError(reason: string): Diagnostic {
  return new Diagnostic(`${optionsSchema.packageName}: ${reason}`);
}

function patternOf(search: string | RegExp, { flags, all }: Replacement): RegExp {
  const withAll = (given: string): string => (all && !given.includes("g") ? `${given}g` : given);
  if (search instanceof RegExp) return new RegExp(search, withAll(search.flags));
  try {
    return new RegExp(flags === undefined ? escapePattern(search) : search, withAll(flags ?? ""));
  } catch (error) {
    throw optionError(`${messageOf(error)}. With "flags", "search" is a regular expression; for plain text use "all".`);
  }
}

function matchesOf(source: string, pattern: RegExp): Iterable<RegExpExecArray> {
  if (pattern.global) return source.matchAll(pattern);
  // A sticky pattern remembers where it stopped in the previous file.
  pattern.lastIndex = 0;
  const match = pattern.exec(source);
  return match ? [match] : [];
}

function searchStep(search: string | RegExp, replacement: Replacement): Step {
  const { replace, literal, strict = false } = replacement;
  const pattern = patternOf(search, replacement);
  const label = typeof search === "string" ? JSON.stringify(search) : String(search);

  function textFor(match: RegExpExecArray, context: unknown): string {
    const { input: source, index: start, groups } = match;
    if (typeof replace === "function") {
      const details = [...match, start, source, ...(groups ? [groups] : [])];
      return callOption("replace", () => String(Reflect.apply(replace, context, details)));
    }
    if (!("replace" in replacement)) {
      const reason = `${label} is found here, but there is no "replace" option. Use "" to remove it.`;
      const loader = context as LoaderContext;
      reportFinding(loader, "fatal", diagnosticAtOffset(loader, { source }, start, reason));
      return "null";
    }
    // An unset environment variable gives `replace: undefined`, which string-replace-loader writes out.
    const text = String(replace);
    if (literal || !text.includes("$")) return text;
    return expandDollarPatterns(text, { source, start, text: match[0], captures: match.slice(1), groups });
  }

  function* findEdits(source: string, context: unknown): Generator<Edit> {
    for (const match of matchesOf(source, pattern)) {
      yield { start: match.index, end: match.index + match[0].length, text: textFor(match, context) };
    }
  }
  return { label, strict, findEdits };
}

function valuesStep(values: Values, strict = false): Step {
  const keys = Object.keys(values).sort((a, b) => b.length - a.length);
  const pattern = new RegExp(keys.map(escapePattern).join("|") || "(?!)", "g");
  function* findEdits(source: string): Generator<Edit> {
    for (const { 0: key, index } of source.matchAll(pattern)) {
      yield { start: index, end: index + key.length, text: String(values[key]) };
    }
  }
  return { label: 'any key of "values"', strict, findEdits };
}

function stepsOfReplacement(replacement: Replacement): Step[] {
  const { search, replace, strict, values } = replacement;
  if (strict && (search === undefined ? !values : replace === undefined)) {
    throw optionError('Replace failed (strict mode): both "search" and "replace" are required, or "values".');
  }
  return [
    ...(search === undefined ? [] : [searchStep(search, replacement)]),
    ...(values ? [valuesStep(values, strict)] : []),
  ];
}

export const stepsOf: (options: Options) => Step[] = perObject((options: Options) => {
  const { multiple, all, literal, values, strict } = options;
  // Beside `multiple`, string-replace-loader ignores its own options; ours are defaults for the entries.
  const replacements = multiple
    ? [...multiple.map((entry) => ({ all, literal, ...entry })), ...(values ? [{ values, strict }] : [])]
    : [options];
  return replacements.flatMap(stepsOfReplacement);
});
