// Divides the plugins between Babel and SWC: first for a whole config, then for each file.
import { isObject, perObject, TRAILING_MAGIC_COMMENT } from "@loadwright/loader-kit";
import type { BabelOptions, Plugin } from "../babel-types.ts";
import { BABEL_ASSUMPTIONS, SHARED_ASSUMPTIONS } from "./assumptions.ts";
import type { Expansion } from "./expand.ts";
import { displayName, tableName } from "./plugin-names.ts";
import { CLASS_MEMBERS, PLUGIN_TABLE } from "./plugin-table.ts";
import type { Row } from "./plugin-table.ts";
import type { SourceFile } from "./source-tree.ts";

export interface Step {
  plugin: Plugin;
  name: string;
  row: Row;
  /** Why Babel runs this plugin on every file. */
  reason?: string;
}

export interface Plan {
  steps: Step[];
  /** Why Babel compiles every file whole. */
  reason?: string | undefined;
  features: string[];
  assumptions: Record<string, true>;
  isLoose: boolean;
}

/** Babel's options that SWC's settings follow, or that leave the code's behaviour as it is. */
const ACCOUNTED_FOR = new Set(
  `assumptions babelrc babelrcRoots browserslistConfigFile browserslistEnv caller cloneInputAst compact configFile cwd
  envName filenameRelative highlightCode minified parserOpts plugins presets root rootMode sourceMaps sourceType
  targets`.split(/\s+/),
);
const ON_BY_DEFAULT = new Set(["code", "comments"]);
/** preset-env gives these to every plugin. `useBuiltIns` only chooses between a helper and `Object.assign`. */
const COMMON_OPTIONS = ["loose", "useBuiltIns"];

const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));

function unknownOption(options: BabelOptions): string | undefined {
  if (options.presets?.length) return "passPerPreset";
  if (options.sourceMaps === "both") return "sourceMaps";
  if (isObject(options.parserOpts) && options.parserOpts.sourceType) return "parserOpts";
  return Object.keys(options).find((name) =>
    ON_BY_DEFAULT.has(name) ? options[name] === false : !ACCOUNTED_FOR.has(name) && isSet(options[name]),
  );
}

/** Such a plugin switches on syntax, and SWC's parser fails where it lacks that syntax. */
function onlyParses({ visitor, pre, post, parserOverride, generatorOverride, manipulateOptions }: Plugin): boolean {
  const generatorOpts = {};
  const parserOpts = { plugins: [] };
  manipulateOptions?.({ parserOpts, generatorOpts }, parserOpts);
  const visits = Object.keys(visitor).some((key) => !key.startsWith("_"));
  return !visits && !pre && !post && !parserOverride && !generatorOverride && Object.keys(generatorOpts).length === 0;
}

function stepFor(plugin: Plugin): Step {
  const name = tableName(plugin);
  const row = PLUGIN_TABLE.get(name);
  const shown = `the plugin "${displayName(plugin)}"`;
  if (!row) return onlyParses(plugin) ? { plugin, name, row: {} } : { plugin, name, row: {}, reason: shown };
  if (row.options && onlyParses(plugin) && !row.features) return { plugin, name, row: {} };
  const known = row.options && [...row.options, ...COMMON_OPTIONS];
  const option = known && Object.keys(plugin.options).find((one) => isSet(plugin.options[one]) && !known.includes(one));
  return option ? { plugin, name, row, reason: `the option "${option}" of ${shown}` } : { plugin, name, row };
}

/** The plugins of class members share one setting. preset-env gives them a preference, which any other overrules. */
function isLooseStep({ plugin, name }: Step, steps: Step[]): boolean {
  if (!CLASS_MEMBERS.includes(name)) return plugin.options.loose === true;
  const values = steps.filter((step) => step.row.loose && CLASS_MEMBERS.includes(step.name));
  const settings = values.map((step) => step.plugin.options.loose ?? false);
  const explicit = settings.find((value) => typeof value === "boolean");
  return explicit ?? settings.some((value) => typeof value === "string" && value.includes("prefer-true"));
}

