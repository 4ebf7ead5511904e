import { isObject } from "./option-schema.ts";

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

function loaderNames(use: unknown, subject: RuleSubject): string[] {
  if (typeof use === "string") return [use];
  if (typeof use === "function") {
    return loaderNames((use as (data: object) => unknown)({ ...subject, realResource: subject.resource }), subject);
  }
  if (Array.isArray(use)) return use.flatMap((one) => loaderNames(one, subject));
  return isObject(use) ? loaderNames(use.loader, subject) : [];
}

function applyRule(rule: unknown, subject: RuleSubject, effects: RuleEffects): boolean {
  if (!isObject(rule) || !matches(rule, subject)) return false;
  if (typeof rule.type === "string") effects.type = rule.type;
  effects.loaders.push(...loaderNames(rule.use ?? rule.loader, subject));
  if (Array.isArray(rule.rules)) for (const child of rule.rules) applyRule(child, subject, effects);
  if (Array.isArray(rule.oneOf)) rule.oneOf.some((child) => applyRule(child, subject, effects));
  return true;
}

/** Predicts what the user's rules do to a request. Neither bundler lets a loader ask. */
export function effectsOfRules(rules: readonly unknown[], subject: RuleSubject): RuleEffects {
  const effects: RuleEffects = { loaders: [] };
  for (const rule of rules) applyRule(rule, subject, effects);
  return effects;
}
