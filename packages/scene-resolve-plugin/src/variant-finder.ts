import path from "node:path";
import { isInstalled, splitResource, statIfPresent, type Lookup } from "@loadwright/loader-kit";
import type { HostResolver } from "./host-types.ts";
import { namingFor, variantsOf, type Naming } from "./variant-names.ts";

export interface Question {
  /** Without inline loaders. */
  request: string;
  folder: string;
  /** The file that holds the request. */
  issuer: string | undefined;
}

/** `files` holds the variant, if there is one, and `missing` the better ones that do not exist. */
export interface Choice extends Lookup {
  /** What the request means without variants. */
  base?: string;
  /** The query and fragment. */
  ending: string;
}

interface Attempt {
  resource: string | false | undefined;
  missing: Set<string>;
}

function attempt(resolver: HostResolver, { request, folder, issuer = "" }: Question): Promise<Attempt> {
  const missing = new Set<string>();
  const seen = { missingDependencies: missing, fileDependencies: new Set(), contextDependencies: new Set() };
  return new Promise((done) => {
    resolver.resolve({ issuer }, folder, request, seen, (error, resource) =>
      done({ resource: error ? undefined : resource, missing }),
    );
  });
}

const hasScheme = (request: string): boolean => /^[a-z][a-z\d+.-]+:/i.test(request);

/** Chooses variants during one build. */
export class VariantFinder {
  readonly #naming: Naming;
  readonly #exists = new Map<string, boolean>();

  constructor(naming: Naming) {
    this.#naming = naming;
  }

  #isFile(file: string): boolean {
    if (!this.#exists.has(file)) this.#exists.set(file, statIfPresent(file)?.isFile() ?? false);
    return this.#exists.get(file)!;
  }

  /**
   * Lets the bundler resolve the request as written, and looks for a variant of each file that it tried.
   * So aliases, indexes and `imports` need no code here, and the base file need not exist.
   * A later resolver is asked only if the earlier ones find nothing.
   */
  async choose(resolvers: readonly HostResolver[], question: Question): Promise<Choice | undefined> {
    const { request, folder, issuer } = question;
    if (hasScheme(request) || (request.startsWith(".") && isInstalled(path.join(folder, request)))) return undefined;

    let resource: Attempt["resource"];
    const missing: string[] = [];
    for (const resolver of resolvers) {
      const result = await attempt(resolver, question);
      missing.push(...result.missing);
      if ((resource = result.resource) !== undefined) break;
    }
    if (resource === false) return undefined;

    // A leading `#` is a subpath import, not a fragment.
    const written = splitResource(request.replace(/^#/, "_"));
    const { file, query, fragment } = resource ? splitResource(resource) : written;
    const base = resource ? file : undefined;
    // Loaders such as style-loader request the very file that they are loading.
    if (base && (base === issuer || isInstalled(base))) return undefined;

    const tried = missing.filter((one) => !isInstalled(one) && path.basename(one) !== "package.json");
    if (base) tried.push(base);
    const variants = variantsOf(tried, namingFor(written.file, tried, this.#naming));
    // A variant that asks for its own name means the base file.
    if (issuer && variants.includes(issuer)) return undefined;

    const variant = variants.find((one) => this.#isFile(one));
    const better = variant ? variants.slice(0, variants.indexOf(variant)) : variants;
    return { base, files: variant ? [variant] : [], missing: better, ending: query + fragment };
  }
}
