import { chooseSwc, defineLoader, readOptions, reportEngine, runUserCode } from "@loadwright/loader-kit";
import { statIfPresent, watchLookup } from "@loadwright/loader-kit";
import type { Loader, LoaderContext, LoaderResult, SourceMap } from "@loadwright/loader-kit";
import { babelOptionsFor } from "./babel-options.ts";
import type { BabelResult } from "./babel-types.ts";
import { openCacheSlot } from "./cache.ts";
import { loadConfig } from "./config-files.ts";
import { reportDevelopmentJsx } from "./development-jsx.ts";
import { describeError } from "./errors.ts";
import { callHook, hooksFor, throughResultHook, type Customizer } from "./hooks.ts";
import { loadBabel } from "./load-babel.ts";
import { optionsSchema, type Options } from "./options.ts";
import { refreshPlugins } from "./plugin-files.ts";
import { readSource } from "./read-source.ts";
import { transformWithSwc } from "./swc/engine.ts";
import { transform } from "./transform.ts";

export type { Customizer, HookResult, Hooks } from "./hooks.ts";
export type { Options } from "./options.ts";
export const raw = false;

function announce(loader: LoaderContext, result: BabelResult, { metadataSubscribers = [] }: Options): void {
  for (const file of result.externalDependencies ?? []) {
    const stats = statIfPresent(file);
    if (!stats) watchLookup(loader, { files: [], missing: [file] });
    else if (stats.isDirectory()) loader.addContextDependency(file);
    else loader.addDependency(file);
  }
  for (const name of metadataSubscribers) {
    const subscriber: unknown = Reflect.get(loader, name);
    if (typeof subscriber === "function")
      runUserCode(`the metadata subscriber "${String(name)}"`, () => void subscriber.call(loader, result.metadata));
  }
}

async function compile(
  loader: LoaderContext,
  input: { source: string; map: SourceMap | undefined },
  customizer: Customizer | undefined,
): Promise<LoaderResult> {
  const { source, map } = input;
  const written: Options = readOptions(loader, optionsSchema);
  const babel = await loadBabel(loader, loader.rootContext);
  const hooks = await hooksFor(loader, babel, written, customizer);
  const split = await callHook("customOptions", () => hooks.customOptions?.call(loader, { ...written }, input));
  const settings = split?.loader ?? written;
  const details = { ...input, customOptions: split?.custom };

  const config = await loadConfig(
    loader,
    babel,
    babelOptionsFor(loader, settings, map),
    "config" in hooks || "result" in hooks,
  );
  if (!config) return { content: source, map };
  await refreshPlugins(loader, babel, config.options);
  const options = (await callHook("config", () => hooks.config?.call(loader, config, details))) ?? config.options;
  // The bundler can use a map only if it is handed over beside the code.
  if (options.sourceMaps === "inline") options.sourceMaps = true;

  const swc = await chooseSwc(loader, optionsSchema.packageName, settings.engine ?? written.engine);
  const job = { source, written, settings, config, options, swcVersion: swc?.version };
  const cache = settings.cacheDirectory ? await openCacheSlot(loader, babel, job) : undefined;
  if (cache?.result || !swc) reportEngine(loader, cache?.result ? "the cache" : "Babel");
  const transformed =
    cache?.result ??
    (await (swc
      ? transformWithSwc({ loader, babel, swc }, source, options)
      : transform(loader, babel, source, options)));
  if (!transformed) return { content: source, map };
  if (cache && !cache.result) await cache.save(transformed);
  const result = await throughResultHook(loader, hooks, transformed, { ...details, config, options });

  reportDevelopmentJsx(loader, source, result);
  announce(loader, result, settings);
  return { content: result.code, map: result.map ?? undefined };
}

function createLoader(customizer?: Customizer): Loader & { raw: boolean } {
  const run = defineLoader(async (loader, { content, map }) => {
    const input = { source: await readSource(loader, content), map };
    return compile(loader, input, customizer).catch((error: unknown) => {
      throw describeError(loader, input, error);
    });
  });
  return Object.assign(run, { raw });
}

/** Makes a loader of your own, with hooks around Babel's config and result. */
export function custom(customizer: Customizer): Loader {
  return createLoader(customizer);
}

export default createLoader();
