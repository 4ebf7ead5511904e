// Babel's environment is "development" unless NODE_ENV says otherwise, whatever the bundler's mode. There Babel 8 compiles
// JSX to calls of `jsxDEV`, which React's production build does not have.
import { compilerOptions, Diagnostic, reportFinding, type LoaderContext } from "@loadwright/loader-kit";
import type { BabelResult } from "./babel-types.ts";
import { optionsSchema } from "./options.ts";

/** Whether packages get their production builds. */
export function isProduction(loader: LoaderContext): boolean {
  const { nodeEnv } = (compilerOptions(loader).optimization ?? {}) as { nodeEnv?: unknown };
  return (nodeEnv || loader.mode) === "production";
}

function gained(text: string, source: string, result: BabelResult | null): boolean {
  return result?.code?.includes(text) === true && !source.includes(text);
}

/** Emotion and the like hand on to React's `jsxDEV`. Preact has its own in every build. */
export function gainedDevelopmentJsx(loader: LoaderContext, source: string, result: BabelResult | null): boolean {
  return isProduction(loader) && gained("/jsx-dev-runtime", source, result) && !gained("preact/jsx-", source, result);
}

/** For a config that asks for `jsxDEV` in every environment. */
export function reportDevelopmentJsx(loader: LoaderContext, source: string, result: BabelResult): void {
  if (!isProduction(loader) || !gained('"react/jsx-dev-runtime"', source, result)) return;
  const message = `${optionsSchema.packageName}: Babel compiled JSX to calls of jsxDEV, which React's production build does not have. Set NODE_ENV=production, and leave the React preset's "development" option off for this build.`;
  reportFinding(loader, "warning-once", new Diagnostic(message));
}
