import { Diagnostic, isObject, messageOf, reportFinding, type LoaderContext } from "@loadwright/loader-kit";
import type { AcceptedPlugin } from "postcss";
import type { PluginList, PostcssOptions } from "./options.ts";
import { describeFailureOf } from "./problems.ts";
import { defaultExport, importNamed } from "./user-modules.ts";

/** Options, with the folder that the names and paths in them are relative to. */
export interface Layer {
  options: PostcssOptions;
  folder: string;
}

type Pair = [plugin: unknown, options?: unknown];

/** `{ name: false }` is always off. `[name, production && {…}]` is on, unless it names a plugin again. */
type Mention = { pair: Pair; inMap?: boolean };

const mentionsInMap = (map: object): Mention[] => Object.entries(map).map((pair) => ({ pair, inMap: true }));

/** `{ "postcss-nested": {} }`, as against a plugin such as `{ postcssPlugin: "x" }` or a processor. */
function isNameMap(entry: unknown): entry is Record<string, unknown> {
  if (!isObject(entry) || "postcssPlugin" in entry || "postcss" in entry || Array.isArray(entry.plugins)) return false;
  return Object.values(entry).every((value) => ["object", "boolean", "undefined"].includes(typeof value));
}

/** The published loader never calls a `plugins` function, so one that fails must not fail the build. */
function listOf(loader: LoaderContext, { plugins }: PostcssOptions): PluginList | undefined {
  if (typeof plugins !== "function") return plugins || undefined;
  try {
    return plugins(loader);
  } catch (error) {
    const [reason] = messageOf(error).split("\n");
    reportFinding(
      loader,
      "warning-once",
      new Diagnostic(`The PostCSS "plugins" function failed, so its plugins were left out: ${reason}`),
    );
    return undefined;
  }
}

function mentionsIn(plugins: PluginList | undefined): Mention[] {
  if (!plugins) return [];
  if (isObject(plugins)) return mentionsInMap(plugins);
  if (!Array.isArray(plugins)) throw new Diagnostic('The PostCSS option "plugins" must be an array or an object.');
  return plugins.flatMap((entry): Mention[] => {
    if (Array.isArray(entry)) return entry[0] ? [{ pair: entry as Pair }] : [];
    if (isNameMap(entry)) return mentionsInMap(entry);
    return entry ? [{ pair: [entry] }] : [];
  });
}

async function instantiate(loader: LoaderContext, [entry, options]: Pair, folder: string): Promise<AcceptedPlugin> {
  const isName = typeof entry === "string";
  const plugin = defaultExport(isName ? await importNamed(loader, "plugin", entry, folder) : entry);
  if (typeof plugin !== "function" || Object.keys(options ?? {}).length === 0) return plugin as AcceptedPlugin;
  // A function that the config holds may be a plugin already, which postcss-loader runs without the options.
  const mayBeReady = !isName && !("postcss" in plugin);
  try {
    const made = (plugin as (options: unknown) => unknown)(options);
    if (mayBeReady && made instanceof Promise) made.catch(() => {});
    const isPlugin = typeof made === "function" || (isObject(made) && !(made instanceof Promise));
    return (mayBeReady && !isPlugin ? plugin : made) as AcceptedPlugin;
  } catch (error) {
    if (mayBeReady) return plugin as AcceptedPlugin;
    throw describeFailureOf(loader, `plugin "${isName ? entry : plugin.name}"`, "refused its options", error);
  }
}

/**
 * The plugins of all layers. A later mention of a plugin replaces its options, or removes it with `false`.
 * Each stylesheet gets its own instances, because many plugins keep the state of a file in theirs.
 */
export function createPlugins(loader: LoaderContext, layers: readonly Layer[]): Promise<AcceptedPlugin[]> {
  const chosen = new Map<unknown, { pair: Pair; folder: string }>();
  for (const { options, folder } of layers) {
    for (const { pair, inMap } of mentionsIn(listOf(loader, options))) {
      if (pair[1] === false && (inMap || chosen.has(pair[0]))) chosen.delete(pair[0]);
      else chosen.set(pair[0], { pair, folder });
    }
  }
  return allInOrder([...chosen.values()].map(({ pair, folder }) => instantiate(loader, pair, folder)));
}

/** Waits for all, so that each has registered its files before the first failure ends the loader. */
async function allInOrder<Value>(promises: Promise<Value>[]): Promise<Value[]> {
  await Promise.allSettled(promises);
  return Promise.all(promises);
}
