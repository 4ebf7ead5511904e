import { defineSyncLoader, emitAsFile, readOptions, warnOfMisspeltOptions } from "@loadwright/loader-kit";
import { optionsSchema } from "./options.ts";

export type { Options } from "./options.ts";
export const raw = true;

export default defineSyncLoader((loader, { content }) => {
  const options = readOptions(loader, optionsSchema);
  warnOfMisspeltOptions(loader, optionsSchema, options);
  return emitAsFile(loader, typeof content === "string" ? Buffer.from(content) : content, options);
});