function loosenessOf(steps: Step[], written: Record<string, unknown>): Omit<Plan, "steps" | "features"> {
  // Of two entries for one plugin, the first leaves the second nothing to do.
  const sensitive = steps.filter((step) => step.row.loose && steps.find(({ name }) => name === step.name) === step);
  const loose = sensitive.filter((step) => isLooseStep(step, steps));
  const assumptions: Record<string, true> = {};
  for (const { row } of loose) for (const name of Array.isArray(row.loose) ? row.loose : []) assumptions[name] = true;

  const allOrNone = loose.find(({ row }) => row.loose === "all");
  const strict = sensitive.find((step) => !loose.includes(step) && !step.row.loose?.includes("noDocumentAll"));
  let reason = allOrNone && strict && `"loose" for ${allOrNone.name}, but not for ${strict.name}`;

  const isPresent = (name: string): boolean => steps.some((step) => step.name === name);
  for (const [name, value] of Object.entries(written)) {
    const shared = SHARED_ASSUMPTIONS.get(name);
    const heeding = shared ?? BABEL_ASSUMPTIONS.get(name);
    const isDefault = name === "noNewArrows" ? value : !value && loose.length === 0;
    if (isDefault || (heeding && !heeding.some(isPresent) && name !== "noNewArrows")) continue;
    if (shared && value) assumptions[name] = true;
    else reason ??= `the assumption "${name}"`;
  }
  return { assumptions, isLoose: Boolean(allOrNone), reason };
}

export const planFor: (expansion: Expansion) => Plan = perObject(({ options, plugins }: Expansion): Plan => {
  const steps = plugins.map(stepFor);
  const features = [...new Set(steps.flatMap(({ row }) => row.features ?? []))];
  const looseness = loosenessOf(steps, isObject(options.assumptions) ? options.assumptions : {});
  const option = unknownOption(options);
  const reason =
    (option && `the option "${option}"`) ??
    steps.find((step) => step.reason && step.row.features)?.reason ??
    looseness.reason;
  return { ...looseness, steps, features, reason };
});

export function stepWith({ steps }: Plan, role: Row["role"]): Step | undefined {
  return steps.find(({ row }) => row.role === role);
}

/** What SWC would get wrong in any config. */
const LEFT_TO_BABEL: [pattern: RegExp, reason: string][] = [
  [/(?:^|[;{(]|\bawait)[ \t]*using[ \t]+[\w$]+\s*(?:[:=]|of\b)/m, "a `using` declaration"],
  [TRAILING_MAGIC_COMMENT, "a magic comment after the argument of import()"],
];

/** Why Babel has to compile this file whole, if it has to. */
export function reasonForBabel({ reason, steps }: Plan, { source }: SourceFile): string | undefined {
  if (reason) return reason;
  for (const { name, row } of steps) {
    const missing = row.relies?.on.find((other) => !steps.some((step) => step.name === other));
    if (missing && row.relies!.where.test(source)) return `${name} without ${missing}`;
  }
  return LEFT_TO_BABEL.find(([pattern]) => pattern.test(source))?.[1];
}

/** The steps that Babel has to run on this file. */
export function stepsForBabel({ steps }: Plan, file: SourceFile): Step[] {
  return steps.filter(({ plugin, row, reason }) => reason !== undefined || row.needsBabel?.(file, plugin.options));
}

export function describeStep({ plugin, reason }: Step): string {
  return reason ?? `the plugin "${displayName(plugin)}"`;
}

/**
 * The plugins of Babel's pass before SWC's: all that do more than lower syntax, so that they see each other's work,
 * and those that lower syntax before a plugin that Babel has to run. Undefined if that leaves SWC nothing worth doing.
 */
export function firstPass({ steps }: Plan, needed: Step[]): Plugin[] | undefined {
  const last = steps.findLastIndex(
    (step) => needed.includes(step) && (step.reason !== undefined || !step.row.anyOrder),
  );
  if (steps.slice(0, last + 1).some(({ row }) => row.role === "polyfills")) return undefined;
  // Types and decorators are tied to class members.
  const isForSwc = (step: Step, at: number): boolean =>
    at > last && step.row.features !== undefined && !needed.includes(step) && !CLASS_MEMBERS.includes(step.name);
  const left = steps.filter(isForSwc);
  if (left.every(({ name }) => name === "transform-export-namespace-from")) return undefined;
  return steps.filter((step) => !left.includes(step) && step.row.role !== "polyfills").map(({ plugin }) => plugin);
}
