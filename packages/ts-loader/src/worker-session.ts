import { Worker } from "node:worker_threads";
import { Diagnostic } from "@loadwright/loader-kit";
import type { BundledFile } from "./compiler/project-program.ts";
import type { CheckResult, Compiled, OpenedConfig, Session, SessionSettings, SourceInput } from "./compiler/session.ts";

export type Request =
  | { method: "open" }
  | { method: "compile"; input: SourceInput }
  | { method: "check"; input: BundledFile[] };

/** Has the result, the message of a diagnostic, or what a crash threw. */
export interface Answer {
  id: number;
  result?: unknown;
  message?: string;
  crash?: unknown;
}

/** The checker makes many short-lived objects, and a worker's usual nursery is small. */
const YOUNG_GENERATION_MB = 96;

/** A session in a worker, which keeps the process alive only while it owes an answer. */
export class WorkerSession implements Session {
  readonly #worker: Worker;
  readonly #waiting = new Map<number, (answer: Answer) => void>();
  #requests = 0;
  #crash: unknown;

  constructor(settings: SessionSettings) {
    this.#worker = new Worker(new URL("check-worker.js", import.meta.url), {
      workerData: settings,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    });
    this.#worker.on("message", (answer: Answer) => this.#waiting.get(answer.id)?.(answer));
    this.#worker.on("error", (error) => (this.#crash = error));
    this.#worker.on("exit", () => {
      this.#crash ??= new Error("The worker that checks types has stopped.");
      for (const [id, settle] of this.#waiting) settle({ id, crash: this.#crash });
    });
  }

  get hasStopped(): boolean {
    return this.#crash !== undefined;
  }

  async #ask<Result>(request: Request): Promise<Result> {
    if (this.#crash) throw this.#crash;
    const id = this.#requests++;
    const answered = new Promise<Answer>((resolve) => void this.#waiting.set(id, resolve));
    this.#worker.ref();
    // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a worker has no origin
    this.#worker.postMessage({ ...request, id });
    const { result, message, crash } = await answered;
    this.#waiting.delete(id);
    if (this.#waiting.size === 0) this.#worker.unref();
    if (message !== undefined) throw new Diagnostic(message);
    if (crash !== undefined) throw crash;
    return result as Result;
  }

  open(): Promise<OpenedConfig> {
    return this.#ask({ method: "open" });
  }

  compile(input: SourceInput): Promise<Compiled> {
    return this.#ask({ method: "compile", input });
  }

  check(input: BundledFile[]): Promise<CheckResult> {
    return this.#ask({ method: "check", input });
  }

  close(): void {
    this.#crash ??= new Error("The worker that checks types was closed.");
    void this.#worker.terminate();
  }
}
