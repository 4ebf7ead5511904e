import { fork, type ChildProcess } from "node:child_process";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { Chain } from "../app/api.ts";
import type { Compiled, Job } from "./compile.ts";

export interface Built extends Omit<Compiled, "failedModules"> {
  chains: Chain[];
}

export type Answer = { result: Built } | { failure: string };

/** Only `import` is hooked, so that configs and loaders are required as in a user's build. */
const RUNS_TYPESCRIPT = ["--import", pathToFileURL(createRequire(import.meta.url).resolve("tsx/esm")).href];

/** An outdated build gets this long to finish, which keeps the process warm. After that it is taken to be stuck. */
const OUTDATED_LIMIT_MS = 5000;
const BUILD_LIMIT_MINUTES = 2;

const failed = (message: string): Built => ({ files: new Map(), errors: [message], warnings: [], chains: [] });

/** Runs builds one at a time in a child process, which stays warm, and whose crash is only a failed build. */
export class Builder {
  #child: ChildProcess | undefined;
  #closed = false;
  #queue: Promise<unknown> = Promise.resolve();

  /** Once `outdated` is aborted, the result is of no use, and the build may be skipped or stopped. */
  build(job: Job, outdated?: AbortSignal): Promise<Built> {
    const built = this.#queue.then(() => this.#run(job, outdated));
    this.#queue = built;
    return built;
  }

  /** Node keeps the configs and loaders that it has loaded, so an edit to one needs a new process. */
  restart(): void {
    this.#child?.kill();
    this.#child = undefined;
  }

  close(): void {
    this.#closed = true;
    this.restart();
  }

  #start(): ChildProcess {
    const child = fork(new URL("builder-process.ts", import.meta.url), {
      serialization: "advanced",
      execArgv: RUNS_TYPESCRIPT,
    });
    const forget = (): void => {
      if (this.#child === child) this.#child = undefined;
    };
    return child.on("exit", forget).on("error", forget);
  }

  async #run(job: Job, outdated: AbortSignal | undefined): Promise<Built> {
    if (this.#closed) return failed("The gallery has stopped.");
    if (outdated?.aborted) return failed("The example has changed.");
    const child = (this.#child ??= this.#start());
    const timers: NodeJS.Timeout[] = [];
    const limitOutdated = (): void => void timers.push(setTimeout(() => this.restart(), OUTDATED_LIMIT_MS));
    outdated?.addEventListener("abort", limitOutdated);

    const built = await new Promise<Built | undefined>((resolve) => {
      const giveUp = (): void => {
        resolve(failed(`The build was stopped after ${BUILD_LIMIT_MINUTES} minutes. Look for a loop that never ends.`));
        this.restart();
      };
      timers.push(setTimeout(giveUp, BUILD_LIMIT_MINUTES * 60_000));
      const onExit = (code: number | null, signal: string | null): void =>
        resolve(child.killed ? undefined : failed(`The build's process ended (${signal ?? `code ${code}`}).`));
      child.once("exit", onExit).once("message", (answer: Answer) => {
        child.off("exit", onExit);
        resolve("result" in answer ? answer.result : failed(answer.failure));
      });
      child.send(job, (error) => error && !child.killed && resolve(failed(error.message)));
    });
    for (const timer of timers) clearTimeout(timer);
    outdated?.removeEventListener("abort", limitOutdated);
    // A build that a restart cut short, perhaps in a loader that never finished, starts again.
    return built ?? this.#run(job, outdated);
  }
}
