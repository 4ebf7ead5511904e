// Babel 7 keeps some things for the life of the process that an edit makes untrue: that a config or a plugin failed to
// load and, before 7.22, what a JavaScript config said. The next build then gets a new copy of Babel.
import { createRequire } from "node:module";
import path from "node:path";
import { findPeer, loadPeer, oncePerBuild, perObject, perProcess, refreshModule } from "@loadwright/loader-kit";
import type { LoaderContext, Lookup } from "@loadwright/loader-kit";
import type { Babel } from "./babel-types.ts";
import { optionsSchema } from "./options.ts";

const CORE = "@babel/core";

export function isOlderThan({ version }: Babel, major: number, minor = 0): boolean {
  const [ownMajor = 0, ownMinor = 0] = version.split(".").map(Number);
  return ownMajor < major || (ownMajor === major && ownMinor < minor);
}

interface History {
  /** The version of each script that this copy has read. */
  scripts: Map<string, Lookup>;
  hasFailed: boolean;
}

const historyOf = perObject((_babel: Babel): History => ({ scripts: new Map(), hasFailed: false }));
const latestCopyOf = perObject((installed: Babel) => ({ babel: installed }));
/** Some are known only once Babel has read them, as with `extends`. Each build refreshes them before Babel looks. */
const configScripts = perProcess(() => new Set<string>());

export async function noteConfigScript(loader: LoaderContext, babel: Babel, file: string): Promise<void> {
  configScripts().add(file);
  const { scripts } = historyOf(babel);
  if (!scripts.has(file)) scripts.set(file, await refreshModule(loader, file));
}

export function noteConfigFailure(babel: Babel): void {
  historyOf(babel).hasFailed = true;
}

/** Only the files of @babel/core itself run again, and other tools keep the copy that they have. */
function loadCopy(main: string): Babel {
  const require = createRequire(main);
  const ownFiles = (): string[] =>
    Object.keys(require.cache).filter((file) => file.startsWith(path.dirname(main) + path.sep));
  const installed = Object.fromEntries(ownFiles().map((file) => [file, require.cache[file]]));
  for (const file of ownFiles()) delete require.cache[file];
  try {
    return require(main) as Babel;
  } finally {
    for (const file of ownFiles()) delete require.cache[file];
    Object.assign(require.cache, installed);
  }
}

/** The project's Babel, in a state in which it reads the configs as they are on disk now. */
export const loadBabel: (loader: LoaderContext, rootContext: string) => Promise<Babel> = oncePerBuild(
  async (loader) => {
    const latest = latestCopyOf(await loadPeer<Babel>(loader, optionsSchema.packageName, CORE));
    const { babel } = latest;
    const { scripts, hasFailed } = historyOf(babel);
    let hasOldScript = false;
    for (const file of configScripts()) {
      const version = await refreshModule(loader, file);
      hasOldScript ||= scripts.has(file) && scripts.get(file) !== version;
    }
    const isStale = (hasFailed && isOlderThan(babel, 8)) || (hasOldScript && isOlderThan(babel, 7, 22));
    if (isStale && latest.babel === babel) latest.babel = loadCopy(findPeer(loader, CORE)!);
    return latest.babel;
  },
);
