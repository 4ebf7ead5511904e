import {
  defineLoader,
  describeCrash,
  handsOverAt,
  isObject,
  measured,
  readOptions,
  SHEET_MODULE,
  usesBuiltInCss,
  yieldsToBuiltInCss,
} from "@loadwright/loader-kit";
import type { LoaderContext, SheetModule } from "@loadwright/loader-kit";
import { generateWithImport, generateWithSheet } from "./generate.ts";
import { optionsSchema } from "./options.ts";

export type { Options } from "./options.ts";

/** Tells css-loader that it can hand its result over, and save a module per stylesheet. */
export const takesOver: string = SHEET_MODULE;

/** Cuts the chain short with a module that imports the rest of it, unless our css-loader comes next. */
export function pitch(this: LoaderContext, remainingRequest: string = this.remainingRequest): string | undefined {
  try {
    const options = readOptions(this, optionsSchema);
    if (usesBuiltInCss(this) || handsOverAt(this, this.loaderIndex + 1)) return undefined;
    return measured(this, () => generateWithImport(this, options, remainingRequest));
  } catch (error) {
    throw describeCrash(this, error);
  }
}

export default defineLoader((loader, input) => {
  const options = readOptions(loader, optionsSchema);
  if (yieldsToBuiltInCss(loader, optionsSchema.packageName)) return input;
  const sheet = isObject(input.meta) ? (input.meta[SHEET_MODULE] as SheetModule | undefined) : undefined;
  if (sheet?.esModule === options.esModule) return { content: generateWithSheet(loader, options, sheet) };
  return { content: generateWithImport(loader, options, loader.remainingRequest) };
});
