import { decodeText, TextError, type LoaderContext, type SourceMap } from "@loadwright/loader-kit";
import type { Group } from "../catalogue.ts";
import { MAX_BYTES } from "../limits.ts";
import type { Settings } from "../options.ts";
import { describeAt } from "../report.ts";
import { entriesOf } from "./entries.ts";

export interface CatalogueFile {
  file: string;
  locale: string;
  content: Buffer | string;
  map?: SourceMap | undefined;
}

export async function readCatalogue(
  loader: LoaderContext,
  { file, locale, content, map }: CatalogueFile,
  settings: Settings,
): Promise<Group> {
  const format = /\.ya?ml$/i.test(file) ? "yaml" : "json";
  const source = decodeText(loader, content, {
    encoding: settings.encoding,
    remedy: 'set the "encoding" option',
    maxBytes: MAX_BYTES[format],
    ...(file !== loader.resourcePath && { file }),
  });
  const catalogue = { file, source, map, locale };
  const read = format === "yaml" ? (await import("./yaml.ts")).readYaml : (await import("./json.ts")).readJson;
  const { messageParser } = await import("../icu/parse.ts");
  try {
    return entriesOf(catalogue, read(source), messageParser(locale, settings));
  } catch (error) {
    throw error instanceof TextError ? describeAt(loader, { catalogue, offset: error.offset }, error.message) : error;
  }
}
