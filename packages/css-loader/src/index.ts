import { defineLoader, SHEET_MODULE } from "@loadwright/loader-kit";
import { loadSheet } from "./load-sheet.ts";

export type { LocalIdentOptions, ModuleJson, Options } from "./options.ts";
export { defaultGetLocalIdent } from "./resolve/local-ident.ts";
export const raw = true;

/** Tells style-loader that it can take this loader's result over, and save a module per stylesheet. */
export const handsOver: string = SHEET_MODULE;

export default defineLoader(loadSheet);
