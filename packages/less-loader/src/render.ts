import type { LoaderContext } from "@loadwright/loader-kit";
import type { FileManager, Less, LessOptions, LogListener, Plugin, PluginManager, Rendered } from "./less-types.ts";
import { routeLog } from "./log-routing.ts";
import { behaviour } from "./majors.ts";
import { traceCrashes } from "./plugin-crashes.ts";

export interface Job {
  loader: LoaderContext;
  less: Less;
  text: string;
  fileManager: FileManager;
  listener: LogListener;
}

const lastTurns = new WeakMap<object, Promise<void>>();

/**
 * Plugins add their functions to one registry for all files, so files take turns: otherwise one would call the
 * functions that were made for another. Gives the function that ends the turn.
 */
async function takeTurn({ logger }: Less): Promise<() => void> {
  const earlier = lastTurns.get(logger);
  let end!: () => void;
  lastTurns.set(logger, new Promise((resolve) => (end = resolve)));
  await earlier;
  return end;
}

export async function render(
  { loader, less, text, fileManager, listener }: Job,
  options: LessOptions,
): Promise<Rendered> {
  const endTurn = await takeTurn(less);
  const log = routeLog(less, listener);
  const crashes = traceCrashes();
  let installedIn: PluginManager | undefined;
  const bridge: Plugin = {
    install(api, manager) {
      installedIn = manager;
      manager.webpackLoaderContext = loader;
      if (behaviour.contextOnLess)
        Object.defineProperty(api, "webpackLoaderContext", { value: loader, configurable: true });
      manager.fileManagers.push(fileManager);
      manager.addFileManager = (other) => {
        // It may wait for the bundler to build a Less file that is behind this one in the queue.
        endTurn();
        manager.fileManagers.push(other);
      };
    },
  };
  try {
    // Less asks the last file manager first, so the user's plugins come before ours.
    return await less.render(text, {
      ...options,
      plugins: [bridge, log.plugin, crashes.plugin, ...(options.plugins || [])],
    });
  } catch (error) {
    throw crashes.withCause(error);
  } finally {
    log.stop();
    // With `reUsePluginManager`, the next file gets the same manager.
    if (installedIn) installedIn.fileManagers = installedIn.fileManagers.filter((one) => one !== fileManager);
    endTurn();
  }
}
