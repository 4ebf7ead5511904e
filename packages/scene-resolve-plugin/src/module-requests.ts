import path from "node:path";
import { escapeRequestPath } from "@loadwright/loader-kit";
import type { HostResolver, ModuleFactory, ResolveData } from "./host-types.ts";
import type { Choice, VariantFinder } from "./variant-finder.ts";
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

/** Points a module's request at its variant, before the bundler resolves it and matches rules against it. */
export async function redirect(
  factory: ModuleFactory,
  finder: VariantFinder,
  data: ResolveData,
): Promise<Choice | undefined> {
  const loaders = data.request.slice(0, data.request.lastIndexOf("!") + 1);
  const request = data.request.slice(loaders.length);
  if (!request || data.request.startsWith("data:") || repeatsAChoice(loaders, request)) return undefined;

  const question = { request, folder: data.context, issuer: data.contextInfo.issuer };
  const choice = await finder.choose(resolversFor(factory, data), question);
  const [variant] = choice?.files ?? [];
  if (choice && variant) data.request = loaders + escapeRequestPath(requestFor(variant, data.context)) + choice.ending;
  return choice;
}
