// All work with the project's TypeScript for one rule. What goes in and out is plain data, so it can run in a worker.
import { createRequire } from "node:module";
import path from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { callOption, Diagnostic, type Lookup } from "@loadwright/loader-kit";
import type * as ts from "typescript";
import type { GetCustomTransformers } from "../options.ts";
import { swcPlanFor, type SwcPlan } from "../swc/plan.ts";
import { emitNeedsBrowserTypes } from "./browser-globals.ts";
import type { CustomResolvers } from "./compiler-host.ts";
import { emitFile, transpileFile } from "./emit.ts";
import { ProjectProgram, type BundledFile } from "./project-program.ts";
import { ReferencedProjects } from "./references.ts";
import { readConfig, type Config, type ConfigSettings } from "./tsconfig.ts";
import { TypeCheck, type EmittedFile } from "./type-check.ts";
import { findTypeUses } from "./type-uses.ts";
import { isAtLeast, isDeclarationFile, libraryFolder, loadTypeScript, toTypeScriptPath } from "./typescript.ts";
import type { Output, Problem, TypeScript } from "./typescript.ts";

export interface SessionSettings extends ConfigSettings, CustomResolvers {
  compilerFile: string;
  onlyCompileBundledFiles: boolean;
  /** False where another checker reports the type errors. */
  checksTypes: boolean;
  /** A function, or the absolute path of a module. */
  getCustomTransformers?: GetCustomTransformers | string | undefined;
}

export interface OpenedConfig {
  version: string;
  lookup: Lookup;
  problems: Problem[];
  refusedOverrides: string[];
  /** Whether anything that the check reads has changed since the last build. */
  hasChanged: boolean;
}

export interface SourceInput {
  name: string;
  text: string;
  /** Compile it without the program, and leave it out of the check. */
  isAlone: boolean;
  mayUseSwc: boolean;
}

/** Has either `output` or `swc`, or else `failure`. */
export interface Compiled {
  output?: Output | undefined;
  swc?: SwcPlan;
  failure?: string;
  /** Why SWC may not take the file. */
  reason?: string | undefined;
  problems: Problem[];
  lookup: Lookup;
  isRewritten?: boolean;
  /** The result may be out of date after a change to a file that `lookup` cannot name. */
  isProvisional?: boolean;
}

export interface CheckResult {
  problems: Problem[];
  declarations: EmittedFile[];
  watched: Lookup & { folders: string[] };
}

export interface Session {
  /** A worker stops when it is closed, or runs out of memory. */
  readonly hasStopped: boolean;
  /** Starts a build: reads the config, and takes in what has changed on disk. */
  open(): Promise<OpenedConfig>;
  compile(input: SourceInput): Promise<Compiled>;
  check(bundled: BundledFile[]): Promise<CheckResult>;
  close(): void;
}

const NOTHING: Lookup = { files: [], missing: [] };

export class LocalSession implements Session {
  readonly hasStopped = false;
  readonly #settings: SessionSettings;
  readonly #ts: TypeScript;
  #config!: Config;
  #project: ProjectProgram | undefined;
  #typeCheck: TypeCheck | undefined;
  #references: ReferencedProjects | undefined;
  #transformers: { value: ts.CustomTransformers | undefined } | undefined;
  #optionProblems: Problem[] | undefined;

  constructor(settings: SessionSettings) {
    this.#settings = settings;
    this.#ts = loadTypeScript(settings.compilerFile);
  }

