import { decodeText, diagnosticAt, isStackOverflow, optimizeSvgLosslessly, runUserCode } from "@loadwright/loader-kit";
import type { LoaderContext } from "@loadwright/loader-kit";
import { damaged, ImageError } from "../image-error.ts";
import type { Settings } from "../options.ts";
import { blankXmp } from "../strip/blank.ts";

/** SVGO's time grows with the square of the number of elements. */
const MAX_TAGS = 20_000;
const MAX_BYTES = 4 * 2 ** 20;

function declaredEncoding(bytes: Buffer): string | undefined {
  return /^<\?xml[^>]*\sencoding\s*=\s*["']([\w-]+)/.exec(bytes.toString("latin1", 0, 200))?.[1];
}

function isTooLarge(bytes: Buffer): boolean {
  return bytes.length > MAX_BYTES || bytes.toString("latin1").split("<", MAX_TAGS + 2).length > MAX_TAGS + 1;
}

function isParserError(error: unknown): error is { reason: string; line: number; column: number } {
  return error instanceof Error && error.name === "SvgoParserError";
}

export async function compressSvg(loader: LoaderContext, bytes: Buffer, svgo: Settings["svgo"]): Promise<Buffer> {
  const stripped = blankXmp(bytes, { isMarkup: true });
  if (svgo === false || isTooLarge(bytes)) return stripped;
  const source = decodeText(loader, stripped, { declared: declaredEncoding });
  // What a server sent in place of the image.
  if (!source.includes("svg") || /^\s*<(?:!doctype )?html/i.test(source)) throw damaged("it is markup, but no SVG");

  const { optimize } = await import("svgo");
  let optimized: string | undefined;
  try {
    optimized = svgo
      ? runUserCode('the "svgo" option', () => optimize(source, svgo).data)
      : optimizeSvgLosslessly(optimize, source);
  } catch (error) {
    if (isStackOverflow(error)) {
      throw new ImageError("the elements nest too deeply. Flatten them, or set svgo: false.");
    }
    if (!isParserError(error)) throw error;
    const place = { file: loader.resourcePath, source, line: error.line, column: Math.max(1, error.column) };
    throw diagnosticAt(loader, place, `The SVG is not well-formed: ${error.reason}`);
  }
  return optimized !== undefined && Buffer.byteLength(optimized) < bytes.length ? Buffer.from(optimized) : stripped;
}
