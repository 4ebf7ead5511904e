// webpack resolves every request again in each build, and watches what a plugin looked for. Rspack does neither:
// it keeps its module graph, in watch mode and in the persistent cache. So here the choices are kept beside it.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { statIfPresent } from "@loadwright/loader-kit";
import type { CacheOptions, Compilation, Compiler } from "./host-types.ts";
import type { Choice } from "./variant-finder.ts";

interface Candidate {
  exists: boolean;
  /** The modules to build again when `exists` is no longer so. */
  affects: Set<string>;
}

/** Paths are relative to the project. */
interface Saved {
  generation: string;
  candidates: [file: string, exists: boolean, affects: string[]][];
}

const isFile = (file: string): boolean => statIfPresent(file)?.isFile() ?? false;

export class RspackChoices {
  readonly #compiler: Compiler;
  readonly #candidates = new Map<string, Candidate>();
  #store: { file: string; generation: string } | undefined;
  #isSaved = false;

  constructor(compiler: Compiler, pluginName: string) {
    this.#compiler = compiler;
    compiler.hooks.afterEnvironment.tap(pluginName, () => {
      // Rspack 1 has its persistent cache among the experiments.
      const { options } = compiler;
      const cache = typeof options.cache === "object" ? options.cache : options.experiments?.cache;
      if (typeof cache === "object" && cache.type === "persistent") this.#restore(cache);
    });
    compiler.hooks.watchRun.tap(pluginName, () => this.#invalidate());
    compiler.hooks.afterCompile.tap(pluginName, (compilation) => {
      this.#watch(compilation);
      this.#save();
    });
  }

  add({ files, missing, base }: Choice, issuer: string | undefined): void {
    for (const file of [...files, ...missing]) {
      const affects = this.#candidates.get(file)?.affects ?? new Set<string>();
      for (const module of [issuer, files[0] ?? base]) if (module) affects.add(module);
      this.#candidates.set(file, { exists: files.includes(file), affects });
    }
    this.#isSaved = false;
  }

  #watch(compilation: Compilation): void {
    for (const [file, { exists }] of this.#candidates) {
      (exists ? compilation.fileDependencies : compilation.missingDependencies).add(file);
    }
  }

  /** Rspack resolves the requests in a modified file again, and those that led to it. */
  #invalidate(): void {
    const { modifiedFiles = [], removedFiles = [] } = this.#compiler;
    const stale = [...modifiedFiles, ...removedFiles].flatMap((file) => {
      const candidate = this.#candidates.get(file);
      if (!candidate || candidate.exists === isFile(file)) return [];
      this.#candidates.delete(file);
      return [...candidate.affects];
    });
    if (stale.length > 0) this.#compiler.modifiedFiles = new Set([...modifiedFiles, ...stale]);
  }

  /** Keeps the persistent cache only if no variant has come or gone since it was written. */
  #restore(cache: CacheOptions): void {
    const { context, options } = this.#compiler;
    const name = `${encodeURIComponent(cache.name ?? options.mode ?? "")}.scenes.json`;
    const file = path.resolve(context, cache.storage?.directory ?? "node_modules/.cache/rspack", name);
    const absolute = (one: string): string => path.resolve(context, one);
    const version = cache.version ?? "";
    let generation = `${version}|${randomUUID()}`;
    try {
      const saved = JSON.parse(fs.readFileSync(file, "utf8")) as Saved;
      const holds = saved.candidates.every(([one, exists]) => isFile(absolute(one)) === exists);
      if (holds && saved.generation.startsWith(`${version}|`)) {
        for (const [one, exists, affects] of saved.candidates) {
          this.#candidates.set(absolute(one), { exists, affects: new Set(affects.map(absolute)) });
        }
        generation = saved.generation;
      }
    } catch {
      // With no sound record, the build starts cold.
    }
    cache.version = generation;
    this.#store = { file, generation };
  }

  #save(): void {
    if (!this.#store || this.#isSaved) return;
    const { file, generation } = this.#store;
    const relative = (one: string): string => path.relative(this.#compiler.context, one);
    const saved: Saved = {
      generation,
      candidates: [...this.#candidates].map(([one, { exists, affects }]) => [
        relative(one),
        exists,
        [...affects].map(relative),
      ]),
    };
    try {
      const draft = `${file}.${randomUUID()}.tmp`;
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(draft, JSON.stringify(saved));
      fs.renameSync(draft, file);
      this.#isSaved = true;
    } catch {
      // Where this cannot be written, Rspack cannot write its cache either.
    }
  }
}