  async open(): Promise<OpenedConfig> {
    const settings = this.#settings;
    const before = this.#config as Config | undefined;
    const config = (this.#config = before?.isCurrent() ? before : readConfig(this.#ts, settings));
    // Saves the check of each file that TypeScript emits.
    if (!settings.checksTypes && !settings.transpileOnly && isAtLeast(this.#ts, 5, 6)) config.options.noCheck = true;
    if (config !== before && JSON.stringify(config.options) !== JSON.stringify(before?.options)) {
      this.#project = this.#transformers = this.#optionProblems = undefined;
    }
    this.#references = config.references?.length
      ? new ReferencedProjects(this.#ts, config.references, settings, (program) => this.#createTransformers(program))
      : undefined;
    const change = this.#project?.refresh(config) ?? "layout";
    if (change === "layout") this.#typeCheck = undefined;
    // Transformers are made with a program, and may keep it.
    if (change !== "none" && !settings.transpileOnly) this.#transformers = undefined;
    return {
      version: this.#ts.version,
      lookup: config.lookup,
      problems: config.problems,
      refusedOverrides: config.refusedOverrides,
      hasChanged: change !== "none",
    };
  }

  get #program(): ProjectProgram {
    const settings = this.#settings;
    return (this.#project ??= new ProjectProgram(this.#ts, this.#config, {
      ...settings,
      currentFolder: toTypeScriptPath(settings.baseFolder),
      parsesAllJsDoc: Boolean(settings.getCustomTransformers),
      needsBrowserTypes:
        settings.checksTypes || Boolean(settings.getCustomTransformers) || emitNeedsBrowserTypes(this.#config.options),
    }));
  }

  get #check(): TypeCheck {
    return (this.#typeCheck ??= new TypeCheck(this.#ts, this.#program.host));
  }

  #createTransformers(getProgram: () => ts.Program): ts.CustomTransformers | undefined {
    const option = this.#settings.getCustomTransformers;
    if (!option) return undefined;
    return callOption("getCustomTransformers", () => {
      const create: unknown = typeof option === "string" ? createRequire(import.meta.url)(option) : option;
      if (typeof create === "function") return (create as GetCustomTransformers)(getProgram(), getProgram);
      throw new Diagnostic(`The module ${String(option)}, named by "getCustomTransformers", must export a function.`);
    });
  }

  get #customTransformers(): ts.CustomTransformers | undefined {
    let empty: ts.Program | undefined;
    const getProgram = (): ts.Program =>
      this.#settings.transpileOnly
        ? (empty ??= this.#ts.createProgram([], this.#config.options))
        : this.#program.current();
    return (this.#transformers ??= { value: this.#createTransformers(getProgram) }).value;
  }

  async compile(input: SourceInput): Promise<Compiled> {
    const { name } = input;
    if (isDeclarationFile(name)) {
      const failure =
        'A declaration file has no JavaScript. Import it with "import type", or exclude it from the rule.';
      return { failure, problems: [], lookup: NOTHING };
    }
    if (this.#references?.has(name)) return this.#takeFromReference(this.#references, name);
    if (input.isAlone) return this.#compileAlone(input);
    this.#program.add(input);
    // Each new text or root makes a new program, so files that arrive together share one.
    await nextTurn();
    return this.#compileInProgram(input);
  }

  #takeFromReference(references: ReferencedProjects, name: string): Compiled {
    const output = references.outputOf(name);
    const lookup = { files: [...references.inputs], missing: [] };
    const failure =
      "Its referenced project emitted no JavaScript. Fix that project's errors, or let it emit JavaScript.";
    return { ...(output ? { output } : { failure }), reason: "a project reference", problems: [], lookup };
  }

  #compileAlone(input: SourceInput): Compiled {
    const { options } = this.#config;
    const plan = input.mayUseSwc ? swcPlanFor(this.#ts, options, input) : undefined;
    if (typeof plan === "object") {
      // The options' faults are reported with each file, as TypeScript does it.
      this.#optionProblems ??= transpileFile(this.#ts, options, { name: "empty.ts", text: "" }, undefined).problems;
      return { swc: plan, problems: this.#optionProblems, lookup: NOTHING };
    }
    return { ...transpileFile(this.#ts, options, input, this.#customTransformers), reason: plan, lookup: NOTHING };
  }

  #compileInProgram(input: SourceInput): Compiled {
    const project = this.#program;
    const isRewritten = project.add(input);
    const program = project.current();
    const source = program.getSourceFile(input.name);
    if (!source) {
      const failure = `TypeScript does not read ${path.extname(input.name) || "such"} files here. For JavaScript, set "allowJs" in tsconfig. For other files, use "appendTsSuffixTo", or exclude them from the rule.`;
      return { failure, problems: [], lookup: NOTHING };
    }
    const { uses, isClass } = findTypeUses(this.#ts, program, source);
    const lookup = { files: this.#withoutOutputs([...uses.files]), missing: this.#placesOf(uses.lostImports) };
    const facts = { problems: [], lookup, isRewritten, isProvisional: uses.hasUnknownName };
    const plan =
      input.mayUseSwc && !this.#config.options.noEmit
        ? (uses.reason ?? swcPlanFor(this.#ts, this.#config.options, input, { source, isClass }))
        : undefined;
    if (typeof plan === "object") return { ...facts, swc: plan };
    const emitted = emitFile(program, source, this.#customTransformers);
    if (typeof emitted === "string") return { ...facts, failure: emitted, isProvisional: true };
    return { ...facts, output: emitted, reason: plan };
  }

  /** Where TypeScript looked for these imports, or for others that end in the same name. */
  #placesOf(lostImports: readonly string[]): string[] {
    if (lostImports.length === 0) return [];
    const names = lostImports.map((request) => `/${path.posix.parse(request).name}`);
    return this.#program.disk.lookup().missing.filter((file) => names.some((name) => file.includes(name)));
  }

  /** A referenced project's sources stand for its output. */
  #withoutOutputs(files: string[]): string[] {
    const { inputs = [], outputs } = this.#references ?? {};
    return files.some((file) => outputs?.has(file))
      ? [...files.filter((file) => !outputs?.has(file)), ...inputs]
      : files;
  }

  /** Checks one more file ahead of `check`. Returns false when there is nothing to do. */
  checkAhead(): boolean {
    return this.#settings.checksTypes && this.#project !== undefined && this.#check.step(this.#project.current());
  }

  async check(bundled: BundledFile[]): Promise<CheckResult> {
    const references = this.#references;
    if (this.#settings.transpileOnly) {
      const watched = { files: [...(references?.inputs ?? [])], missing: [], folders: [] };
      return { problems: references?.problems ?? [], declarations: [], watched };
    }
    const project = this.#program;
    // Other loaders write types during the build, as css-loader does for a CSS Module.
    if (this.#settings.checksTypes && project.refresh(this.#config) === "layout") this.#typeCheck = undefined;
    project.keepOnly(bundled.filter(({ name }) => !references?.has(name)));
    const program = project.current();
    const problems = this.#settings.checksTypes ? this.#check.problems(program) : [];
    const { files, missing } = project.disk.lookup();
    const libraries = libraryFolder(this.#ts, this.#config.options);
    const isWatched = (file: string): boolean => !file.startsWith(`${libraries}/`) && !references?.outputs.has(file);
    return {
      problems: [...(references?.problems ?? []), ...problems],
      declarations: this.#check.declarations(program, this.#customTransformers),
      watched: {
        files: [...files.filter(isWatched), ...(references?.inputs ?? [])],
        missing: missing.filter(isWatched),
        folders: this.#config.folders,
      },
    };
  }

  close(): void {}
}
