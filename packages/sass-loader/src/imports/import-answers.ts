import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { moduleResolveOptions, oncePerBuild, watchLookup, type LoaderContext } from "@loadwright/loader-kit";
import { entryFile } from "../settings/entry-file.ts";
import { emptyRecord, isEmptyRecord, recordDependencies, type DependencyRecord } from "./dependency-record.ts";
import { findOnDisk } from "./on-disk.ts";
import { isFileUrl, namesPackage } from "./requests.ts";
import { resolveImport, type ImportHost, type ImportRequest } from "./resolve-import.ts";

export interface Answer {
  found?: { file: string; bytes: Buffer | string };
  failure?: unknown;
  /** What a module that uses this answer must watch. */
  dependencies: DependencyRecord;
}

type Answers = Map<string, Promise<Answer | undefined>>;

const answersOfBuild = oncePerBuild(() => new Map<object | undefined, Answers>());

export function hostOf(loader: LoaderContext): ImportHost {
  return { getResolve: (options) => loader.getResolve(options), watch: (lookup) => watchLookup(loader, lookup) };
}

/** A linked folder may have no packages of its own, and count on those of the project that uses it. */
export function requestFrom(loader: LoaderContext, url: string, fromImport: boolean, file?: string): ImportRequest {
  const entry = entryFile(loader);
  const files = isFileUrl(url) ? [fileURLToPath(url)] : [file ?? entry, ...(namesPackage(url) ? [entry] : [])];
  return { url, fromImport, folders: [...new Set(files.map((one) => path.dirname(one)))] };
}

function keyOf({ url, fromImport, folders }: ImportRequest): string {
  // Node and Sass encode different characters.
  return [fromImport, isFileUrl(url) ? fileURLToPath(url) : url, ...folders].join("\0");
}

/** A plugin that picks among variants gives `theme.acme.scss` another "theme" than it gives to other files. */
function asksForNamesake(loader: LoaderContext, { url }: ImportRequest): boolean {
  const stemOf = (file: string): string => path.basename(file).replace(/^_|\..*/g, "");
  return stemOf(url) === stemOf(entryFile(loader));
}

function readFile(loader: LoaderContext, file: string): Promise<Buffer | string> {
  return new Promise((resolve, reject) => {
    const files: LoaderContext["fs"] = loader.fs ?? fs;
    files.readFile(file, (error, content) => (error ? reject(error) : resolve(content ?? "")));
  });
}

/** Under a wrapping loader the resolver registers with the real context, so others cannot learn what to watch. */
const ifShareable = (answer: Answer): Answer | undefined => (isEmptyRecord(answer.dependencies) ? undefined : answer);

/** Finds and reads the file of each import once per build, through the bundler's resolver and file system. */
export class ImportAnswers {
  private readonly loader: LoaderContext;
  private readonly includePaths: readonly string[] | undefined;
  private readonly shared: Answers;
  private readonly own = new Map<string, Answer>();
  private lastWork: Promise<unknown> = Promise.resolve();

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

  async ask(request: ImportRequest): Promise<Answer> {
    const key = keyOf(request);
    const shared = asksForNamesake(this.loader, request) ? undefined : this.shared;
    let answer = this.own.get(key) ?? (shared?.has(key) ? await shared.get(key) : undefined);
    if (!answer) {
      const work = this.lastWork.then(() => this.answer(request));
      this.lastWork = work;
      shared?.set(key, work.then(ifShareable));
      answer = await work;
    }
    this.own.set(key, answer);
    return answer;
  }

  private async answer(request: ImportRequest): Promise<Answer> {
    const { loader, includePaths } = this;
    const dependencies = emptyRecord();
    try {
      const file = await recordDependencies(loader, dependencies, async () =>
        // The legacy API leaves the files beside a file to Sass.
        includePaths && isFileUrl(request.url)
          ? findOnDisk(loader, fileURLToPath(request.url), request.fromImport)
          : resolveImport(hostOf(loader), request, includePaths),
      );
      return { dependencies, found: file === undefined ? undefined : { file, bytes: await readFile(loader, file) } };
    } catch (failure) {
      return { dependencies, failure };
    }
  }
}
