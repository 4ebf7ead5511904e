import { Diagnostic, isObject, loadPeer, type LoaderContext } from "@loadwright/loader-kit";
import type * as sass from "sass";
import { behaviour } from "../majors.ts";
import { optionsSchema, type LoaderOptions } from "../options.ts";

/** It came with Sass 1.45, and `initAsyncCompiler` with 1.70. A framework's stand-in may have only the one function. */
export type ModernSass = Pick<typeof sass, "compileStringAsync"> &
  Partial<Pick<typeof sass, "info" | "compileString" | "initAsyncCompiler">>;

export interface RenderResult {
  css: Buffer;
  map?: Buffer;
  stats: { includedFiles: string[] };
}

/** Sass 2 has none. */
export interface LegacySass {
  render(options: object, done: (error: Error | null | undefined, result: RenderResult) => void): void;
}

export type Sass = Partial<ModernSass & LegacySass>;

export const hasModernApi = (one: Sass): one is ModernSass => typeof one.compileStringAsync === "function";

export const hasLegacyApi = (one: Sass): one is Sass & LegacySass =>
  typeof one.render === "function" && typeof one.info === "string";

/** The `sass` package, which unlike sass-embedded compiles in this process. */
export const runsInProcess = ({ info }: Sass): boolean => info?.startsWith("dart-sass") ?? false;

/** sass-embedded from 1.70, which keeps one process for all files and tells an importer which file is asking. */
export const runsInOwnProcess = ({ info, initAsyncCompiler }: Sass): boolean =>
  initAsyncCompiler !== undefined && (info?.startsWith("sass-embedded") ?? false);

export function namesOfSass(implementation: unknown): [string, ...string[]] {
  return typeof implementation === "string" && implementation ? [implementation] : behaviour.implementations;
}

export function sassIn(exported: unknown): Sass {
  const isSass = (one: unknown): one is Sass => isObject(one) && (hasModernApi(one) || hasLegacyApi(one));
  if (isSass(exported)) return exported;
  if (isObject(exported) && isSass(exported.default)) return exported.default;
  throw new Diagnostic(
    `${optionsSchema.packageName}: this "implementation" is not Sass. Give the name, the path or the exports of sass or sass-embedded.`,
  );
}

export async function loadSass(loader: LoaderContext, implementation: LoaderOptions["implementation"]): Promise<Sass> {
  if (isObject(implementation)) return sassIn(implementation);
  return sassIn(await loadPeer(loader, optionsSchema.packageName, ...namesOfSass(implementation)));
}

export function isSassException(error: unknown): error is sass.Exception {
  return isObject(error) && typeof error.sassMessage === "string";
}
