import { oncePerBuild, perObject, type LoaderContext } from "@loadwright/loader-kit";
import type { Babel, BabelOptions, PartialConfig } from "./babel-types.ts";
import { needsAsync } from "./errors.ts";
import { isOlderThan } from "./load-babel.ts";
import { dependsOnFile, keyOfOptions, splitOptions } from "./shared-options.ts";

/** A project whose configs or plugins await something. */
interface AsyncProject {
  /** Rejects the merges that are under way. */
  waiting: Set<(error: unknown) => void>;
  failure?: { error: unknown };
}

/** By Babel's working folder. */
const asyncProjectsOf = perObject((_babel: Babel) => new Map<string | undefined, AsyncProject>());

/** Once a config has failed to load, Babel 7 never answers the others that wait for it. They get the same error. */
function mergeAsync(babel: Babel, options: BabelOptions, project: AsyncProject): Promise<PartialConfig | null> {
  if (!isOlderThan(babel, 8)) return babel.loadPartialConfigAsync(options);
  if (project.failure) throw project.failure.error;
  return new Promise((resolve, reject) => {
    project.waiting.add(reject);
    void babel
      .loadPartialConfigAsync(options)
      .then(resolve, (error: unknown) => {
        project.failure ??= { error };
        for (const fail of project.waiting) fail(error);
      })
      .finally(() => project.waiting.delete(reject));
  });
}

/**
 * Babel's synchronous function is the quicker one. But before 7.22 it takes a config that is still being imported for
 * an empty one, so it is never mixed with the asynchronous function.
 */
async function askBabel(babel: Babel, options: BabelOptions, hasEsModule: boolean): Promise<PartialConfig | null> {
  const projects = asyncProjectsOf(babel);
  if (!projects.has(options.cwd)) {
    try {
      if (!(hasEsModule && isOlderThan(babel, 7, 22))) return babel.loadPartialConfigSync(options);
    } catch (error) {
      if (!needsAsync(error)) throw error;
    }
    projects.set(options.cwd, { waiting: new Set() });
  }
  return mergeAsync(babel, options, projects.get(options.cwd)!);
}

const slotOf = oncePerBuild((): { config?: PartialConfig | null } => ({}));

interface Circumstances {
  /** Whether one of the config files is an ES module. */
  hasEsModule: boolean;
  /** A hook may change any part of the config that it is given, so it gets one of its own. */
  isForHooks: boolean;
}

/** Babel's partial config for one file. */
export async function mergeConfig(
  loader: LoaderContext,
  babel: Babel,
  options: BabelOptions,
  { hasEsModule, isForHooks }: Circumstances,
): Promise<PartialConfig | null> {
  if (isForHooks || dependsOnFile(options)) return askBabel(babel, options, hasEsModule);
  const { own, shared } = splitOptions(options);
  const slot = slotOf(loader, keyOfOptions(babel, shared));
  const config = (slot.config ??= await askBabel(babel, shared, hasEsModule));
  if (!config) return null;
  const { plugins = [], presets = [] } = config.options;
  const forFile = { ...config.options, ...own, plugins: [...plugins], presets: [...presets] };
  return { options: forFile, hasFilesystemConfig: () => false };
}
