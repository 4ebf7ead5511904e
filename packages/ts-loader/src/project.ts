// What the rules with equal options share over a compiler's builds: one config, one session and one type check.
import path from "node:path";
import {
  addBuildStep,
  describeCrash,
  Diagnostic,
  displayPath,
  findModule,
  findPeer,
  foldersUpFrom,
  lookFor,
  rootCompilation,
  splitResource,
  statIfPresent,
  whenCompilerStops,
} from "@loadwright/loader-kit";
import type { BuildInProgress, LoaderContext, Lookup } from "@loadwright/loader-kit";
import { LocalSession, type OpenedConfig, type Session, type SessionSettings } from "./compiler/session.ts";
import { toTypeScriptPath, type Problem } from "./compiler/typescript.ts";
import { errorsOf, type TypeScriptError } from "./errors.ts";
import { findNativeApi, NativeChecker } from "./native-checker.ts";
import { optionsSchema, type Settings } from "./options.ts";
import { WorkerSession } from "./worker-session.ts";

/** A project as one build finds it. */
export interface OpenProject {
  session: Session;
  /** The config, what it extends, and where it was looked for. */
  lookup: Lookup;
  refusedOverrides: string[];
  /** Why no file can be compiled. */
  failure: Diagnostic | undefined;
}

const EMPTY_FILES_LIST = 18_002;

/** Looks for the config that the `configFile` option means, as seen from a source's folder. At most one is found. */
function findConfig({ configFile: option }: Settings, resource: string): Lookup {
  const configFile = option || "tsconfig.json";
  const folder = path.dirname(splitResource(resource).file);
  if (path.isAbsolute(configFile) || /^\.\.?[/\\]/.test(configFile)) return lookFor([path.resolve(folder, configFile)]);
  const missing: string[] = [];
  for (const above of foldersUpFrom(folder)) {
    const lookup = lookFor([path.join(above, configFile)]);
    if (lookup.files.length > 0) return { files: lookup.files, missing };
    missing.push(...lookup.missing);
  }
  return { files: [], missing };
}

/** The config that a rule uses if this is its first file. */
export function configFor(settings: Settings, resource: string): string | undefined {
  return findConfig(settings, resource).files[0];
}

/** The module that an option names. Each can be a package or a path. */
function locate(loader: LoaderContext, request: string, isPeer: boolean): string {
  const file = isPeer ? findPeer(loader, request) : findModule(request, [loader.rootContext]);
  if (file) return file;
  const isPath = path.isAbsolute(request) || request.startsWith(".");
  const wanted = request === "typescript" ? "typescript@6" : request;
  const fix = isPath ? "Check the path." : `Install it with: npm install --save-dev ${wanted}`;
  throw new Diagnostic(`${optionsSchema.packageName} needs "${request}", which was not found. ${fix}`);
}

/** A watcher follows a folder with all below it, so output or packages there would keep it busy. */
function canWatch(folder: string, outputFolder: string): boolean {
  const holdsOutput = [...foldersUpFrom(outputFolder)].includes(folder);
  return !holdsOutput && !!statIfPresent(folder) && !statIfPresent(path.join(folder, "node_modules"));
}

export class Project {
  /** The first file that a rule meets decides on the config for all. */
  readonly firstResource: string;
  readonly transpileOnly: boolean;
  /** Referenced projects are checked as they are built, even with `transpileOnly`. A child compiler's config is not. */
  readonly hasCheck: boolean;
  readonly #settings: Settings;
  readonly #context: string;
  readonly #base: Omit<SessionSettings, "configFile" | "baseFolder">;
  readonly #nativeApi: string | undefined;
  readonly #wantsWorker: boolean;
  readonly #loaderRequests = new Set<string>();
  /** The texts that earlier loaders made, for the checks of later builds in which their modules are cached. */
  readonly #rewritten = new Map<string, string>();
  readonly #opened = new WeakMap<object, Promise<OpenProject>>();
  #current: { configFile: string | undefined; session: Session; checker: NativeChecker | undefined } | undefined;
  #stepAdded: Promise<void> | undefined;

  constructor(
    loader: LoaderContext,
    settings: Settings,
    how: { transpileOnly: boolean; usesSwc: boolean; isOfChild: boolean },
  ) {
    const { transpileOnly } = how;
    const { getCustomTransformers: transformers, resolveModuleName, resolveTypeReferenceDirective } = settings;
    this.firstResource = loader.resource;
    this.transpileOnly = transpileOnly;
    this.hasCheck = !how.isOfChild && (!transpileOnly || Boolean(settings.projectReferences));
    const checksTypes = this.hasCheck && !transpileOnly;
    this.#settings = settings;
    this.#context = loader.rootContext;
    this.#nativeApi = settings.checker && checksTypes ? findNativeApi(loader, settings.checker) : undefined;
    this.#base = {
      compilerFile: locate(loader, settings.compiler || "typescript", true),
      compilerOptions: settings.compilerOptions || undefined,
      transpileOnly,
      checksTypes: !this.#nativeApi,
      projectReferences: settings.projectReferences,
      onlyCompileBundledFiles: settings.onlyCompileBundledFiles,
      useCaseSensitiveFileNames: settings.useCaseSensitiveFileNames,
      getCustomTransformers:
        transformers && typeof transformers === "string" ? locate(loader, transformers, false) : transformers,
      resolveModuleName,
      resolveTypeReferenceDirective,
    };
    // Functions cannot be sent to a worker.
    const hasFunctions = Boolean(transformers || resolveModuleName || resolveTypeReferenceDirective);
    this.#wantsWorker =
      how.usesSwc && checksTypes && !hasFunctions && whenCompilerStops(loader, () => this.#current?.session.close());
  }

