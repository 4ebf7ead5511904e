// Says in SWC's options what the plan's plugins do.
import { isObject, type SwcOptions } from "@loadwright/loader-kit";
import type { Plugin } from "../babel-types.ts";
import type { Expansion } from "./expand.ts";
import { stepWith, type Plan } from "./plan.ts";

type Jsc = NonNullable<SwcOptions["jsc"]>;
type ReactOptions = NonNullable<NonNullable<Jsc["transform"]>["react"]>;

export interface Job {
  source: string;
  isModule: boolean | "unknown";
  sourceMaps: boolean;
  /** Babel has run first, so only syntax is left to lower. */
  isAfterBabel: boolean;
  assignsFields: boolean;
}

/** A browser that needs nothing lowered, so that `include` alone says what is. */
const NO_TARGET = { chrome: "999" };
/** A `typeof` that is compared with one of these names needs no helper. */
const TYPEOF_ANY = /\btypeof\b(?![\w$.\s]+[=!]==?\s*["'](?:undefined|function|string|number|boolean)["'])/;

const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);

function parses({ parserPlugins }: Expansion, syntax: string): boolean {
  return parserPlugins.some((entry) => (Array.isArray(entry) ? entry[0] : entry) === syntax);
}

/** Whether Babel would read types, and print them again. */
export function keepsTypes(expansion: Expansion, plan: Plan): boolean {
  return parses(expansion, "typescript") && !stepWith(plan, "typescript");
}

export function hasAutomaticJsx(plan: Plan, babelVersion: string): boolean {
  const jsx = stepWith(plan, "jsx");
  if (!jsx) return false;
  const isClassicByDefault = babelVersion.startsWith("7.") && !jsx.name.endsWith("/development");
  return (jsx.plugin.options.runtime ?? (isClassicByDefault ? "classic" : "automatic")) === "automatic";
}

function reactOptions(plan: Plan, babelVersion: string): ReactOptions {
  const jsx = stepWith(plan, "jsx");
  const types = stepWith(plan, "typescript")?.plugin.options ?? {};
  if (!jsx) return { runtime: "preserve", pragma: text(types.jsxPragma), throwIfNamespace: false };
  const { importSource, pragma, pragmaFrag, throwIfNamespace } = jsx.plugin.options;
  const common = { development: jsx.name.endsWith("/development"), throwIfNamespace: throwIfNamespace !== false };
  return hasAutomaticJsx(plan, babelVersion)
    ? { ...common, runtime: "automatic", importSource: text(importSource) }
    : { ...common, runtime: "classic", pragma: text(pragma), pragmaFrag: text(pragmaFrag) };
}

function refreshOptions({ options }: Plugin): ReactOptions {
  const { refreshReg, refreshSig, emitFullSignatures } = options;
  const refresh = {
    refreshReg: text(refreshReg),
    refreshSig: text(refreshSig),
    emitFullSignatures: !!emitFullSignatures,
  };
  return { development: true, refresh };
}

function passOptions(job: Job, jsc: Jsc, env: SwcOptions["env"] = {}): SwcOptions {
  const { source, isModule, sourceMaps } = job;
  // A comment whose code is gone moves to the next code. That saves a licence, but would misplace a PURE annotation.
  const preserveAllComments = /\/\*!|@license|@preserve/.test(source) && !source.includes("__PURE__");
  const experimental = { keepImportAttributes: true, emitAssertForImportAttributes: /\bassert\s*\{/.test(source) };
  return {
    isModule,
    sourceMaps,
    env: { targets: NO_TARGET, ...env },
    jsc: { keepClassNames: true, preserveAllComments, experimental, ...jsc },
  };
}

/** The options for each of SWC's passes over a file. Nearly always there is one. */
export function swcPasses(expansion: Expansion, plan: Plan, job: Job, babelVersion: string): SwcOptions[] {
  const runtime = stepWith(plan, "runtime")?.plugin.options;
  const externalHelpers = isObject(runtime) && runtime.helpers !== false;
  // With `typeof`, SWC also wraps every `instanceof`.
  const include = plan.features.filter((name) => name !== "transform-typeof-symbol" || TYPEOF_ANY.test(job.source));
  const lowering = (jsc: Jsc): SwcOptions =>
    passOptions(job, { externalHelpers, assumptions: plan.assumptions, ...jsc }, { include, loose: plan.isLoose });

  const jsx = parses(expansion, "jsx");
  if (job.isAfterBabel) {
    const react = { runtime: "preserve", throwIfNamespace: false } as const;
    return [lowering({ parser: { syntax: "ecmascript", jsx }, transform: { react } })];
  }

  const types = stepWith(plan, "typescript")?.plugin.options;
  const decorators = stepWith(plan, "decorators") !== undefined;
  const parser: Jsc["parser"] = types
    ? { syntax: "typescript", tsx: jsx, decorators }
    : { syntax: "ecmascript", jsx, decorators, decoratorsBeforeExport: true };
  const react = reactOptions(plan, babelVersion);
  const transform = {
    react,
    legacyDecorator: decorators,
    useDefineForClassFields: !job.assignsFields,
    verbatimModuleSyntax: Boolean(types?.onlyRemoveTypeImports),
    tsEnumIsMutable: true,
  };
  const refresh = stepWith(plan, "refresh");
  if (!refresh) return [lowering({ parser, transform })];
  const hot = refreshOptions(refresh.plugin);
  if (jsx && react.development) return [lowering({ parser, transform: { ...transform, react: { ...react, ...hot } } })];
  // SWC has React Refresh only as a part of its development transform of JSX.
  return [
    passOptions(job, { parser, transform, externalHelpers }),
    lowering({ parser: { syntax: "ecmascript", jsx: true }, transform: { react: hot } }),
  ];
}
