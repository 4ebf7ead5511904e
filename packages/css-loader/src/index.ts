import {
  decodeText,
  defineLoader,
  matchResource,
  readOptions,
  SHEET_MODULE,
  STYLESHEET_DECODING,
  yieldsToBuiltInCss,
} from "@loadwright/loader-kit";
import { compileSheet } from "./compile.ts";
import { generateModule } from "./generate/module.ts";
import { moduleSettings } from "./module-settings.ts";
import { optionsSchema } from "./options.ts";

export type { LocalIdentOptions, ModuleJson, Options } from "./options.ts";
export { defaultGetLocalIdent } from "./resolve/local-ident.ts";
export const raw = true;

/** Tells style-loader that it can take this loader's result over, and save a module per stylesheet. */
export const handsOver: string = SHEET_MODULE;

export default defineLoader(async (loader, input) => {
  const options = readOptions(loader, optionsSchema);
  if (yieldsToBuiltInCss(loader, optionsSchema.packageName)) return input;
  const file = matchResource(loader) ?? loader.resourcePath;
  const settings = moduleSettings(options, { file, query: loader.resourceQuery, fragment: loader.resourceFragment });
  const source = decodeText(loader, input.content, STYLESHEET_DECODING);
  const sheet = await compileSheet(loader, options, settings, { source, map: input.map, meta: input.meta });
  const { code, parts } = generateModule(loader, options, settings, sheet);
  return { content: code, meta: parts && { [SHEET_MODULE]: parts } };
});
