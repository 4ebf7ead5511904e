// Each function gives the likeliest place first, and works out the others only if they are asked for.
import path from "node:path";
import { isUrl, pathOfUrl, percentDecoded } from "./urls.ts";

type Places = Generator<string, void>;

/** `/src/a.ts` is often meant from the root of a site. */
function* placesOfPath(reference: string, folder: string, sourceRoot = ""): Places {
  if (path.isAbsolute(reference)) yield path.normalize(reference);
  yield path.join(path.isAbsolute(sourceRoot) ? "" : folder, sourceRoot, reference);
}

/** A comment holds a URL, which may have a query, but some compilers write a file's name as it is. */
export function* placesOfMap(url: string, wholeText: string, folder: string): Places {
  if (isUrl(url)) return yield pathOfUrl(url);
  yield* placesOfPath(percentDecoded(url), folder);
  for (const spelling of [url, percentDecoded(url.split(/[?#]/, 1)[0]!), wholeText])
    yield* placesOfPath(spelling, folder);
}

/** A source is mostly a path, but may be a URL's escaped form, or have been written on Windows. */
export function* placesOfSource(source: string, folder: string, sourceRoot: string): Places {
  if (isUrl(source)) return yield pathOfUrl(source);
  yield* placesOfPath(source, folder, sourceRoot);
  yield* placesOfPath(percentDecoded(source), folder, sourceRoot);
  yield* placesOfPath(source.replaceAll("\\", "/"), folder, sourceRoot);
}
