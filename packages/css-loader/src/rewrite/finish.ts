import { applyEdits, mayBeExtracted, type Edit, type LoaderContext } from "@loadwright/loader-kit";
import { layerOfFile } from "../layer-settings.ts";
import type { ResolvedOptions } from "../options.ts";
import type { SheetImport } from "../resolve/at-imports.ts";
import { keepLayerOrderWhenExtracted } from "./hoisted-layers.ts";
import { putInLayer } from "./layers.ts";
import { keepCharsetWhenMinified } from "./minified-charset.ts";
import { outputEscapes } from "./output-escapes.ts";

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
  const finishing = [...layered.edits, ...outputEscapes(edited, extracted)].sort((a, b) => a.start - b.start);
  const css = applyEdits(edited, finishing);
  if (!extracted) return { css, finishing, imports: layered.imports };
  keepCharsetWhenMinified(loader, css);
  return { css, finishing, imports: keepLayerOrderWhenExtracted(loader, layered.imports) };
}
