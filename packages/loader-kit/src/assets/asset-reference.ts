import path from "node:path";
import { unescape } from "node:querystring";
import { isDeepStrictEqual } from "node:util";
import { statIfPresent } from "../config-files/file-lookup.ts";
import type { LoaderContext, Resolver } from "../host/loader-context.ts";
import { moduleFolder } from "../host/module-folder.ts";
import { stringLiteral } from "../loader/generated-code.ts";
import { effectsOn } from "../host/module-rules.ts";
import { bundlerMayAnswer } from "../host/request-interceptors.ts";
import type { Diagnostic } from "../messages/diagnostics.ts";
import { kind, type Kind } from "../options/option-schema.ts";
import { escapeRequestPath, splitResource } from "../text/paths.ts";
import { relativeRequest } from "../text/relative-request.ts";
import { pathOfFileUrl } from "../text/source-maps.ts";

export type OnMissing = "error" | "warn" | "ignore";
export const onMissingKind: Kind<OnMissing> = kind.oneOf("error", "warn", "ignore");

export function reportMissing(loader: LoaderContext, onMissing: OnMissing, describe: () => Diagnostic): void {
  if (onMissing === "error") loader.emitError(describe());
  else if (onMissing === "warn") loader.emitWarning(describe());
}

/** The requests that a URL without its fragment may mean, the likeliest first. */
export function requestsForUrl(url: string, rootContext: string): string[] {
  const queryAt = url.includes("?") ? url.indexOf("?") : url.length;
  const [written, query] = [url.slice(0, queryAt), url.slice(queryAt)];
  if (/^file:/i.test(written) && URL.canParse(written)) return [escapeRequestPath(pathOfFileUrl(written)) + query];
  // `~` marks a package or an alias, but `~/` is itself a common alias.
  const marked = written.slice(written.lastIndexOf("/~") + 1);
  const paths = marked.startsWith("~") ? [marked.slice(1), marked] : [marked];
  if (marked.startsWith("~/")) paths.reverse();
  // Compilers put a folder before the mark, as in `parts/~icons/a.png`. It counts only if there is such a file.
  if (marked !== written) paths.unshift(written);
  const requests = paths.flatMap((one) => [escapeRequestPath(unescape(one)) + query, one + query]);
  // Only webpack looks for `/a.png` in the project's folder by itself.
  if (written.startsWith("/")) requests.push(escapeRequestPath(rootContext) + requests[0]!);
  return [...new Set(requests)];
}

export interface Resolution {
  request: string;
  /** False for a request that is aliased to `false`. */
  resource: string | false;
}

export async function resolveFirst(
  resolve: Resolver,
  context: string,
  requests: readonly string[],
): Promise<Resolution | undefined> {
  for (const request of requests) {
    try {
      return { request, resource: (await resolve(context, request)) ?? false };
    } catch {
      // The resolver has registered what it looked for.
    }
  }
  return undefined;
}

export interface AssetReference {
  request: string;
  /** The path to the file that was found. Only a URL would find `a.png` beside the module. */
  exactRequest?: string;
  /** That file, as the resolver gave it. */
  file?: string;
  /**
   * "url" leaves the file to the bundler's asset modules. "import" is for a file that a loader turns into
   * JavaScript: requested by `new URL()`, that JavaScript would be emitted as if it were the file.
   */
  via: "url" | "import";
  /** No rule is for this file, so `require()` would read it as JavaScript. */
  hasNoRule?: boolean;
  /** No file was found, but externals or a plugin may answer the request. */
  unresolved?: boolean;
  /** The request is aliased to `false`. */
  isIgnored?: boolean;
}

const EXPORTS_A_URL = /(?:^|[\\/])(?:file|url|svg-url|responsive)-loader(?:[\\/?]|$)/;
const exportsUrl = (loaderName: string): boolean => EXPORTS_A_URL.test(loaderName);

function hasNoRule(loader: LoaderContext, resource: string): boolean {
  const { type, loaders, isCertain } = effectsOn(loader, resource, "commonjs");
  return isCertain && type === undefined && loaders.length === 0;
}

/** Whether `new URL()` would get JavaScript in the file's place, and an `import` would run the very same loaders. */
function needsImport(loader: LoaderContext, resource: string): boolean {
  const asUrl = effectsOn(loader, resource, "url");
  const { type, loaders, isCertain } = asUrl;
  const givesCode = type ? type.startsWith("javascript/") && loaders.length > 0 : loaders.some(exportsUrl);
  return isCertain && givesCode && isDeepStrictEqual(asUrl, effectsOn(loader, resource, "esm"));
}

/**
 * Most URLs name a file beside the module. The bundler resolves such a request again anyway, aliases and all,
 * so one `stat` is enough. A file that a loader is to get is imported by its path, and needs the resolver.
 */
function besideModule(loader: LoaderContext, request: string): AssetReference | undefined {
  const { file, query } = splitResource(request);
  if (path.isAbsolute(file)) return undefined;
  const folder = moduleFolder(loader);
  const candidate = path.join(folder, file);
  const resource = escapeRequestPath(candidate) + query;
  if (!statIfPresent(candidate)?.isFile() || needsImport(loader, resource)) return undefined;
  loader.addDependency(candidate);
  return { request, exactRequest: relativeRequest(folder, resource), via: "url" };
}

/**
 * Finds the file behind a URL (decoded from its host language, without the fragment). Undefined if there is none.
 * A caller with many URLs passes a resolver for them all. It is then spared where it can be, and with it go `file`
 * and `hasNoRule`.
 */
export async function findAsset(
  loader: LoaderContext,
  url: string,
  sharedResolver?: Resolver,
): Promise<AssetReference | undefined> {
  const inlineLoaders = url.slice(0, url.lastIndexOf("!") + 1);
  const requests = requestsForUrl(url.slice(inlineLoaders.length), loader.rootContext);
  const beside = sharedResolver && !inlineLoaders && besideModule(loader, requests[0]!);
  if (beside) return beside;

  const folder = moduleFolder(loader);
  const resolve = sharedResolver ?? loader.getResolve({ dependencyType: "url", preferRelative: true });
  const found = await resolveFirst(resolve, folder, requests);
  if (!found) {
    const request = inlineLoaders + requests[0]!;
    return bundlerMayAnswer(loader, request) ? { request, via: "url", unresolved: true } : undefined;
  }
  const { request, resource } = found;
  if (resource === false) return { request: inlineLoaders + request, via: "url", isIgnored: true };
  const imported = inlineLoaders ? inlineLoaders.split("!").some(exportsUrl) : needsImport(loader, resource);
  const exactRequest = inlineLoaders + relativeRequest(folder, resource);
  return {
    // No absolute path may reach the output.
    request: path.isAbsolute(request) ? exactRequest : inlineLoaders + request,
    exactRequest,
    file: splitResource(resource).file,
    via: imported ? "import" : "url",
    hasNoRule: !inlineLoaders && hasNoRule(loader, resource),
  };
}

/** A statement that binds `name` to a value whose string form is the asset's URL. */
export function declareAsset(name: string, asset: AssetReference, esModule: boolean): string {
  const request = stringLiteral(asset.exactRequest ?? asset.request);
  if (!esModule && !asset.hasNoRule) {
    const unwrap = `${name} = ${name} && ${name}.__esModule ? ${name}.default : ${name};`;
    return `var ${name} = require(${request}); ${unwrap}\n`;
  }
  return asset.via === "import"
    ? `import ${name} from ${request};\n`
    : `var ${name} = new URL(${stringLiteral(asset.request)}, import.meta.url);\n`;
}
