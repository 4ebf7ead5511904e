import { createHash } from "node:crypto";
import { checkOptions, decodeText, defineSyncLoader, Diagnostic, diagnosticAtOffset } from "@loadwright/loader-kit";
import { displayPath, exportString, readOptions, stringLiteral, TextError } from "@loadwright/loader-kit";
import { isAssetModule, isLastLoader, isStandIn, moduleType, reportFinding } from "@loadwright/loader-kit";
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

/** A fragment such as `<path/>` is not reported: it can be put inside a page's own `<svg>`. */
function whyNotSvg(source: string): string | undefined {
  if (source.startsWith("version https://git-lfs")) return 'It is a Git LFS pointer. Run "git lfs pull".';
  if (/^\s*<(?:!doctype )?html/i.test(source) && !source.includes("<svg")) {
    return "It is an HTML page, perhaps from a failed download. Replace the file.";
  }
  return source.includes("<") || source.trim() === "" ? undefined : "It has no markup at all. Replace the file.";
}

/** The markup that the loader would export for this text. */
export function getExtractedSVG(source: string, options?: Options | null): string {
  const settings = checkOptions(optionsSchema, options ?? {});
  return inlineSvg(source, settings, { resourcePath: "", utils: { createHash } }, "", (reason, offset) => {
    if (!isStandIn()) throw new TextError(reason, offset);
  });
}

export default defineSyncLoader((loader, { content, map }) => {
  const settings = readOptions(loader, optionsSchema);
  const isAsset = isAssetModule(loader) && isLastLoader(loader);
  // `url()` and `new URL()` need a file that stands alone, with its size.
  if (isAsset && moduleType(loader) !== "asset/source") return content;
  const source = decodeText(loader, content, DECODING);
  const file = displayPath(loader, loader.resourcePath);
  if (STARTS_AS_MODULE.test(source)) {
    const message = `${file} is already JavaScript when it reaches this loader. Let only one rule or request load it.`;
    reportFinding(loader, "fatal", new Diagnostic(message));
  }
  const cause = whyNotSvg(source);
  if (cause) reportFinding(loader, "warning", new Diagnostic(`${file} holds no SVG. ${cause}`));
  const faults = new Set<string>();
  try {
    const markup = inlineSvg(source, settings, loader, ` (${file})`, (reason, offset) => {
      if (!faults.has(reason))
        reportFinding(loader, "fatal", diagnosticAtOffset(loader, { source, map }, offset, reason));
      faults.add(reason);
    });
    return isAsset ? markup : exportString(stringLiteral(markup), false);
  } catch (error) {
    throw error instanceof TextError ? diagnosticAtOffset(loader, { source, map }, error.offset, error.message) : error;
  }
});
