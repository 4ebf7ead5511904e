import { createHash } from "node:crypto";
import { checkOptions, decodeText, defineSyncLoader, Diagnostic, diagnosticAtOffset } from "@loadwright/loader-kit";
import { displayPath, exportString, readOptions, stringLiteral, TextError } from "@loadwright/loader-kit";
import { inlineSvg } from "./inline-svg.ts";
import { MAX_BYTES } from "./limits.ts";
import { optionsSchema, type Options } from "./options.ts";

export type { Options } from "./options.ts";
export const raw = true;

const DECLARED_ENCODING = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)/;
const STARTS_AS_MODULE = /^(?:module\.exports\s*=|export default\b)/;
const DECODING = {
  declared: (bytes: Buffer) => DECLARED_ENCODING.exec(bytes.toString("latin1", 0, 200))?.[1],
  remedy: "name its encoding in an <?xml … ?> declaration",
  maxBytes: MAX_BYTES,
};

/** The markup that the loader would export for this text. */
export function getExtractedSVG(source: string, options?: Options | null): string {
  const settings = checkOptions(optionsSchema, options ?? {});
  return inlineSvg(source, settings, { resourcePath: "", utils: { createHash } }, "");
}

export default defineSyncLoader((loader, { content, map }) => {
  const settings = readOptions(loader, optionsSchema);
  const source = decodeText(loader, content, DECODING);
  const file = displayPath(loader, loader.resourcePath);
  if (STARTS_AS_MODULE.test(source)) {
    throw new Diagnostic(
      `${file} is already JavaScript when it reaches this loader. Let only one rule or request load it.`,
    );
  }
  try {
    return exportString(stringLiteral(inlineSvg(source, settings, loader, ` (${file})`)), false);
  } catch (error) {
    throw error instanceof TextError ? diagnosticAtOffset(loader, { source, map }, error.offset, error.message) : error;
  }
});
