import path from "node:path";
import { statIfPresent } from "../config-files/file-lookup.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { moduleFolder } from "../host/module-folder.ts";
import type { SourceMap } from "../text/source-maps.ts";

/**
 * A map's relative sources start from its file. resolve-url-loader's start from the project, and the published loaders
 * read them from the working folder. This makes such a source absolute.
 */
export function withSourcesOfProject(loader: LoaderContext, map: SourceMap | undefined): SourceMap | undefined {
  if (!map?.sources || map.sourceRoot || map.sources.every((source) => !source || path.isAbsolute(source))) return map;
  const folders = [moduleFolder(loader), loader.rootContext, process.cwd()];
  const sources = map.sources.map((source) => {
    const found =
      source && folders.map((folder) => path.resolve(folder, source)).find((file) => statIfPresent(file)?.isFile());
    return found || source;
  });
  return { ...map, sources };
}
