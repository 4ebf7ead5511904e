import { setTimeout as sleep } from "node:timers/promises";
import { createBuildResult, type BuildResult } from "./build-result.ts";
import { onCleanUp } from "./clean-up.ts";
import type { Compiler } from "./host-types.ts";
import type { Files, Project } from "./project.ts";

export interface Watcher {
  project: Project;
  /** The latest build. */
  readonly result: BuildResult;
  /** How many builds have finished. */
  readonly builds: number;
  /** Writes files, and gives the build that follows once the watcher is idle again. Rejects if none follows. */
  edit: (files: Files) => Promise<BuildResult>;
  close: () => Promise<void>;
}

const QUIET_MS = 200;
const PATIENCE_MS = 30_000;

export async function startWatcher(project: Project, compiler: Compiler): Promise<Watcher> {
  let result: BuildResult;
  let failure: Error | null = null;
  let builds = 0;
  let running = false;
  let finishedAt = 0;

  compiler.hooks.watchRun.tap("loader-test", () => void (running = true));
  const watching = compiler.watch({ aggregateTimeout: 20 }, (error, stats) => {
    if (stats) result = createBuildResult(project, compiler, stats);
    [failure, running, finishedAt] = [error, false, Date.now()];
    builds++;
  });
  const close = onCleanUp(() => new Promise<void>((resolve) => watching.close(() => compiler.close(resolve))));

  async function idleAfter(earlierBuilds: number): Promise<BuildResult> {
    const deadline = Date.now() + PATIENCE_MS;
    while (builds === earlierBuilds || running || Date.now() - finishedAt < QUIET_MS) {
      if (Date.now() > deadline && !(running && builds === earlierBuilds)) {
        throw new Error(builds === earlierBuilds ? "The edit caused no rebuild." : "The watcher keeps rebuilding.");
      }
      await sleep(10);
    }
    if (failure) throw failure;
    return result;
  }

  await idleAfter(0);
  return {
    project,
    get result() {
      return result;
    },
    get builds() {
      return builds;
    },
    edit(files) {
      project.write(files);
      return idleAfter(builds);
    },
    close,
  };
}
