// An ES module cannot be unloaded, so an edited one is imported again under a URL with a version in its query.
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { acrossPackages } from "../host/lifetimes.ts";

const PARAMETER = "loadwright-version";

type Redirect = (specifier: string, parentUrl: string | undefined, url: string) => string;

interface ResolveContext {
  conditions: Iterable<string>;
  parentURL?: string;
}
type Resolve = (specifier: string, context: ResolveContext) => { url: string };

/** From Node 22.15. Node 26 deprecates the older `register`. */
interface ModuleWithHooks {
  registerHooks: (hooks: {
    resolve(specifier: string, context: ResolveContext, next: Resolve): { url: string };
  }) => object;
}

/** It may run on Node's hooks thread from its source text, so it uses nothing from around it. */
function createRedirect(parameter: string): Redirect {
  const latest = new Map<string, string>();
  const versionOf = (url = ""): string | false | null => URL.canParse(url) && new URL(url).searchParams.get(parameter);
  return (specifier, parentUrl, resolved) => {
    if (!resolved.startsWith("file:") || resolved.includes("/node_modules/")) return resolved;
    const url = new URL(resolved);
    const version =
      versionOf(resolved) || (specifier.startsWith(".") && versionOf(parentUrl)) || latest.get(url.pathname);
    if (!version) return resolved;
    latest.set(url.pathname, version);
    url.searchParams.set(parameter, version);
    return url.href;
  };
}

/**
 * The hook hands the version of a reloaded module on to the project files that it imports, and leads any later
 * `import()` of those files, such as Babel's, to that version.
 */
const registerHook = acrossPackages("loadwright.version-hook.1", () => {
  const { registerHooks } = Module as Partial<ModuleWithHooks>;
  if (registerHooks) {
    const redirect = createRedirect(PARAMETER);
    return registerHooks({
      resolve(specifier, context, next) {
        const resolved = next(specifier, context);
        // These hooks hear of `require` too, whose cache goes by file name.
        if (![...context.conditions].includes("import")) return resolved;
        return { ...resolved, url: redirect(specifier, context.parentURL, resolved.url) };
      },
    });
  }
  const source = `const redirect = (${createRedirect.toString()})("${PARAMETER}");
export async function resolve(specifier, context, next) {
  const resolved = await next(specifier, context);
  return { ...resolved, url: redirect(specifier, context.parentURL, resolved.url) };
}`;
  Module.register(`data:text/javascript,${encodeURIComponent(source)}`);
  return {};
});

/** Imports an ES module, and the project files that it imports, as they are on disk now. */
export function importVersion(file: string, version: string): Promise<unknown> {
  registerHook();
  return import(`${pathToFileURL(file).href}?${PARAMETER}=${version}`);
}
