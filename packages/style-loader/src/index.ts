import {
  defineLoader,
  describeCrash,
  isObject,
  readOptions,
  SHEET_MODULE,
  usesBuiltInCss,
  yieldsToBuiltInCss,
} from "@loadwright/loader-kit";
import type { LoaderContext, SheetModule } from "@loadwright/loader-kit";
import { generateWithImport, generateWithSheet } from "./generate.ts";
import { nextLoaderHandsOver } from "./next-loader.ts";
import { optionsSchema } from "./options.ts";

export type { Options } from "./options.ts";

/** Cuts the chain short with a module that imports the rest of it, unless our css-loader comes next. */
export async function pitch(this: LoaderContext): Promise<string | undefined> {
  try {
    const options = readOptions(this, optionsSchema);
    if (usesBuiltInCss(this) || (await nextLoaderHandsOver(this))) return undefined;
    return generateWithImport(this, options);
  } catch (error) {
    throw describeCrash(this, error);
  }
}

export default defineLoader((loader, input) => {
  const options = readOptions(loader, optionsSchema);
  if (yieldsToBuiltInCss(loader, optionsSchema.packageName)) return input;
  const sheet = isObject(input.meta) ? (input.meta[SHEET_MODULE] as SheetModule | undefined) : undefined;
  const fits = sheet?.esModule === options.esModule;
  return { content: fits ? generateWithSheet(loader, options, sheet) : generateWithImport(loader, options) };
});
