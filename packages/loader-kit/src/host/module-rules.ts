// Neither bundler lets a loader ask which rules apply to a file, so this predicts it, and says when it cannot.
import { splitResource } from "../text/paths.ts";
import { isObject } from "./is-object.ts";
import type { LoaderContext } from "./loader-context.ts";
import { compilerOptions, moduleLayer } from "./private-fields.ts";

/** What `module.rules` can ask about a request. */
export interface RuleSubject {
  resource: string;
  resourceQuery: string;
  resourceFragment: string;
  issuer: string;
  issuerLayer?: string;
  dependency: string;
  /** Only a data URI has these two. */
  scheme?: string;
  mimetype?: string;
}

export interface RuleEffects {
  type?: string;
  /** From the last to run to the first. */
  loaders: string[];
  /** The options of each of those loaders. */
  loaderOptions: unknown[];
  /** The rules' `generator` options, where one has any. */
  generator?: Record<string, unknown>;
  /** False if a rule may apply that is not understood. Do then what the published loader does. */
  isCertain: boolean;
}

/** Undefined where the answer is not known. */
type Verdict = boolean | undefined;

const CONDITIONS = new Map<string, keyof RuleSubject>([
  ["test", "resource"],
  ["include", "resource"],
  ["resource", "resource"],
  ["realResource", "resource"],
  ["resourceQuery", "resourceQuery"],
  ["resourceFragment", "resourceFragment"],
  ["issuer", "issuer"],
  ["issuerLayer", "issuerLayer"],
  ["dependency", "dependency"],
  ["scheme", "scheme"],
  ["mimetype", "mimetype"],
]);

const IMPORT_ATTRIBUTES = new Set(["with", "assert"]);
const EFFECTS = new Set(
  "use loader options ident enforce type parser generator resolve sideEffects layer extractSourceMap rules oneOf".split(
    " ",
  ),
);
const STAGES = ["post", undefined, "pre"];

const not = (verdict: Verdict): Verdict => (verdict === undefined ? undefined : !verdict);
const all = (verdicts: Verdict[]): Verdict =>
  !verdicts.includes(false) && (verdicts.includes(undefined) ? undefined : true);
const any = (verdicts: Verdict[]): Verdict => not(all(verdicts.map(not)));

function holds(condition: unknown, value: string): Verdict {
  if (typeof condition === "string") return condition === "" ? value === "" : value.startsWith(condition);
  if (condition instanceof RegExp) return value.search(condition) >= 0;
  if (Array.isArray(condition)) return any(condition.map((one) => holds(one, value)));
  if (typeof condition === "function") {
    const answer = (condition as (value: string) => unknown)(value);
    return answer instanceof Promise ? undefined : Boolean(answer);
  }
  if (!isObject(condition)) return undefined;
  return all(
    Object.entries(condition).map(([operator, operand]) => {
      if (!operand) return true;
      if (operator === "and" && Array.isArray(operand)) return all(operand.map((one) => holds(one, value)));
      if (operator === "not") return not(holds(operand, value));
      return operator === "or" ? holds(operand, value) : undefined;
    }),
  );
}

function propertyHolds(key: string, condition: unknown, subject: RuleSubject): Verdict {
  if (condition === undefined || EFFECTS.has(key)) return true;
  if (key === "exclude") return not(holds(condition, subject.resource));
  if (IMPORT_ATTRIBUTES.has(key) && isObject(condition))
    return all(Object.values(condition).map((one) => holds(one, "")));
  const about = CONDITIONS.get(key);
  return about && holds(condition, subject[about] ?? "");
}

function matches(rule: Record<string, unknown>, subject: RuleSubject): Verdict {
  let verdict: Verdict = true;
  for (const key in rule) {
    const one = propertyHolds(key, rule[key], subject);
    if (one === false) return false;
    verdict &&= one;
  }
  return verdict;
}

interface Use {
  loader: string;
  options?: unknown;
}

function usesOf(use: unknown, subject: RuleSubject): Use[] {
  if (typeof use === "string") return [{ loader: use }];
  if (typeof use === "function") {
    return usesOf((use as (data: object) => unknown)({ ...subject, realResource: subject.resource }), subject);
  }
  if (Array.isArray(use)) return use.flatMap((one) => usesOf(one, subject));
  return isObject(use) && typeof use.loader === "string" ? [{ loader: use.loader, options: use.options }] : [];
}

export function effectsOfRules(rules: readonly unknown[], subject: RuleSubject): RuleEffects {
  const uses: (Use & { enforce: unknown })[] = [];
  let type: string | undefined;
  let generator: RuleEffects["generator"];
  let isCertain = true;

  function apply(rule: unknown): boolean {
    if (!isObject(rule)) return false;
    const verdict = matches(rule, subject);
    if (verdict === undefined) isCertain = false;
    if (!verdict) return false;
    if (typeof rule.type === "string") type = rule.type;
    if (isObject(rule.generator)) generator = { ...generator, ...rule.generator };
    for (const use of usesOf(rule.use ?? rule, subject)) uses.push({ ...use, enforce: rule.enforce });
    if (Array.isArray(rule.rules)) rule.rules.forEach(apply);
    if (Array.isArray(rule.oneOf)) rule.oneOf.some(apply);
    return true;
  }

  try {
    rules.forEach(apply);
  } catch {
    // A function among the rules wants something that only the bundler has. If it is broken, the bundler says so.
    isCertain = false;
  }
  uses.sort((a, b) => STAGES.indexOf(a.enforce as string) - STAGES.indexOf(b.enforce as string));
  return {
    type,
    ...(generator && { generator }),
    loaders: uses.map(({ loader }) => loader),
    loaderOptions: uses.map(({ options }) => options),
    isCertain,
  };
}

/** What the user's rules do to a file that the current module requests. */
export function effectsOn(
  loader: LoaderContext,
  resource: string,
  dependency: "url" | "commonjs" | "esm",
): RuleEffects {
  const rules = compilerOptions(loader).module?.rules;
  // A worker cannot see the rules.
  if (!rules) return { loaders: [], loaderOptions: [], isCertain: false };
  const { file, query, fragment } = splitResource(resource);
  return effectsOfRules(rules, {
    resource: file,
    resourceQuery: query,
    resourceFragment: fragment,
    issuer: loader.resourcePath,
    issuerLayer: moduleLayer(loader),
    dependency,
    ...(resource.startsWith("data:") && {
      scheme: "data",
      mimetype: resource.slice("data:".length).split(/[;,]/, 1)[0],
    }),
  });
}
