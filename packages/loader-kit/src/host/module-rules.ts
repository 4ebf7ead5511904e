import { isObject } from "./is-object.ts";

/** What `module.rules` can ask about a request. */
export interface RuleSubject {
  resource: string;
  resourceQuery: string;
  resourceFragment: string;
  issuer: string;
  dependency: string;
}

export interface RuleEffects {
  type?: string;
  /** From the last to run to the first. */
  loaders: string[];
  /** The options of each of those loaders. */
  loaderOptions: unknown[];
}

const CONDITIONS = {
  test: "resource",
  include: "resource",
  resource: "resource",
  realResource: "resource",
  resourceQuery: "resourceQuery",
  resourceFragment: "resourceFragment",
  issuer: "issuer",
  dependency: "dependency",
} as const;

/** A plain file that is requested by URL has none of these. */
const ABSENT_PROPERTIES = ["scheme", "mimetype", "with", "assert"];

function holds(condition: unknown, value: string): boolean {
  if (typeof condition === "string") return condition === "" ? value === "" : value.startsWith(condition);
  if (condition instanceof RegExp) return value.search(condition) >= 0;
  if (typeof condition === "function") return Boolean((condition as (value: string) => unknown)(value));
  if (Array.isArray(condition)) return condition.some((one) => holds(one, value));
  if (!isObject(condition)) return false;
  const { and, or, not } = condition;
  return (
    (!Array.isArray(and) || and.every((one) => holds(one, value))) &&
    (!or || holds(or, value)) &&
    (!not || !holds(not, value))
  );
}

function matches(rule: Record<string, unknown>, subject: RuleSubject): boolean {
  return (
    Object.entries(CONDITIONS).every(([key, about]) => rule[key] === undefined || holds(rule[key], subject[about])) &&
    ABSENT_PROPERTIES.every((key) => rule[key] === undefined || holds(rule[key], "")) &&
    !holds(rule.exclude, subject.resource)
  );
}

function addLoaders(use: unknown, subject: RuleSubject, effects: RuleEffects, options?: unknown): void {
  if (typeof use === "string") {
    effects.loaders.push(use);
    effects.loaderOptions.push(options);
  } else if (typeof use === "function") {
    addLoaders((use as (data: object) => unknown)({ ...subject, realResource: subject.resource }), subject, effects);
  } else if (Array.isArray(use)) for (const one of use) addLoaders(one, subject, effects);
  else if (isObject(use)) addLoaders(use.loader, subject, effects, use.options);
}

function applyRule(rule: unknown, subject: RuleSubject, effects: RuleEffects): boolean {
  if (!isObject(rule) || !matches(rule, subject)) return false;
  if (typeof rule.type === "string") effects.type = rule.type;
  addLoaders(rule.use ?? rule, subject, effects);
  if (Array.isArray(rule.rules)) for (const child of rule.rules) applyRule(child, subject, effects);
  if (Array.isArray(rule.oneOf)) rule.oneOf.some((child) => applyRule(child, subject, effects));
  return true;
}

/** Predicts what the user's rules do to a request. Neither bundler lets a loader ask. */
export function effectsOfRules(rules: readonly unknown[], subject: RuleSubject): RuleEffects {
  const effects: RuleEffects = { loaders: [], loaderOptions: [] };
  for (const rule of rules) applyRule(rule, subject, effects);
  return effects;
}
