import { createRequire } from "node:module";
import { runUserCode, TextError } from "@loadwright/loader-kit";
import type { Config } from "svgo";
import { MAX_OPTIMIZED_BYTES } from "./limits.ts";

/** SVGO takes a file for a whole document. Inlined, it inherits from the page, which may use its ids and classes. */
const FOR_A_PAGE: Config["plugins"] = [
  {
    name: "preset-default",
    params: {
      overrides: {
        cleanupIds: false,
        inlineStyles: false,
        minifyStyles: { usage: false },
        removeHiddenElems: false,
        removeUnknownsAndDefaults: { defaultAttrs: false, keepRoleAttr: true },
        removeUselessStrokeAndFill: false,
      },
    },
  },
];

interface ParserError extends Error {
  reason: string;
  line: number;
  column: number;
}

function offsetOf(source: string, { line, column }: ParserError): number {
  const above = source.split("\n", line - 1);
  return above.reduce((sum, text) => sum + text.length + 1, Math.max(0, column - 1));
}

export function optimizeSvg(source: string, config: Config, path: string): string {
  if (source.length > MAX_OPTIMIZED_BYTES) {
    const limit = `${MAX_OPTIMIZED_BYTES / 2 ** 20} MB`;
    throw new TextError(`This file is larger than ${limit}, the limit for "optimize". Turn that off for it.`, 0);
  }
  const { optimize } = createRequire(import.meta.url)("svgo") as typeof import("svgo");
  try {
    return runUserCode("SVGO", () => optimize(source, { path, plugins: FOR_A_PAGE, ...config }).data);
  } catch (error) {
    if ((error as Error).name !== "SvgoParserError") throw error;
    const fault = error as ParserError;
    const advice = 'SVGO reads only well-formed XML. Correct the file, or turn "optimize" off.';
    throw new TextError(`${fault.reason.replace(/\.$/, "")}. ${advice}`, offsetOf(source, fault));
  }
}
