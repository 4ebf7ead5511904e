// Compiles a file as Babel's config says, with as much of the work done by SWC as gives the same behaviour.
import { reportEngine, runSwc, SwcError, type LoaderContext, type Swc } from "@loadwright/loader-kit";
import type { Babel, BabelOptions, BabelResult } from "../babel-types.ts";
import { mayBeCommonJs, moduleFormat } from "../commonjs.ts";
import { gainedDevelopmentJsx } from "../development-jsx.ts";
import { followMapLink, linkedMapFiles } from "../linked-map.ts";
import { checkLimits } from "../read-source.ts";
import { splitOptions } from "../shared-options.ts";
import { transform } from "../transform.ts";
import { expand, type Expansion } from "./expand.ts";
import { finish, needsSymbol, type Output } from "./finish.ts";
import { inspect } from "./inspect.ts";
import { describeStep, firstPass, planFor, reasonForBabel, stepsForBabel, stepWith, type Plan } from "./plan.ts";
import { sourceFile } from "./source-tree.ts";
import { hasAutomaticJsx, keepsTypes, swcPasses, type Job } from "./swc-options.ts";

interface Context {
  loader: LoaderContext;
  babel: Babel;
  swc: Swc;
  options: BabelOptions;
  expansion: Expansion;
  plan: Plan;
}

/** A result with the engine that made it, or else the reason why Babel has to compile the file whole. */
type Attempt = { result: BabelResult; engine: string; reason?: string } | string;

const LOOKS_FOR_COMMONJS = /\btypeof\s+(?:module|exports)\b/;

/** How Babel would read the file. Undefined where only Babel's tree can tell, as with a UMD wrapper. */
function moduleKind({ loader, babel, expansion, plan }: Context, source: string): Job["isModule"] | undefined {
  const { sourceType } = expansion.options;
  const format = moduleFormat(loader);
  if (loader.resourcePath.endsWith(".mjs")) return true;
  if (sourceType) return sourceType === "unambiguous" ? "unknown" : sourceType === "module";
  if (!mayBeCommonJs(format, source, expansion.options)) return true;
  const addsImports = stepWith(plan, "runtime") ?? stepWith(plan, "polyfills") ?? hasAutomaticJsx(plan, babel.version);
  return addsImports && format === "either" && LOOKS_FOR_COMMONJS.test(source) ? undefined : "unknown";
}

async function lower(context: Context, input: Output, job: Omit<Job, "source" | "sourceMaps">): Promise<Output> {
  const { loader, babel, swc, options, expansion, plan } = context;
  const sourceMaps = Boolean(options.sourceMaps);
  let output = input;
  for (const pass of swcPasses(expansion, plan, { ...job, source: input.code, sourceMaps }, babel.version)) {
    output = await runSwc(swc, loader, { source: output.code, map: output.map }, pass);
  }
  if (needsSymbol(plan, input.code, output.code)) throw new SwcError("a generator, for browsers that may lack Symbol");
  return finish(babel, plan, loader.resourcePath, output, job.isModule === true);
}

async function withSwcAlone(context: Context, source: string, edited: string, assignsFields = false): Promise<Attempt> {
  const { loader, options, expansion } = context;
  const isModule = moduleKind(context, source);
  if (isModule === undefined) return "a UMD file that may gain imports";
  const input = followMapLink(edited, options);
  const job = { isModule, isAfterBabel: false, assignsFields };
  const { code, map } = await lower(context, { code: input.source, map: input.map }, job);
  if (map && !input.map) map.sourcesContent = [source];
  const externalDependencies = [...expansion.externalDependencies, ...linkedMapFiles(source, options)];
  const sourceType = isModule === false ? "script" : "module";
  const result = { code, map: map ?? null, ast: null, metadata: {}, sourceType, externalDependencies };
  if (options.envName !== "development" || !gainedDevelopmentJsx(loader, source, result))
    return { result, engine: "SWC" };
  return attempt(context, source, { ...options, envName: "production" });
}

async function withBabelFirst(context: Context, source: string, plugins: unknown[], reason: string): Promise<Attempt> {
  const { loader, babel, options, expansion } = context;
  const parserOpts = { ...(expansion.options.parserOpts as object), plugins: expansion.parserPlugins };
  const first = await transform(loader, babel, source, {
    ...expansion.options,
    ...splitOptions(options).own,
    plugins,
    parserOpts,
  });
  if (!first || gainedDevelopmentJsx(loader, source, first)) return reason;
  const kind = first.sourceType === "script" ? false : moduleKind(context, source);
  if (kind === undefined) return reason;
  const job = { isModule: kind, isAfterBabel: true, assignsFields: false };
  const { code, map } = await lower(context, { code: first.code, map: first.map ?? undefined }, job);
  const externalDependencies = [...expansion.externalDependencies, ...(first.externalDependencies ?? [])];
  return { result: { ...first, code, map: map ?? null, externalDependencies }, engine: "Babel, then SWC", reason };
}

async function attempt(
  tools: Pick<Context, "loader" | "babel" | "swc">,
  source: string,
  options: BabelOptions,
): Promise<Attempt> {
  const { loader, babel } = tools;
  const expansion = await expand(loader, babel, options);
  if (!expansion) return 'the option "ignore" or "only"';
  const plan = planFor(expansion);
  const file = sourceFile(babel, expansion, loader.resourcePath, source);
  const whole = keepsTypes(expansion, plan) ? "types that are not removed" : reasonForBabel(plan, file);
  if (whole) return whole;
  checkLimits(loader, source);

  const context = { ...tools, options, expansion, plan };
  const needed = stepsForBabel(plan, file);
  const inspection = inspect(babel, plan, file);
  if (inspection.pitfall) return inspection.pitfall;
  const reason = needed[0] ? describeStep(needed[0]) : inspection.reason;
  if (!reason) return withSwcAlone(context, source, inspection.source, inspection.assignsFields);
  const plugins = firstPass(plan, needed);
  return plugins ? withBabelFirst(context, source, plugins, reason) : reason;
}

/** As `transform`. After any failure Babel compiles the file, so that errors are Babel's own. */
export async function transformWithSwc(
  tools: Pick<Context, "loader" | "babel" | "swc">,
  source: string,
  options: BabelOptions,
): Promise<BabelResult | null> {
  const { loader, babel } = tools;
  const outcome = await attempt(tools, source, options).catch((error: unknown) =>
    error instanceof SwcError ? error.reason : "an error in the file or the config",
  );
  if (typeof outcome !== "string") {
    reportEngine(loader, outcome.engine, outcome.reason);
    return outcome.result;
  }
  reportEngine(loader, "Babel", outcome);
  return transform(loader, babel, source, options);
}