  /** The name under which TypeScript knows a file. */
  nameOf(file: string): string {
    const matches = (patterns: (RegExp | string)[]): boolean => patterns.some((pattern) => file.match(pattern));
    const { appendTsSuffixTo, appendTsxSuffixTo } = this.#settings;
    return toTypeScriptPath(file) + (matches(appendTsSuffixTo) ? ".ts" : matches(appendTsxSuffixTo) ? ".tsx" : "");
  }

  noteText(name: string, rewritten: string | undefined): void {
    if (rewritten === undefined) this.#rewritten.delete(name);
    else this.#rewritten.set(name, rewritten);
  }

  errorsOf(problems: readonly Problem[]): TypeScriptError[] {
    if (this.#settings.happyPackMode) return [];
    return errorsOf(problems, this.#settings, { context: this.#context, configFile: this.#current?.configFile });
  }

  /** Makes sure that this build and all later ones end with a type check. */
  async checkEachBuild(loader: LoaderContext): Promise<void> {
    this.#loaderRequests.add(loader.loaders[loader.loaderIndex]!.request);
    await (this.#stepAdded ??= addBuildStep(loader, (build) => this.#checkBuild(build)));
  }

  /** A worker of the bundler's cannot tell builds apart, so there each file looks at the disk anew. */
  open(loader: LoaderContext): Promise<OpenProject> {
    return this.#openFor(rootCompilation(loader) ?? loader);
  }

  #openFor(build: object): Promise<OpenProject> {
    if (!this.#opened.has(build)) this.#opened.set(build, this.#open());
    return this.#opened.get(build)!;
  }

  async #open(): Promise<OpenProject> {
    const search = findConfig(this.#settings, this.firstResource);
    const [configFile] = search.files;
    const isNew = !this.#current || this.#current.configFile !== configFile || this.#current.session.hasStopped;
    if (isNew) {
      this.#current?.session.close();
      const baseFolder = path.resolve(
        this.#settings.context || (configFile ? path.dirname(configFile) : this.#context),
      );
      const settings = { ...this.#base, configFile, baseFolder };
      const session = this.#wantsWorker ? new WorkerSession(settings) : new LocalSession(settings);
      const checker = this.#nativeApi ? new NativeChecker(this.#nativeApi, settings) : undefined;
      this.#current = { configFile, session, checker };
    }
    const { session, checker } = this.#current!;
    // Referenced projects must be built first.
    const startsAtOnce = isNew && !this.#settings.projectReferences;
    if (startsAtOnce) void checker?.start();
    const config = await session.open();
    if (config.hasChanged && !startsAtOnce) void checker?.start();
    if (isNew) this.#logStart(config, configFile);
    const lookup = { files: config.lookup.files, missing: [...search.missing, ...config.lookup.missing] };
    const { refusedOverrides } = config;
    return { session, lookup, refusedOverrides, failure: this.#failureOf(config, configFile, search) };
  }

  #logStart({ version }: OpenedConfig, configFile: string | undefined): void {
    const { silent, logLevel, logInfoToStdOut, compiler } = this.#settings;
    if (silent || logLevel.toLowerCase() !== "info") return;
    const line = `ts-loader: Using ${compiler}@${version}${configFile ? ` and ${configFile}` : ""}\n`;
    (logInfoToStdOut ? process.stdout : process.stderr).write(line);
  }

  #failureOf({ problems }: OpenedConfig, configFile: string | undefined, search: Lookup): Diagnostic | undefined {
    const errors = this.errorsOf(problems);
    if (errors.length === 0) return undefined;
    const show = (file: string): string => displayPath({ rootContext: this.#context }, file);
    if (!configFile && problems.some(({ code }) => code === EMPTY_FILES_LIST)) {
      const where = `${show(search.missing[0] ?? this.#settings.configFile)}${search.missing.length > 1 ? " or above it" : ""}`;
      return new Diagnostic(
        `No TypeScript config was found at ${where}. Create one with "npx tsc --init", or set the option "configFile".`,
      );
    }
    const headline = `${show(configFile ?? this.#settings.configFile)} has errors:`;
    return new Diagnostic([headline, ...errors.map(({ message }) => message)].join("\n"));
  }

  async #checkBuild(build: BuildInProgress): Promise<void> {
    const modules = new Map<string, object>();
    for (const [resource, module] of build.modulesOf([...this.#loaderRequests])) {
      modules.set(this.nameOf(splitResource(resource).file), module);
    }
    for (const name of this.#rewritten.keys()) if (!modules.has(name)) this.#rewritten.delete(name);
    if (modules.size === 0) return;
    try {
      const { session, failure } = await this.#openFor(build.identity).catch(() => ({
        session: undefined,
        failure: true,
      }));
      // Each module has reported it.
      if (failure || !session) return;
      const bundled = [...modules.keys()].map((name) => ({ name, text: this.#rewritten.get(name) }));
      const [{ problems, declarations, watched }, nativeProblems = []] = await Promise.all([
        session.check(bundled),
        this.#current?.checker?.problems(bundled),
      ]);
      build.watch({ ...watched, folders: watched.folders.filter((folder) => canWatch(folder, build.outputFolder)) });
      for (const { file, text } of declarations) build.emitFile(file, text);
      for (const error of this.errorsOf([...problems, ...nativeProblems])) {
        build.addError(Object.assign(error, { module: modules.get(toTypeScriptPath(error.file ?? "")) }));
      }
    } catch (error) {
      const resourcePath = this.#current?.configFile ?? this.#context;
      build.addError(describeCrash({ rootContext: this.#context, resourcePath }, error, "the type check"));
    }
  }
}
