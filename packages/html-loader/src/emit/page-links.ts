// A page that is an asset module waits for the files that it links to, so pages that link to each other would wait
// for ever. Each is therefore first built as a draft, in which a link to a page is a token and no dependency.
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Diagnostic, displayPath, effectsOn, escapeRequestPath } from "@loadwright/loader-kit";
import { oncePerBuild, relativePath, splitResource } from "@loadwright/loader-kit";
import type { AssetReference, LoaderContext } from "@loadwright/loader-kit";
import { resourceOf } from "./resource-of.ts";

/** Makes the draft a module of its own, and leaves the query to the user's functions. */
export const DRAFT_FRAGMENT = "#loadwright-draft";
const TOKEN_START = "loadwright://page/";
const TOKEN = new RegExp(`${TOKEN_START}([\\da-f]+)`, "g");

function tokenFor(loader: LoaderContext, resource: string): string {
  const { file, query } = splitResource(resource);
  return TOKEN_START + Buffer.from(escapeRequestPath(relativePath(loader.rootContext, file)) + query).toString("hex");
}

function resourceIn(loader: LoaderContext, hex: string): string {
  const { file, query } = splitResource(Buffer.from(hex, "hex").toString());
  return escapeRequestPath(path.resolve(loader.rootContext, file)) + query;
}

/** The resources of the pages that a draft links to. */
export function linkedPages(loader: LoaderContext, draft: string): string[] {
  return Array.from(draft.matchAll(TOKEN), ([, hex]) => resourceIn(loader, hex!));
}

export function withPageUrls(loader: LoaderContext, draft: string, urlOf: (resource: string) => string): string {
  return draft.replace(TOKEN, (_, hex: string) => urlOf(resourceIn(loader, hex)));
}

interface LinkGraph {
  links: Map<string, Set<string>>;
  /** The links that are dependencies even in a draft, because the page needs other loaders. */
  waits: [from: string, to: string][];
}

const graphOfBuild = oncePerBuild((): LinkGraph => ({ links: new Map(), waits: [] }));

function leadsTo({ links }: LinkGraph, from: string, to: string): boolean {
  const reached = new Set([from]);
  for (const page of reached) for (const next of links.get(page) ?? []) reached.add(next);
  return reached.has(to);
}

function refuseEndlessWait(loader: LoaderContext, page: string, waitsForIt: boolean): void {
  const graph = graphOfBuild(loader, "");
  graph.links.set(loader.resourcePath, (graph.links.get(loader.resourcePath) ?? new Set<string>()).add(page));
  if (waitsForIt) graph.waits.push([loader.resourcePath, page]);
  const circle = graph.waits.find(([from, to]) => leadsTo(graph, to, from));
  if (!circle) return;
  const [from, to] = circle.map((file) => displayPath(loader, file));
  throw new Diagnostic(
    `${from} and ${to} link to each other but have different loaders, so each would wait for the other. Give them one rule, or leave one link out with "sources.urlFilter".`,
  );
}

/** In a draft, the token for a link to a page that the same loaders build. */
export function linkToPage(loader: LoaderContext, asset: AssetReference): string | undefined {
  const resource = loader.resource.endsWith(DRAFT_FRAGMENT) && asset.via === "url" && resourceOf(asset);
  if (!resource) return undefined;
  const [own, other] = [effectsOn(loader, loader.resource, "url"), effectsOn(loader, resource, "url")];
  const mayBePage = !other.isCertain && path.extname(asset.file!) === path.extname(loader.resourcePath);
  if (!mayBePage && !other.loaders.some((name) => name.includes("html-loader"))) return undefined;
  const hasSameLoaders = isDeepStrictEqual([own.loaders, own.loaderOptions], [other.loaders, other.loaderOptions]);
  refuseEndlessWait(loader, asset.file!, !hasSameLoaders);
  return hasSameLoaders ? tokenFor(loader, resource) : undefined;
}
