import { defineLoader, emitAsFile, readOptions, warnOfMisspeltOptions } from "@loadwright/loader-kit";
import { optionsSchema } from "./options.ts";

export type { Options } from "./options.ts";
export const raw = true;

export default defineLoader((loader, { content }) => {
  const options = readOptions(loader, optionsSchema);
  warnOfMisspeltOptions(loader, optionsSchema, options);
  return { content: emitAsFile(loader, typeof content === "string" ? Buffer.from(content) : content, options) };
});
