import { EventEmitter, once } from "node:events";
import path from "node:path";
import { watch, type FSWatcher } from "chokidar";
import type { Bundler } from "../app/api.ts";
import { Builder, type Built } from "./builder.ts";
import type { Job } from "./compile.ts";
import { Edits } from "./edits.ts";
import { isGenerated, readExamples, type LocalExample } from "./examples.ts";

const QUIET_MS = 120;

export interface ExampleBuild extends Built {
  example: LocalExample;
  job: Job;
  /** The files that were edited in the page. */
  edited: string[];
}

/** The builds of an example as it is now, by bundler and variant. The next change aborts them. */
interface Revision {
  builds: Map<string, Promise<ExampleBuild>>;
  outdated: AbortController;
}

/** Builds each example when it is first asked for, and again after an edit, of which a "change" event tells. */
export class Builds extends EventEmitter<{ change: [id: string] }> {
  examples: LocalExample[];
  readonly watching: Promise<unknown>;
  readonly builders: Record<Bundler, Builder> = { webpack: new Builder(), rspack: new Builder() };
  #revisions = new Map<string, Revision>();
  #edits = new Edits();
  #timers = new Map<string, NodeJS.Timeout>();
  #dir: string;
  #watcher: FSWatcher;

  constructor(examplesDir: string) {
    super();
    this.#dir = examplesDir;
    this.examples = readExamples(examplesDir);
    const partsOf = (file: string): string[] => path.relative(examplesDir, file).split(path.sep);
    this.#watcher = watch(examplesDir, { ignoreInitial: true, ignored: (file) => partsOf(file).some(isGenerated) })
      .on("all", (_event, file) => this.#changedOnDisk(partsOf(file)))
      .on("error", (error) => console.warn(`Edits may go unnoticed: ${String(error)}`));
    this.watching = once(this.#watcher, "ready").catch(() => {});
  }

  /** The build of the example's newest text. Undefined if there is no such example, bundler or variant. */
  async find(id: string, bundlerName: string, variantId: string): Promise<ExampleBuild | undefined> {
    const example = this.examples.find((one) => one.id === id);
    const variant = example?.variants.find((one) => one.id === variantId);
    if (!example || !variant || !Object.hasOwn(this.builders, bundlerName)) return undefined;
    const bundler = bundlerName as Bundler;
    if (!this.#revisions.has(id)) this.#revisions.set(id, { builds: new Map(), outdated: new AbortController() });
    const { builds, outdated } = this.#revisions.get(id)!;
    const key = `${bundler}/${variantId}`;
    if (!builds.has(key)) {
      const job = { dir: this.#edits.dirOf(example), bundler, env: variant.env };
      const edited = this.#edits.namesIn(id);
      const built = this.builders[bundler].build(job, outdated.signal);
      builds.set(
        key,
        built.then((result) => ({ example, job, edited, ...result })),
      );
    }
    const build = await builds.get(key);
    return outdated.signal.aborted ? this.find(id, bundlerName, variantId) : build;
  }

  /** False if the file cannot be edited. */
  edit(example: LocalExample, name: string, text: string): boolean {
    if (!this.#edits.write(example, name, text)) return false;
    this.#announce(example.id);
    return true;
  }

  reset({ id }: LocalExample): void {
    this.#edits.reset(id);
    this.#announce(id);
  }

  async close(): Promise<void> {
    for (const timer of this.#timers.values()) clearTimeout(timer);
    for (const builder of Object.values(this.builders)) builder.close();
    await this.#watcher.close();
    this.#edits.close();
  }

  #announce(id: string): void {
    this.#revisions.get(id)?.outdated.abort();
    this.#revisions.delete(id);
    this.emit("change", id);
  }

  #changedOnDisk([id = "", folder]: string[]): void {
    if (folder !== "src") for (const builder of Object.values(this.builders)) builder.restart();
    const reread = (): void => {
      this.examples = readExamples(this.#dir);
      this.#edits.forgetCopy(id);
      this.#announce(id);
    };
    clearTimeout(this.#timers.get(id));
    this.#timers.set(id, setTimeout(reread, QUIET_MS));
  }
}
