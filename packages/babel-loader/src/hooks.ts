import path from "node:path";
import { Diagnostic, loadModule, messageOf, type LoaderContext, type SourceMap } from "@loadwright/loader-kit";
import type { Babel, BabelOptions, BabelResult, PartialConfig } from "./babel-types.ts";
import { optionsSchema, type Options } from "./options.ts";

type Eventually<Value> = Value | Promise<Value>;

interface Input {
  source: string;
  map: SourceMap | undefined;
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
  result?(
    this: LoaderContext,
    result: BabelResult,
    input: Input & { customOptions: unknown; config: PartialConfig; options: BabelOptions },
  ): Eventually<BabelResult>;
}

export type Customizer = (babel: Babel) => Hooks;

const fail = (reason: string): Diagnostic => new Diagnostic(`${optionsSchema.packageName}: ${reason}`);

async function loadCustomizer(loader: LoaderContext, file: string): Promise<Customizer> {
  if (!path.isAbsolute(file))
    throw fail('"customize" must be an absolute path, such as require.resolve("./hooks.js").');
  loader.addBuildDependency(file);
  const exported = await loadModule(file).catch((error: unknown) => {
    throw fail(`the "customize" module could not be loaded: ${messageOf(error)}`);
  });
  const customizer = (exported as { default?: unknown } | undefined)?.default ?? exported;
  if (typeof customizer !== "function") throw fail('the "customize" module must export a function.');
  return customizer as Customizer;
}

const created = new WeakMap<Customizer, WeakMap<Babel, Hooks>>();

/** The hooks from `custom()` or `customize`. They are made once, so that Babel can cache the plugins in them. */
export async function hooksFor(
  loader: LoaderContext,
  babel: Babel,
  { customize }: Options,
  builtIn: Customizer | undefined,
): Promise<Hooks> {
  if (builtIn && customize) throw fail('a loader made with custom() cannot also take the "customize" option.');
  const customizer = customize ? await loadCustomizer(loader, customize) : builtIn;
  if (!customizer) return {};
  const byBabel = created.get(customizer) ?? new WeakMap<Babel, Hooks>();
  if (!byBabel.has(babel)) created.set(customizer, byBabel.set(babel, customizer(babel) ?? {}));
  return byBabel.get(babel)!;
}
