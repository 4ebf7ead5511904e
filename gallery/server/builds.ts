import { EventEmitter, once } from "node:events";
import path from "node:path";
import { watch, type FSWatcher } from "chokidar";
import type { Bundler } from "../app/api.ts";
import { Builder, type Built } from "./builder.ts";
import { isGenerated, readExamples, type LocalExample } from "./examples.ts";

const QUIET_MS = 120;

export interface ExampleBuild extends Built {
  example: LocalExample;
}

/** Builds each example when it is first asked for, and again after an edit, of which a "change" event tells. */
export class Builds extends EventEmitter<{ change: [id: string] }> {
  examples: LocalExample[];
  readonly watching: Promise<unknown>;
  readonly builders: Record<Bundler, Builder> = { webpack: new Builder(), rspack: new Builder() };
  #results = new Map<string, Map<string, Promise<ExampleBuild>>>();
  #timers = new Map<string, NodeJS.Timeout>();
  #dir: string;
  #watcher: FSWatcher;

  constructor(examplesDir: string) {
    super();
    this.#dir = examplesDir;
    this.examples = readExamples(examplesDir);
    const partsOf = (file: string): string[] => path.relative(examplesDir, file).split(path.sep);
    this.#watcher = watch(examplesDir, { ignoreInitial: true, ignored: (file) => partsOf(file).some(isGenerated) })
      .on("all", (_event, file) => this.#changed(partsOf(file)))
      .on("error", (error) => console.warn(`Edits may go unnoticed: ${String(error)}`));
    this.watching = once(this.#watcher, "ready").catch(() => {});
  }

  /** Undefined if there is no such build. */
  find(id: string, bundlerName: string, variantId: string): Promise<ExampleBuild> | undefined {
    const example = this.examples.find((one) => one.id === id);
    const variant = example?.variants.find((one) => one.id === variantId);
    if (!example || !variant || !Object.hasOwn(this.builders, bundlerName)) return undefined;
    const bundler = bundlerName as Bundler;
    if (!this.#results.has(id)) this.#results.set(id, new Map());
    const results = this.#results.get(id)!;
    const key = `${bundler}/${variantId}`;
    if (!results.has(key)) {
      const build = this.builders[bundler].build({ dir: example.dir, bundler, env: variant.env });
      results.set(
        key,
        build.then((result) => ({ example, ...result })),
      );
    }
    return results.get(key);
  }

  async close(): Promise<void> {
    for (const timer of this.#timers.values()) clearTimeout(timer);
    for (const builder of Object.values(this.builders)) builder.close();
    await this.#watcher.close();
  }

  #changed([id = "", folder]: string[]): void {
    if (folder !== "src") for (const builder of Object.values(this.builders)) builder.restart();
    const announce = (): void => {
      this.examples = readExamples(this.#dir);
      this.#results.delete(id);
      this.emit("change", id);
    };
    clearTimeout(this.#timers.get(id));
    this.#timers.set(id, setTimeout(announce, QUIET_MS));
  }
}
