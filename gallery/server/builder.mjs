import { fork } from "node:child_process";

const failed = (message) => ({ files: new Map(), errors: [message], warnings: [], chains: [] });

/** Runs builds one at a time in a child process, which stays warm, and whose crash is only a failed build. */
export class Builder {
  #child;
  #closed = false;
  #queue = Promise.resolve();

  build(job) {
    return (this.#queue = this.#queue.then(() => this.#run(job)));
  }

  /** Node keeps the configs and loaders that it has loaded, so an edit to one needs a new process. */
  restart() {
    this.#child?.kill();
    this.#child = undefined;
  }

  close() {
    this.#closed = true;
    this.restart();
  }

  #start() {
    const child = fork(new URL("builder-process.mjs", import.meta.url), { serialization: "advanced", execArgv: [] });
    const forget = () => {
      if (this.#child === child) this.#child = undefined;
    };
    return child.on("exit", forget).on("error", forget);
  }

  #run(job) {
    if (this.#closed) return failed("The gallery has stopped.");
    const child = (this.#child ??= this.#start());
    return new Promise((resolve) => {
      // A build that a restart cut short, perhaps in a loader that never finished, starts again.
      const onExit = (code, signal) =>
        resolve(child.killed ? this.#run(job) : failed(`The build's process ended (${signal ?? `code ${code}`}).`));
      child.once("exit", onExit).once("message", ({ result, failure }) => {
        child.off("exit", onExit);
        resolve(result ?? failed(failure));
      });
      child.send(job, (error) => error && !child.killed && resolve(failed(error.message)));
    });
  }
}
