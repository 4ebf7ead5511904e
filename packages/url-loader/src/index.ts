import {
  defineSyncLoader,
  exportAssetValue,
  isAssetModule,
  readOptions,
  steerAssetModule,
  stringLiteral,
  warnOfMisspeltOptions,
} from "@loadwright/loader-kit";
import { dataUriOf } from "./data-uri.ts";
import { fallBack } from "./fallback.ts";
import { inliningSchema, optionsSchema, type UrlOptions } from "./options.ts";

export type { Options } from "./options.ts";
export const raw = true;

function isWithin(limit: UrlOptions["limit"], size: number): boolean {
  if (typeof limit === "boolean") return limit;
  return size <= (typeof limit === "string" ? Number.parseInt(limit, 10) : limit);
}

export default defineSyncLoader((loader, input) => {
  const options = readOptions(loader, inliningSchema);
  if (options.fallback === undefined) warnOfMisspeltOptions(loader, optionsSchema, options);
  const content = typeof input.content === "string" ? Buffer.from(input.content) : input.content;
  if (!isWithin(options.limit, content.length)) return fallBack(loader, { ...input, content }, options);

  const dataUri = dataUriOf(loader, content, options);
  if (!isAssetModule(loader)) {
    // Wrappers parse all that follows the export as JSON, because url-loader writes no semicolon.
    const code = exportAssetValue(loader, stringLiteral(dataUri), options.esModule);
    return code.endsWith(";") ? code.slice(0, -1) : code;
  }
  steerAssetModule(loader, { dataUri });
  return content;
});
