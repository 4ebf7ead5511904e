import {
  bundlerMayAnswer,
  effectsOn,
  moduleFolder,
  requestsForUrl,
  resolveFirst,
  type LoaderContext,
  type ResolveOptions,
} from "@loadwright/loader-kit";
import { behaviour } from "../majors.ts";
import type { ResolvedOptions } from "../options.ts";

/** A stylesheet that another one refers to. */
export interface SheetTarget {
  resource: string;
  /** The name before `!=!`, which stands for the resource wherever a file's name is matched. */
  matchResource: string | undefined;
  /** The loaders that run on it before this one. Undefined where it is left to its own rule. */
  loaders: string[] | undefined;
  request: string;
}

const STYLESHEETS: ResolveOptions = {
  conditionNames: ["style"],
  mainFields: ["css", "style", "main", "..."],
  mainFiles: ["index", "..."],
  preferRelative: true,
};
export const AT_IMPORTS: ResolveOptions = { ...STYLESHEETS, dependencyType: "css", extensions: [".css", "..."] };
export const NAME_IMPORTS: ResolveOptions = { ...STYLESHEETS, dependencyType: "icss", extensions: ["..."] };

/** `made.css!=!a-loader!./tokens.txt` without `made.css!=!a-loader!`. */
export const withoutPrefix = (url: string): string => url.slice(url.lastIndexOf("!") + 1);

/** The file behind a URL that has no prefix. False if it is aliased to `false`. */
export async function findSheet(
  loader: LoaderContext,
  url: string,
  resolveOptions: ResolveOptions,
): Promise<string | false | undefined> {
  const requests = requestsForUrl(url, loader.rootContext);
  const inPackage = behaviour.tildePrefersPackage && url.startsWith("~");
  const resolve = loader.getResolve(inPackage ? { ...resolveOptions, preferRelative: false } : resolveOptions);
  return (await resolveFirst(resolve, moduleFolder(loader), requests))?.resource;
}

/** The request for a file that was not found, if the bundler may yet answer it. Should it not, it fails the build. */
export function leftToBundler(loader: LoaderContext, url: string): string | undefined {
  const request = requestsForUrl(url, loader.rootContext)[0]!;
  return bundlerMayAnswer(loader, request) ? request : undefined;
}

/** How to request `resource`, which is what `url` was resolved to. */
export function sheetTarget(
  loader: LoaderContext,
  { importLoaders }: ResolvedOptions,
  url: string,
  resource: string,
): SheetTarget {
  const written = url.split("!").slice(0, -1);
  const naming = written[1] === "=" ? written.splice(0, 2) : [];
  const [matchResource] = naming;
  if (importLoaders === false) {
    return { resource, matchResource, loaders: undefined, request: [...naming, ...written, resource].join("!") };
  }

  const count = importLoaders === "auto" ? Infinity : Number.parseInt(String(importLoaders), 10) || 0;
  const [own, ...chain] = loader.loaders
    .slice(loader.loaderIndex, loader.loaderIndex + 1 + Math.max(count, 0))
    .map(({ request }) => request);
  const loaders = [...chain, ...written.filter((name) => name !== "" && name !== "-")];
  // Only `!!` keeps a rule from handing our JavaScript to the bundler's built-in CSS support.
  const prefix = effectsOn(loader, matchResource ?? resource, "esm").type?.startsWith("css") ? "!!" : "-!";
  return { resource, matchResource, loaders, request: [...naming, prefix + own, ...loaders, resource].join("!") };
}
