import path from "node:path";
import { callOption, displayPath, moduleFolder, resolveFirst, type Resolver } from "@loadwright/loader-kit";
import { matcherOf, type FileResolver } from "./options.ts";
import type { Template } from "./template.ts";

const DEFAULT_EXTENSIONS = [".handlebars", ".hbs", ""];

/** Finds helpers and partials through the bundler's resolver, which also watches what it looked for. */
export class Search {
  private readonly folders: string[];
  private readonly template: Template;
  private readonly resolve: Resolver;
  private readonly isExcluded: (file: string) => boolean;

  constructor(template: Template) {
    const { loader, settings } = template;
    const further = [settings.helperDirs, settings.partialDirs].flat().flatMap((folder) => folder || []);
    this.folders = [moduleFolder(loader), ...further.map((folder) => path.resolve(loader.rootContext, folder))];
    this.template = template;
    this.resolve = loader.getResolve({ dependencyType: "commonjs" });
    this.isExcluded = matcherOf(settings, "exclude");
  }

  /** `$` marks a package or an alias. */
  requestOf(name: string, root = this.template.settings.rootRelative): string {
    return name.startsWith("$") ? name.slice(1) : `${root ?? "./"}${name}`;
  }

  /** A `rootRelative` path would lead out of the `helperDirs`. */
  requestOfHelper(name: string): string {
    const { helperDirs, rootRelative } = this.template.settings;
    return this.requestOf(name, helperDirs && helperDirs.length > 0 && rootRelative !== "" ? "./" : rootRelative);
  }

  requestsOfPartial(name: string): string[] {
    const { extensions } = this.template.settings;
    const given = extensions || DEFAULT_EXTENSIONS;
    const endings = typeof given === "string" ? given.split(/[ ,;]/) : given;
    return endings.map((ending) => this.requestOf(name) + ending);
  }

  /** Each request is tried in every folder before the next one is. */
  async find(requests: readonly string[]): Promise<string | undefined> {
    for (const request of requests) {
      for (const folder of this.folders) {
        const found = await resolveFirst(this.resolve, folder, [request]);
        if (found?.resource && !this.isExcluded(found.resource)) return found.resource;
      }
    }
    return undefined;
  }

  describeFolders(): string {
    return this.folders.map((folder) => displayPath(this.template.loader, folder) || ".").join(", ");
  }
}

/** What a resolver among the options calls back with. One that throws has crashed. */
export function ask(
  optionName: string,
  resolver: FileResolver,
  name: string,
): Promise<{ file?: string; error?: unknown }> {
  return new Promise((resolve, reject) => {
    const returned = callOption(optionName, () =>
      resolver(name, (error, file) => resolve(error || !file ? { error } : { file })),
    );
    if (returned instanceof Promise) returned.catch(reject);
  });
}
