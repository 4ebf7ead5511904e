import path from "node:path";
import { escapeRequestPath, withNulEscapes } from "@loadwright/loader-kit";
import type { HostResolver, ModuleFactory, ResolveData, ResolvedData } from "./host-types.ts";
import type { Choice, Question, VariantFinder } from "./variant-finder.ts";
import { requestFor } from "./variant-names.ts";

/** Rspack does not say what kind of request it has: an import, or a URL, for which `logo.svg` is relative. */
const LIKELY_KINDS = [{ dependencyType: "esm" }, { dependencyType: "url", preferRelative: true }];

function resolversFor(factory: ModuleFactory, { dependencyType, resolveOptions }: ResolveData): HostResolver[] {
  const kinds = dependencyType === undefined ? LIKELY_KINDS : [{ ...resolveOptions, dependencyType }];
  return kinds.map((options) => factory.getResolver("normal", options));
}

/** CSS extraction loads a file that is already chosen a second time, by its whole path and with fixed loaders. */
function repeatsAChoice(loaders: string, request: string): boolean {
  return path.isAbsolute(request) && (loaders.startsWith("!!") || loaders.includes("!=!"));
}

function questionOf(data: ResolveData, request: string): Question {
  return { request, folder: data.context, issuer: data.contextInfo.issuer };
}

const keyOf = (data: ResolveData): string => JSON.stringify(questionOf(data, data.request));

/** Points modules' requests at their variants, during one build. */
export class ModuleRequests {
  readonly #factory: ModuleFactory;
  readonly #finder: VariantFinder;
  readonly #postponed = new Set<string>();

  constructor(factory: ModuleFactory, finder: VariantFinder) {
    this.#factory = factory;
    this.#finder = finder;
  }

  /** Before the bundler resolves a request and matches rules against it. */
  async redirect(data: ResolveData): Promise<Choice | undefined> {
    const loaders = data.request.slice(0, data.request.lastIndexOf("!") + 1);
    const request = data.request.slice(loaders.length);
    if (!request || data.request.startsWith("data:") || repeatsAChoice(loaders, request)) return undefined;

    const question = questionOf(data, request);
    const choice = await this.#finder.choose(resolversFor(this.#factory, data), question);
    if (data.dependencyType === undefined && (await this.#dependsOnKind(question, choice))) {
      this.#postponed.add(keyOf(data));
      return undefined;
    }
    const [variant] = choice?.files ?? [];
    if (choice && variant)
      data.request = loaders + escapeRequestPath(requestFor(variant, data.context)) + choice.ending;
    return choice;
  }

  /** Whether `require()` would get another file than `import`, and the choice can wait until Rspack has shown which. */
  async #dependsOnKind(question: Question, imported: Choice | undefined): Promise<boolean> {
    const [variant] = imported?.files ?? [];
    // By then the base file has been found, and the rules have been matched against it.
    const canWait = !variant || path.extname(variant) === path.extname(imported?.base ?? "");
    if (!canWait || /^\.{1,2}\//.test(question.request) || path.isAbsolute(question.request)) return false;
    const resolver = this.#factory.getResolver("normal", { dependencyType: "commonjs" });
    const required = await this.#finder.choose([resolver], question);
    return required?.base !== imported?.base && (required?.base !== undefined || required === undefined);
  }

  /** After the bundler has resolved a request that was postponed. */
  async redirectResolved(data: ResolvedData): Promise<Choice | undefined> {
    const { createData } = data;
    if (this.#postponed.size === 0 || !createData || !this.#postponed.has(keyOf(data))) return undefined;
    const base = createData.resource;
    const choice = await this.#finder.choose(resolversFor(this.#factory, data), questionOf(data, withNulEscapes(base)));
    const [variant] = choice?.files ?? [];
    if (!choice || !variant) return choice;
    for (const key of ["resource", "request", "userRequest"] as const) {
      createData[key] = createData[key].replace(base, () => escapeRequestPath(variant) + choice.ending);
    }
    return choice;
  }
}
