import { isStackOverflow, decodeText, diagnosticAt, runUserCode, type LoaderContext } from "@loadwright/loader-kit";
import type { Config } from "svgo";
import { damaged, ImageError } from "../image-error.ts";
import type { Settings } from "../options.ts";
import { blankXmp } from "../strip/blank.ts";

/** SVGO's time grows with the square of the number of elements, and of the length of a path. */
const MAX_TAGS = 20_000;
const MAX_TAG_LENGTH = 10_000;
const MAX_BYTES = 4 * 2 ** 20;

/** These leave every element and attribute of the drawing as it is. */
const TIDYING: Config = {
  plugins: ["removeDoctype", "removeXMLProcInst", "removeComments", "removeMetadata", "removeEditorsNSData"],
};

const REWRITING: Config = {
  floatPrecision: 5,
  plugins: [
    {
      name: "preset-default",
      params: {
        overrides: {
          // Other files refer to ids, also to those of symbols that nothing in this one uses.
          cleanupIds: false,
          removeHiddenElems: false,
          removeEmptyContainers: false,
          // It moves a group's id to its child.
          collapseGroups: false,
          // It takes minutes on a few thousand paths.
          mergePaths: false,
          removeUnknownsAndDefaults: { keepRoleAttr: true, defaultAttrs: false, uselessOverrides: false },
          removeUselessStrokeAndFill: false,
        },
      },
    },
  ],
};

/** Styles, scripts and animations name the elements and attributes that they act on. */
const RELIES_ON_STRUCTURE = ["<style", ":style", "<script", ":script", "<animate", "<set", "<?xml-stylesheet"];

function configFor(source: string): Config {
  const hasLongTag = source.split("<").some(({ length }) => length > MAX_TAG_LENGTH);
  return hasLongTag || RELIES_ON_STRUCTURE.some((mark) => source.includes(mark)) ? TIDYING : REWRITING;
}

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
  const stripped = blankXmp(bytes);
  if (svgo === false || isTooLarge(bytes)) return stripped;
  const source = decodeText(loader, stripped, { declared: declaredEncoding });
  // What a server sent in place of the image.
  if (!source.includes("svg") || /^\s*<(?:!doctype )?html/i.test(source)) throw damaged("it is markup, but no SVG");

  const { optimize } = await import("svgo");
  let optimized: Buffer;
  try {
    const { data } = svgo
      ? runUserCode('the "svgo" option', () => optimize(source, svgo))
      : optimize(source, configFor(source));
    optimized = Buffer.from(data);
  } catch (error) {
    if (isStackOverflow(error)) {
      throw new ImageError("the elements nest too deeply. Flatten them, or set svgo: false.");
    }
    if (!isParserError(error)) throw error;
    const place = { file: loader.resourcePath, source, line: error.line, column: Math.max(1, error.column) };
    throw diagnosticAt(loader, place, `The SVG is not well-formed: ${error.reason}`);
  }
  // SVGO drops the spaces between the words of embedded HTML.
  const losesSpaces = !svgo && source.includes("foreignObject");
  return optimized.length < bytes.length && !losesSpaces ? optimized : stripped;
}
