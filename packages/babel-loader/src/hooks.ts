import path from "node:path";
import {
  callOption,
  describeCrash,
  Diagnostic,
  isCrash,
  loadModule,
  messageOf,
  perObject,
  runUserCode,
} from "@loadwright/loader-kit";
import { type LoaderContext, type SourceMap } from "@loadwright/loader-kit";
import type { Babel, BabelOptions, BabelResult, PartialConfig } from "./babel-types.ts";
import { behaviour } from "./majors.ts";
import { optionsSchema, type Options } from "./options.ts";

type Eventually<Value> = Value | Promise<Value>;

interface Input {
  source: string;
  map: SourceMap | undefined;
}

type ResultDetails = Input & { customOptions: unknown; config: PartialConfig; options: BabelOptions };

/** A result as hooks see it. In place of babel-loader 10, each external dependency is `[file]`. */
export interface HookResult extends Omit<BabelResult, "externalDependencies"> {
  externalDependencies?: Iterable<string | [file: string, timestamp?: number]>;
}

export interface Hooks {
  customOptions?(
    this: LoaderContext,
    options: Options,
    input: Input,
  ): Eventually<{ custom?: unknown; loader: Options }>;
  config?(
    this: LoaderContext,
    config: PartialConfig,
    input: Input & { customOptions: unknown },
  ): Eventually<BabelOptions>;
  result?(this: LoaderContext, result: HookResult, input: ResultDetails): Eventually<HookResult>;
}

export type Customizer = (babel: Babel) => Hooks;

const fail = (reason: string): Diagnostic => new Diagnostic(`${optionsSchema.packageName}: ${reason}`);

async function loadCustomizer(loader: LoaderContext, file: string): Promise<Customizer> {
  if (!path.isAbsolute(file))
    throw fail('"customize" must be an absolute path, such as require.resolve("./hooks.js").');
  loader.addBuildDependency(file);
  const exported = await loadModule(file).catch((error: unknown) => {
    if (isCrash(error)) throw describeCrash(loader, error, 'the "customize" module');
    throw fail(`the "customize" module could not be loaded: ${messageOf(error)}`);
  });
  const customizer = (exported as { default?: unknown } | undefined)?.default ?? exported;
  if (typeof customizer !== "function") throw fail('the "customize" module must export a function.');
  return customizer as Customizer;
}

const hooksByBabelOf = perObject((customizer: Customizer, name: string) =>
  perObject((babel: Babel): Hooks => callOption(name, () => customizer(babel)) ?? {}),
);

/** The hooks from `custom()` or `customize`. They are made once, so that Babel can cache the plugins in them. */
export async function hooksFor(
  loader: LoaderContext,
  babel: Babel,
  { customize }: Options,
  builtIn: Customizer | undefined,
): Promise<Hooks> {
  if (builtIn && customize) throw fail('a loader made with custom() cannot also take the "customize" option.');
  const customizer = customize ? await loadCustomizer(loader, customize) : builtIn;
  return customizer ? hooksByBabelOf(customizer, customize ? "customize" : "custom")(babel) : {};
}

export function callHook<Result>(name: keyof Hooks, call: () => Result): Result {
  return runUserCode(`the "${name}" hook`, call);
}

/** Babel's result after the `result` hook, which may give its dependencies back in either shape. */
export async function throughResultHook(
  loader: LoaderContext,
  hooks: Hooks,
  result: BabelResult,
  details: ResultDetails,
): Promise<BabelResult> {
  if (!hooks.result) return result;
  const files = [...(result.externalDependencies ?? [])];
  const shaped = behaviour.dependencyShape === "tuple" ? files.toSorted().map((file): [string] => [file]) : files;
  const given: HookResult = { ...result, externalDependencies: shaped };
  const returned = (await callHook("result", () => hooks.result!.call(loader, given, details))) ?? given;
  const externalDependencies = Array.from(returned.externalDependencies ?? [], (one) =>
    Array.isArray(one) ? one[0] : one,
  );
  return { ...returned, externalDependencies };
}
