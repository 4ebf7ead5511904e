import { createQueue, perCompiler, type LoaderContext } from "@loadwright/loader-kit";
import type {
  FileManager,
  Less,
  LessFunction,
  LessOptions,
  LogListener,
  Plugin,
  PluginManager,
  Rendered,
} from "./less-types.ts";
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

/**
 * Plugins add their functions to one registry for all files. Another file's may have replaced them by the time that
 * this one is parsed or evaluated, so they are put back then. `first` and `last` go around the user's plugins.
 */
function keepOwnFunctions(onResume: (api: Less) => void): { first: Plugin; last: Plugin } {
  let [before, own]: Record<string, LessFunction>[] = [];
  return {
    first: {
      install(api, manager, registry) {
        before = { ...registry.getLocalFunctions() };
        function resume(): void {
          for (const [name, one] of Object.entries(own ?? {})) registry.add(name, one);
          onResume(api);
        }
        manager.addPreProcessor({ process: (text) => (resume(), text) }, -Infinity);
        manager.addVisitor({ isPreEvalVisitor: true, run: resume });
        resume();
      },
    },
    last: {
      install(_, __, registry) {
        own = Object.fromEntries(
          Object.entries(registry.getLocalFunctions()).filter(([name, one]) => one !== before![name]),
        );
      },
    },
  };
}

/** One file at a time, because plugins keep the state of a file in themselves. Other compilers do not wait for it. */
const queueOf = perCompiler(() => createQueue());

export function render(job: Job, options: LessOptions): Promise<Rendered> {
  return queueOf(job.loader)((leaveQueue) => renderNow(job, options, leaveQueue));
}

async function renderNow(
  { loader, less, text, fileManager, listener }: Job,
  options: LessOptions,
  leaveQueue: () => void,
): Promise<Rendered> {
  const { first, last } = keepOwnFunctions((api) => {
    if (behaviour.contextOnLess)
      Object.defineProperty(api, "webpackLoaderContext", { value: loader, configurable: true });
  });
  const log = routeLog(less, listener);
  const crashes = traceCrashes();
  let installedIn: PluginManager | undefined;
  const bridge: Plugin = {
    install(_, manager) {
      installedIn = manager;
      manager.webpackLoaderContext = loader;
      manager.fileManagers.push(fileManager);
      manager.addFileManager = (other) => {
        // It may wait for the bundler to build a Less file that is behind this one in the queue.
        leaveQueue();
        manager.fileManagers.push(other);
      };
    },
  };
  try {
    // Less asks the last file manager first, so the user's plugins come before ours.
    return await less.render(text, {
      ...options,
      plugins: [bridge, first, log.plugin, crashes.plugin, ...(options.plugins || []), last],
    });
  } catch (error) {
    throw crashes.withCause(error);
  } finally {
    log.stop();
    // With `reUsePluginManager`, the next file gets the same manager.
    if (installedIn) installedIn.fileManagers = installedIn.fileManagers.filter((one) => one !== fileManager);
  }
}
