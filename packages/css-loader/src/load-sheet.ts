import {
  decodeText,
  matchResource,
  readOptions,
  STYLESHEET_DECODING,
  withSourcesOfProject,
  yieldsToBuiltInCss,
  type LoaderContext,
  type LoaderInput,
  type LoaderResult,
} from "@loadwright/loader-kit";
import { compileSheet } from "./compile.ts";
import { generateModule } from "./generate/module.ts";
import { moduleSettings } from "./module-settings.ts";
import { optionsSchema } from "./options.ts";
import { MAX_MODULE_BYTES } from "./scan/limits.ts";

const MODULE_DECODING = { ...STYLESHEET_DECODING, maxBytes: MAX_MODULE_BYTES };

/** The loader: options, decode, compile, generate. */
export async function loadSheet(
  loader: LoaderContext,
  input: LoaderInput,
  { alwaysLean = false } = {},
): Promise<LoaderResult> {
  const options = readOptions(loader, optionsSchema);
  if (yieldsToBuiltInCss(loader, optionsSchema.packageName)) return input;
  const file = matchResource(loader) ?? loader.resourcePath;
  const settings = moduleSettings(options, { file, query: loader.resourceQuery, fragment: loader.resourceFragment });
  const source = decodeText(loader, input.content, settings ? MODULE_DECODING : STYLESHEET_DECODING);
  const sheet = await compileSheet(loader, options, settings, {
    source,
    map: withSourcesOfProject(loader, input.map),
    meta: input.meta,
  });
  return generateModule(loader, options, settings, sheet, alwaysLean);
}
