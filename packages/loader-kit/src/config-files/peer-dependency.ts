import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { perProcess } from "../host/lifetimes.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { Diagnostic } from "../messages/diagnostics.ts";
import { isInstalled } from "../text/paths.ts";

type Project = Pick<LoaderContext, "rootContext">;

function resolveFrom(origins: readonly string[], request: string): string | undefined {
  const specifier = request.startsWith("file:") ? fileURLToPath(request) : request;
  for (const origin of origins) {
    try {
      return createRequire(origin).resolve(specifier);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  return undefined;
}

/** The file of a package, path or `file:` URL as seen from the given folders, or else from the loader's own place. */
export function findModule(request: string, folders: readonly string[]): string | undefined {
  return resolveFrom([...folders.map((folder) => path.join(folder, "noop.js")), import.meta.url], request);
}

/**
 * As `findModule`, for what a loader's options name. An installed loader first takes the package that it sees itself,
 * because a framework may have nested another version beside it than the project has.
 */
export function findPeer({ rootContext }: Project, request: string): string | undefined {
  const startsHere = !request.startsWith(".") && isInstalled(import.meta.url);
  return (startsHere ? resolveFrom([import.meta.url], request) : undefined) ?? findModule(request, [rootContext]);
}

/** Loads CommonJS or an ES module. `require` comes first: it is quicker, and gives the instance that a config holds. */
export async function loadModule(file: string): Promise<unknown> {
  try {
    return createRequire(import.meta.url)(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code?.startsWith("ERR_REQUIRE_")) throw error;
    return import(pathToFileURL(file).href);
  }
}

const loadedPeers = perProcess(() => new Map<string, Promise<unknown>>());

/**
 * Loads a compiler that the user has installed, once. `names` are packages, paths or `file:` URLs, the preferred one first.
 * If none is there, the error says how to install the first.
 */
export function loadPeer<Peer>(loader: Project, packageName: string, ...names: [string, ...string[]]): Promise<Peer> {
  const key = [loader.rootContext, ...names].join("\0");
  let peer = loadedPeers().get(key);
  if (!peer) {
    const file = names.reduce<string | undefined>((found, name) => found ?? findPeer(loader, name), undefined);
    if (!file) return Promise.reject(missingPeer(packageName, names));
    loadedPeers().set(key, (peer = loadModule(file)));
    peer.catch(() => loadedPeers().delete(key));
  }
  return peer as Promise<Peer>;
}

function missingPeer(packageName: string, names: readonly [string, ...string[]]): Diagnostic {
  const [name] = names;
  const isPath = path.isAbsolute(name) || name.startsWith(".") || name.startsWith("file:");
  const fix = isPath ? "Check the path." : `Install it with: npm install --save-dev ${name}`;
  return new Diagnostic(
    `${packageName} needs ${names.map((one) => `"${one}"`).join(" or ")}, which was not found. ${fix}`,
  );
}
