import { EventEmitter, once } from "node:events";
import path from "node:path";
import { watch } from "chokidar";
import { Builder } from "./builder.mjs";
import { isGenerated, readExamples } from "./examples.mjs";

const QUIET_MS = 120;

/** Builds each example when it is first asked for, and again after an edit, of which a "change" event tells. */
export class Builds extends EventEmitter {
  builders = { webpack: new Builder(), rspack: new Builder() };
  #results = new Map();
  #timers = new Map();
  #dir;
  #watcher;

  constructor(examplesDir) {
    super();
    this.#dir = examplesDir;
    this.examples = readExamples(examplesDir);
    const partsOf = (file) => path.relative(examplesDir, file).split(path.sep);
    this.#watcher = watch(examplesDir, { ignoreInitial: true, ignored: (file) => partsOf(file).some(isGenerated) })
      .on("all", (_event, file) => this.#changed(partsOf(file)))
      .on("error", (error) => console.warn(`Edits may go unnoticed: ${error.message}`));
    this.watching = once(this.#watcher, "ready").catch(() => {});
  }

  /** Undefined if there is no such build. */
  find(id, bundler, variantId) {
    const example = this.examples.find((one) => one.id === id);
    const variant = example?.variants.find((one) => one.id === variantId);
    if (!variant || !Object.hasOwn(this.builders, bundler)) return undefined;
    if (!this.#results.has(id)) this.#results.set(id, new Map());
    const results = this.#results.get(id);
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

  async close() {
    for (const timer of this.#timers.values()) clearTimeout(timer);
    for (const builder of Object.values(this.builders)) builder.close();
    await this.#watcher.close();
  }

  #changed([id, folder]) {
    if (folder !== "src") for (const builder of Object.values(this.builders)) builder.restart();
    const announce = () => {
      this.examples = readExamples(this.#dir);
      this.#results.delete(id);
      this.emit("change", id);
    };
    clearTimeout(this.#timers.get(id));
    this.#timers.set(id, setTimeout(announce, QUIET_MS));
  }
}
