import path from "node:path";
import type { LoaderContext, SourceMap } from "@loadwright/loader-kit";
import type { LoadedMap } from "./load-map.ts";
import { placesOfSource } from "./locate.ts";
import { asFault, type MapFault } from "./map-fault.ts";
import type { WrittenSource } from "./parse-map.ts";
import { readFirst } from "./read-file.ts";
import { isUrl, pathOfUrl, schemeOf, textOfDataUrl } from "./urls.ts";

interface Source {
  name: string;
  content: string;
  fault?: MapFault;
}

function underUrl(sourceRoot: string, source: string): string {
  return URL.canParse(source, sourceRoot) ? new URL(source, sourceRoot).href : sourceRoot + source;
}

/** A source under a root such as `webpack:///`. Only a `file:` root can be read, and a failure there is no fault. */
async function sourceUnderUrl(loader: LoaderContext, { source, sourceRoot, content }: WrittenSource): Promise<Source> {
  if (content !== undefined && path.isAbsolute(source)) return { name: source, content };
  const name = underUrl(sourceRoot, source.replace(/^\//, ""));
  try {
    return { name, content: content ?? (await readFirst(loader, [pathOfUrl(name)])).text };
  } catch (error) {
    asFault(error);
    return { name, content: "" };
  }
}

async function findSource(loader: LoaderContext, written: WrittenSource, folder: string): Promise<Source> {
  const { source, sourceRoot, content } = written;
  if (schemeOf(source) === "data:") return { name: "", content: content ?? textOfDataUrl(source) };
  if (schemeOf(sourceRoot) && !isUrl(source)) return sourceUnderUrl(loader, written);
  const places = placesOfSource(source, folder, sourceRoot);
  if (content !== undefined) return { name: isUrl(source) ? source : places.next().value!, content };
  const { file, text } = await readFirst(loader, places);
  return { name: file, content: text };
}

/** Gives each source its absolute path, and the content that the map lacks. */
export async function completeSources(
  loader: LoaderContext,
  { sources: written, rest, folder }: LoadedMap,
): Promise<{ map: SourceMap; faults: MapFault[] }> {
  const sources = await Promise.all(
    written.map((one) =>
      findSource(loader, one, folder).catch((error: unknown): Source => ({
        name: one.source,
        content: "",
        fault: asFault(error),
      })),
    ),
  );
  const map: SourceMap = { ...rest, sources: sources.map(({ name }) => name) };
  if (sources.some(({ content }) => content)) map.sourcesContent = sources.map(({ content }) => content);
  return { map, faults: sources.flatMap(({ fault }) => fault ?? []) };
}
