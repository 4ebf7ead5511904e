import { decodeText, defineSyncLoader, exportAssetValue, readOptions, stringLiteral } from "@loadwright/loader-kit";
import { optionsSchema } from "./options.ts";

export type { Options } from "./options.ts";
export const raw = true;

export default defineSyncLoader((loader, { content }) => {
  const { encoding, esModule } = readOptions(loader, optionsSchema);
  const text = decodeText(loader, content, { encoding, remedy: 'set the "encoding" option' });
  return exportAssetValue(loader, stringLiteral(text), esModule);
});
