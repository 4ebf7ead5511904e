import { createRequire } from "node:module";
import { MAX_NESTING_DEPTH, optimizeSvgLosslessly, runUserCode, TextError } from "@loadwright/loader-kit";
import type { Config } from "svgo";
import { MAX_OPTIMIZED_BYTES, MAX_OPTIMIZED_ELEMENTS } from "./limits.ts";
import type { SvgNode } from "./nodes.ts";
import { parseSvg } from "./parse.ts";

/** Rounding changes a drawing a little, so these run only for a user who sets `floatPrecision`. */
const ROUNDING: Config["plugins"] = [
  { name: "cleanupNumericValues", params: { convertToPx: false } },
  { name: "convertPathData", params: { applyTransforms: false, removeUseless: false, collapseRepeated: false } },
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

function excess(what: string): TextError {
  return new TextError(`This file has ${what}, which is past the limit for "optimize". Turn that off for it.`, 0);
}

function refuseExcess(source: string): void {
  if (source.length > MAX_OPTIMIZED_BYTES) throw excess(`more than ${MAX_OPTIMIZED_BYTES / 2 ** 20} MB`);
  const elements = parseSvg(source, (reason, offset) => {
    throw new TextError(reason, offset);
  }).filter(({ type }) => type === "start");
  if (elements.length > MAX_OPTIMIZED_ELEMENTS) throw excess(`more than ${MAX_OPTIMIZED_ELEMENTS} elements`);
  const depths = new Map<SvgNode | undefined, number>();
  for (const element of elements) {
    depths.set(element, (depths.get(element.parent) ?? 0) + 1);
    if (depths.get(element)! > MAX_NESTING_DEPTH) throw excess(`more than ${MAX_NESTING_DEPTH} levels of nesting`);
  }
}

export function optimizeSvg(source: string, config: Config, path: string): string {
  refuseExcess(source);
  const { optimize } = createRequire(import.meta.url)("svgo") as typeof import("svgo");
  try {
    if (config.plugins) return runUserCode("SVGO", () => optimize(source, { path, ...config }).data);
    const plugins = config.floatPrecision === undefined ? [] : ROUNDING;
    return runUserCode("SVGO", () => optimizeSvgLosslessly(optimize, source, { path, ...config, plugins })) ?? source;
  } catch (error) {
    if ((error as Error).name !== "SvgoParserError") throw error;
    const fault = error as ParserError;
    const advice = 'SVGO reads only well-formed XML. Correct the file, or turn "optimize" off.';
    throw new TextError(`${fault.reason.replace(/\.$/, "")}. ${advice}`, offsetOf(source, fault));
  }
}
