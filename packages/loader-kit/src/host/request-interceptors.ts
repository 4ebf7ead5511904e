import { isObject } from "./is-object.ts";
import type { LoaderContext } from "./loader-context.ts";
import { compilerOptions, isRspack, privateFields } from "./private-fields.ts";

interface CompilationParams {
  normalModuleFactory?: { hooks: Record<string, { taps?: { name: string }[] } | undefined> };
}

interface RspackInternals {
  __internal__get_compilation_params?(): CompilationParams | undefined;
  __internal__builtinPlugins?: { name: string }[];
}

const HOOKS_BEFORE_RESOLVER = ["beforeResolve", "factorize", "resolve"];
/** Every webpack build has these taps. The first stands for `externals`, which are judged by their option. */
const STANDARD_TAPS = new Set(["ExternalModuleFactoryPlugin", "NormalModuleFactory"]);
/** Rspack's plugins in Rust tap nothing that can be seen, but are a closed set. */
const ANSWERING_BUILTINS = /Ignore|Replacement|Container|Shared|Dll/;

function mayBeExternal(externals: unknown, request: string): boolean {
  if (Array.isArray(externals)) return externals.some((one) => mayBeExternal(one, request));
  if (externals instanceof RegExp) return request.search(externals) >= 0;
  if (isObject(externals)) return request in externals || "byLayer" in externals;
  return typeof externals === "function" || externals === request;
}

function pluginMayAnswer(loader: LoaderContext): boolean {
  const { _compilation, _compiler } = privateFields(loader);
  const rspack = (_compiler ?? {}) as RspackInternals;
  const params =
    (_compilation as { params?: CompilationParams })?.params ?? rspack.__internal__get_compilation_params?.();
  const hooks = params?.normalModuleFactory?.hooks;
  // A worker sees nothing of the plugins.
  if (!hooks) return true;
  const builtins = isRspack(loader) ? rspack.__internal__builtinPlugins : [];
  // What cannot be seen may be there.
  if (!Array.isArray(builtins)) return true;
  return (
    HOOKS_BEFORE_RESOLVER.some((hook) => hooks[hook]?.taps?.some(({ name }) => !STANDARD_TAPS.has(name))) ||
    builtins.some(({ name }) => ANSWERING_BUILTINS.test(name)) ||
    (compilerOptions(loader).plugins ?? []).some((one) => isObject(one) && "externals" in one)
  );
}

function resolveOptionsIn(rules: unknown): Record<string, unknown>[] {
  return (Array.isArray(rules) ? rules : [])
    .filter(isObject)
    .flatMap((rule) => [
      ...(isObject(rule.resolve) ? [rule.resolve] : []),
      ...resolveOptionsIn(rule.rules),
      ...resolveOptionsIn(rule.oneOf),
    ]);
}

/** Rspack resolves a module's requests with its rule's `resolve`, but gives loaders a resolver without it. */
function unseenResolveOptions(loader: LoaderContext): Record<string, unknown>[] {
  return isRspack(loader) ? resolveOptionsIn(compilerOptions(loader).module?.rules) : [];
}

export function hasUnseenAlias(loader: LoaderContext, request: string): boolean {
  const names = unseenResolveOptions(loader).flatMap(({ alias }) => Object.keys(alias ?? {}));
  return names.some((name) => `${request}/`.startsWith(`${name.replace(/\$$/, "")}/`));
}

/**
 * Externals and plugins get a request before the resolver does. This is false only where nothing can have such an
 * answer, so that a file which the resolver does not find is missing for certain.
 */
export function bundlerMayAnswer(loader: LoaderContext, request: string): boolean {
  const redirects = (options: object): boolean => Object.keys(options).some((name) => name !== "fullySpecified");
  return (
    mayBeExternal(compilerOptions(loader).externals, request) ||
    pluginMayAnswer(loader) ||
    unseenResolveOptions(loader).some(redirects)
  );
}
