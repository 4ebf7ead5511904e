import {
  moduleFolder,
  relativeRequest,
  requestsForUrl,
  resolveFirst,
  type LoaderContext,
  type ResolveOptions,
} from "@loadwright/loader-kit";

/** For a URL that was not found: what to say if its file is there, but its package's `exports` do not lead to it. */
export async function explainHiddenFile(
  loader: LoaderContext,
  url: string,
  resolveOptions: ResolveOptions,
): Promise<string | undefined> {
  const pastExports = { ...resolveOptions, exportsFields: [] };
  const folder = moduleFolder(loader);
  const found = await resolveFirst(loader.getResolve(pastExports), folder, requestsForUrl(url, loader.rootContext));
  if (!found?.resource) return undefined;
  return `Its package has the file, but the "exports" in its package.json do not offer it to a stylesheet. Write "${relativeRequest(folder, found.resource)}", or add a "resolve.alias" to that file.`;
}
