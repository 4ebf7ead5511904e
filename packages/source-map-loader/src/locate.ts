// Each function gives the likeliest place first, and works out the others only if they are asked for.
import path from "node:path";
import type { LoaderContext } from "@loadwright/loader-kit";
import type { MapComment } from "./find-comment.ts";
import { packageFolderOf } from "./package-folder.ts";
import type { WrittenSource } from "./parse-map.ts";
import { isUrl, pathOfUrl, percentDecoded } from "./urls.ts";

type Places = Generator<string, void>;

/** `webpack://kiln/./src/a.ts` is `./src/a.ts` in the folder that webpack built. */
const WEBPACK_SOURCE = /^webpack:\/\/(?:@[^/]+\/)?[^/]*\/([^?]+)/;

/** `/src/a.ts` is often meant from the root of a site. */
function* placesOfPath(reference: string, folder: string, sourceRoot = ""): Places {
  if (path.isAbsolute(reference)) yield path.normalize(reference);
  yield path.join(path.isAbsolute(sourceRoot) ? "" : folder, sourceRoot, reference);
}

/** Only inside a package: the project's own files may have changed since the map was made. */
function* placesInPackage(loader: LoaderContext, reference: string): Places {
  const root = packageFolderOf(loader);
  if (root !== undefined) yield path.join(root, reference);
}

/** A comment holds a URL, which may have a query, but some compilers write a file's name as it is. */
export function* placesOfMap(loader: LoaderContext, { url, wholeText }: MapComment, folder: string): Places {
  if (isUrl(url)) return yield pathOfUrl(url);
  const withoutQuery = percentDecoded(url.split(/[?#]/, 1)[0]!);
  for (const spelling of [percentDecoded(url), url, withoutQuery, wholeText]) yield* placesOfPath(spelling, folder);
  if (url.startsWith("/")) yield* placesInPackage(loader, withoutQuery);
}

/** A source is mostly a path, but may be a URL's escaped form, or have been written on Windows. */
export function* placesOfSource(loader: LoaderContext, { source, sourceRoot }: WrittenSource, folder: string): Places {
  if (isUrl(source)) return yield pathOfUrl(source);
  yield* placesOfPath(source, folder, sourceRoot);
  yield* placesOfPath(percentDecoded(source), folder, sourceRoot);
  yield* placesOfPath(source.replaceAll("\\", "/"), folder, sourceRoot);
  if (source.startsWith("/")) yield* placesInPackage(loader, source);
}

/** Where a package that was bundled with webpack may ship the source of this name. */
export function placesOfWebpackSource(loader: LoaderContext, name: string): string[] {
  const reference = WEBPACK_SOURCE.exec(name)?.[1];
  return reference === undefined ? [] : [...placesInPackage(loader, reference)];
}
