import fs from "node:fs";
import path from "node:path";
import {
  createQueue,
  displayPath,
  isInstalled,
  moduleResolveOptions,
  oncePerBuild,
  readRegistered,
  type LoaderContext,
} from "@loadwright/loader-kit";
import type { CanonicalizeContext } from "sass";
import { entryFile } from "../settings/entry-file.ts";
import { emptyRecord, isEmptyRecord, recordDependencies, replayDependencies } from "./dependency-record.ts";
import type { DependencyRecord } from "./dependency-record.ts";
import { findOnDisk, pathsIn, watchedSearch } from "./on-disk.ts";
import { importRequest, isFileUrl, keyOf, pathOfUrl, type ImportRequest } from "./requests.ts";
import { resolveImport, type ImportHost } from "./resolve-import.ts";

export interface Found {
  file: string;
  bytes: Buffer | string;
}

export interface Answer {
  found?: Found;
  failure?: unknown;
  /** What a module that asks for this answer must watch. */
  dependencies: DependencyRecord;
}

type Answers = Map<string, Promise<Answer | undefined>>;

const answersOfBuild = oncePerBuild(() => new Map<object | undefined, Answers>());

export function hostOf(loader: LoaderContext): ImportHost {
  return { getResolve: (options) => loader.getResolve(options), search: watchedSearch(loader) };
}

export function requestFrom(loader: LoaderContext, url: string, fromImport: boolean, file?: string): ImportRequest {
  return importRequest(entryFile(loader), url, fromImport, file);
}

/** The request for what Sass asks an importer. */
export function requestOf(loader: LoaderContext, url: string, context: CanonicalizeContext): ImportRequest {
  // Sass remembers an answer that was given without a look at `containingUrl`.
  return requestFrom(loader, url, context.fromImport, isFileUrl(url) ? undefined : pathOfUrl(context.containingUrl));
}

/** A plugin that picks among variants gives `theme.acme.scss` another "theme" than it gives to other files. */
function asksForNamesake(loader: LoaderContext, { url }: ImportRequest): boolean {
  const stemOf = (file: string): string => path.basename(file).replace(/^_|\..*/g, "");
  return stemOf(url) === stemOf(entryFile(loader));
}

async function readFile(loader: LoaderContext, file: string): Promise<Buffer> {
  // Some tools call the importer with a context that has no file system.
  const bytes = loader.fs ? await readRegistered(loader, file) : fs.readFileSync(file);
  if (!bytes) throw new Error(`${displayPath(loader, file)} no longer exists.`);
  return bytes;
}

/** Under a wrapping loader the resolver registers with the real context, so others cannot learn what to watch. */
const ifShareable = (answer: Answer): Answer | undefined => (isEmptyRecord(answer.dependencies) ? undefined : answer);

/**
 * Finds and reads the file of each import once per build, through the bundler's resolver and file system. Every answer
 * is registered with the module that asks, even if Sass never uses it: the bundler refreshes only what is watched.
 */
export class ImportAnswers {
  private readonly loader: LoaderContext;
  private readonly includePaths: readonly string[] | undefined;
  private readonly shared: Answers;
  private readonly own = new Map<string, Answer>();
  private readonly registered = emptyRecord();
  /** One answer at a time, because the resolver's calls are recorded on the loader context. */
  private readonly queue = createQueue();

  constructor(loader: LoaderContext, includePaths: readonly string[] | undefined) {
    this.loader = loader;
    this.includePaths = includePaths;
    const [byResolver, resolver] = [
      answersOfBuild(loader, includePaths?.join("\0") ?? ""),
      moduleResolveOptions(loader),
    ];
    if (!byResolver.has(resolver)) byResolver.set(resolver, new Map());
    this.shared = byResolver.get(resolver)!;
  }

  /** The answer, if it is there without waiting. */
  known(request: ImportRequest): Answer | undefined {
    return this.own.get(keyOf(request));
  }

  /** The files that were found so far, by the keys of their requests. */
  resolved(): Map<string, Found> {
    return new Map([...this.own].flatMap(([key, { found }]) => (found ? [[key, found]] : [])));
  }

  async ask(request: ImportRequest): Promise<Answer> {
    const key = keyOf(request);
    const known = this.own.get(key);
    if (known) return known;
    const shared = asksForNamesake(this.loader, request) ? undefined : this.shared;
    let answer = shared?.has(key) ? await shared.get(key) : undefined;
    if (!answer) {
      const work = this.queue(() => this.answer(request));
      shared?.set(key, work.then(ifShareable));
      answer = await work;
    }
    replayDependencies(this.loader, answer.dependencies, this.registered);
    if (answer.found) this.loader.addDependency(answer.found.file);
    this.own.set(key, answer);
    return answer;
  }

  /** Registers where Sass itself looks for an import: beside the importing file before it asks us, and in `loadPaths` after. */
  watchSassSearch({ url, fromImport, folders: [folder = ""] }: ImportRequest, loadPaths: readonly string[]): void {
    const search = watchedSearch(this.loader);
    if (!isInstalled(folder + path.sep) && !/^[~/]/.test(url)) search(pathsIn([folder], url), fromImport);
    search(pathsIn(loadPaths, url), fromImport);
  }

  private async find(request: ImportRequest): Promise<string | undefined> {
    const { loader, includePaths } = this;
    const { url, fromImport } = request;
    if (!includePaths) return resolveImport(hostOf(loader), request);
    // The legacy API leaves the files beside a file to Sass.
    if (isFileUrl(url)) return findOnDisk(loader, pathOfUrl(url)!, fromImport);
    const file = await resolveImport(hostOf(loader), request, includePaths);
    // It also gets a CSS file's name without the extension, so Sass prefers a Sass file of that name.
    return (file?.endsWith(".css") && findOnDisk(loader, file.slice(0, -".css".length), fromImport)) || file;
  }

  private async answer(request: ImportRequest): Promise<Answer> {
    const { loader } = this;
    const dependencies = emptyRecord();
    try {
      const file = await recordDependencies(loader, dependencies, () => this.find(request));
      return { dependencies, found: file === undefined ? undefined : { file, bytes: await readFile(loader, file) } };
    } catch (failure) {
      return { dependencies, failure };
    }
  }
}
