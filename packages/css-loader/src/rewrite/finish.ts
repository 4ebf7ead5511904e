import {
  applyEdits,
  compilerOptions,
  Diagnostic,
  displayPath,
  isRspack,
  limitOf,
  mayBeExtracted,
  prefixStylesheets,
  type Edit,
  type LoaderContext,
} from "@loadwright/loader-kit";
import { layerOfFile } from "../layer-settings.ts";
import { behaviour } from "../majors.ts";
import type { ResolvedOptions } from "../options.ts";
import type { SheetImport } from "../resolve/at-imports.ts";
import { keepLayerOrderWhenExtracted } from "./hoisted-layers.ts";
import { putInLayer } from "./layers.ts";
import { MAX_ESCAPES, outputEscapes } from "./output-escapes.ts";

const NON_ASCII_ESCAPE = /\\0*(?:[89a-f][\da-f]|[1-9a-f][\da-f]{2})/i;

function charsetRule(css: string): string | undefined {
  return /[^\0-\x7f]/.test(css) && !/^(?:\ufeff|@charset)/.test(css) ? '@charset "UTF-8";' : undefined;
}

/** Rspack's minifier turns escapes back into characters and drops `@charset`, so that is put back after it. */
function keepCharsetWhenMinified(loader: LoaderContext, css: string): void {
  const isMinified = isRspack(loader) && compilerOptions(loader).optimization?.minimize;
  if (isMinified && NON_ASCII_ESCAPE.test(css)) prefixStylesheets(loader, "afterMinifiers", charsetRule);
}

function tooManyEscapes(loader: LoaderContext): Diagnostic {
  return new Diagnostic(
    `${displayPath(loader, loader.resourcePath)} has more than ${MAX_ESCAPES.toLocaleString("en")} characters that must be escaped, which is the limit. Split it.`,
  );
}

/** No line or column moves, so a source map stays true. */
function withLineBreaksOfMajor(loader: LoaderContext, css: string): string {
  if (!behaviour.normalizesLineBreaks || !css.includes("\r\n")) return css;
  return compilerOptions(loader).output?.environment?.templateLiteral ? css.replaceAll("\r\n", "\n") : css;
}

/** The last edits to a sheet, which depend on where it goes and not on what it refers to. */
export function finishForOutput(
  loader: LoaderContext,
  options: ResolvedOptions,
  edited: string,
  imports: SheetImport[],
): { css: string; finishing: Edit[]; imports: SheetImport[] } {
  const layer = layerOfFile(options.layers, loader.resourcePath);
  const layered = layer ? putInLayer(edited, imports, layer) : { edits: [], imports };
  const extracted = options.exportType === "array" && mayBeExtracted(loader);
  const escapes = outputEscapes(edited, extracted);
  if (escapes.length > limitOf(MAX_ESCAPES)) throw tooManyEscapes(loader);
  const finishing = [...layered.edits, ...escapes].sort((a, b) => a.start - b.start);
  const css = withLineBreaksOfMajor(loader, applyEdits(edited, finishing));
  if (!extracted) return { css, finishing, imports: layered.imports };
  keepCharsetWhenMinified(loader, css);
  return { css, finishing, imports: keepLayerOrderWhenExtracted(loader, layered.imports) };
}
