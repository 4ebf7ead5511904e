import path from "node:path";
import { escapeRequestPath, watchLookup, type LoaderContext, type Resolver } from "@loadwright/loader-kit";
import type { ModuleFactory } from "./host-types.ts";
import type { VariantFinder } from "./variant-finder.ts";

type Callback = (error: unknown, resource?: string | false) => void;

/** Makes a loader's `getResolve` find variants too, so that it agrees with the bundler on what exists. */
export function redirectGetResolve(loader: LoaderContext, factory: ModuleFactory, finder: VariantFinder): void {
  const getResolve = loader.getResolve.bind(loader);

  loader.getResolve = (options) => {
    const resolveBase = getResolve(options);
    const resolver = factory.getResolver("normal", options ?? {});

    async function findVariant(folder: string, request: string): Promise<string | undefined> {
      // Sass asks in this way for a file beside the importing one. Such a file has no variants, so a variant can use its base.
      if (options?.dependencyType === "sass" && path.isAbsolute(request) && request.startsWith(folder + path.sep)) {
        return undefined;
      }
      const choice = await finder.choose([resolver], { request, folder, issuer: loader.resourcePath });
      if (!choice) return undefined;
      watchLookup(loader, choice);
      return choice.files[0] && escapeRequestPath(choice.files[0]) + choice.ending;
    }

    return ((folder: string, request: string, callback?: Callback) => {
      const variant = findVariant(folder, request);
      if (!callback) return variant.then((found) => found ?? resolveBase(folder, request));
      // In this form the bundler's resolver also hands over details, which some loaders read.
      const resolveWithDetails = resolveBase as (folder: string, request: string, callback: Callback) => unknown;
      return void variant.then((found) => void resolveWithDetails(folder, found ?? request, callback), callback);
    }) as Resolver;
  };
}
