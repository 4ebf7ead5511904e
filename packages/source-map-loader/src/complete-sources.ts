import path from "node:path";
import type { LoaderContext, SourceMap } from "@loadwright/loader-kit";
import type { LoadedMap } from "./load-map.ts";
import { placesOfSource, placesOfWebpackSource } from "./locate.ts";
import { asFault, type MapFault } from "./map-fault.ts";
import { installedNameOf } from "./package-folder.ts";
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

/** The text of a `webpack://` source, if the package ships that file. */
async function shippedSource(loader: LoaderContext, name: string): Promise<string | undefined> {
  const places = placesOfWebpackSource(loader, name);
  if (places.length === 0) return undefined;
  return readFirst(loader, places).then(
    ({ text }) => text,
    (error: unknown) => void asFault(error),
  );
}

/** Many packages have a `webpack:///./src/index.js`, and the bundle's map has room for one text under each name. */
function withNamespace(name: string, packageName: string | undefined): string {
  const isNameless = packageName !== undefined && name.startsWith("webpack:///");
  return isNameless ? `webpack://${packageName}${name.slice("webpack://".length)}` : name;
}

/** A source under a root such as `webpack:///`. A failure to read it is no fault. */
async function sourceUnderUrl(loader: LoaderContext, { source, sourceRoot, content }: WrittenSource): Promise<Source> {
  if (content !== undefined && path.isAbsolute(source)) return { name: source, content };
  const name = underUrl(sourceRoot, source.replace(/^\//, ""));
  try {
    return {
      name,
      content: content ?? (await shippedSource(loader, name)) ?? (await readFirst(loader, [pathOfUrl(name)])).text,
    };
  } catch (error) {
    asFault(error);
    return { name, content: "" };
  }
}

async function findSource(loader: LoaderContext, written: WrittenSource, folder: string): Promise<Source> {
  const { source, sourceRoot, content } = written;
  if (schemeOf(source) === "data:") return { name: "", content: content ?? textOfDataUrl(source) };
  if (schemeOf(sourceRoot) && !isUrl(source)) return sourceUnderUrl(loader, written);
  const shipped = content === undefined ? await shippedSource(loader, source) : undefined;
  if (shipped !== undefined) return { name: source, content: shipped };
  const places = placesOfSource(loader, written, folder);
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
  const packageName = installedNameOf(loader);
  const map: SourceMap = { ...rest, sources: sources.map(({ name }) => withNamespace(name, packageName)) };
  if (sources.some(({ content }) => content)) map.sourcesContent = sources.map(({ content }) => content);
  return { map, faults: sources.flatMap(({ fault }) => fault ?? []) };
}
