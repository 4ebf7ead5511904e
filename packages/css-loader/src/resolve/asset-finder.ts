import {
  findAsset,
  moduleFolder,
  requestsForUrl,
  resolveFirst,
  urlFallback,
  type AssetReference,
  type LoaderContext,
  type ResolveOptions,
} from "@loadwright/loader-kit";
import { behaviour } from "../majors.ts";
import type { SheetInput } from "./reporter.ts";

export const URLS: ResolveOptions = { dependencyType: "url", preferRelative: true, ...behaviour.assetResolving };

/** Gives the function that finds a URL's file. `offset` lies in the loader's input. */
export function assetFinder(
  loader: LoaderContext,
  input: SheetInput,
  requestsByUrl: boolean,
): (url: string, offset: number) => Promise<AssetReference | undefined> {
  const resolve = loader.getResolve(URLS);
  const lookUps = new Map<string, Promise<AssetReference | undefined>>();
  // With a folder and a package of one name, `~name` is the folder to `new URL()`, and the package to an import.
  async function lookUp(url: string): Promise<AssetReference | undefined> {
    if (requestsByUrl || !url.startsWith("~")) return findAsset(loader, url, resolve);
    const inPackages = loader.getResolve({ ...URLS, preferRelative: false });
    const found = await resolveFirst(inPackages, moduleFolder(loader), requestsForUrl(url, loader.rootContext));
    return findAsset(loader, found?.resource || url, resolve);
  }
  const findFromWriter = urlFallback(loader, input, async (url) => {
    const asset = await findAsset(loader, url, resolve);
    return asset?.unresolved ? undefined : asset;
  });
  return async (url, offset) => {
    if (!lookUps.has(url)) lookUps.set(url, lookUp(url));
    const nearby = await lookUps.get(url);
    const asset = nearby && !nearby.unresolved ? nearby : ((await findFromWriter(url, offset)) ?? nearby);
    return asset && behaviour.importsAssets ? { ...asset, via: "import" } : asset;
  };
}
