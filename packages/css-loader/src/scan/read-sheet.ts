import { applyEdits, TextError, Tokens, type Edit } from "@loadwright/loader-kit";
import { countWhile } from "./count-while.ts";
import { refuseIfTooMany } from "./limits.ts";
import { ImportedNames, type ImportedFile } from "./modules/imported-names.ts";
import { ModuleScanner, type ExportedValue, type ScanSettings } from "./modules/module-scanner.ts";
import type { NameCollector } from "./modules/name-collector.ts";
import { expandSymbols } from "./modules/symbols.ts";
import { Placeholders } from "./placeholders.ts";
import { scanSheet, type ScannedSheet } from "./scan-sheet.ts";

export interface ScannedModule {
  names: NameCollector;
  values: Map<string, ExportedValue>;
  importedFiles: ImportedFile[];
  /** Faults that css-loader passes over. */
  findings: TextError[];
  /** The classes that have a top-level rule of their own with a declaration in it. */
  styled: Set<string>;
}

/** A scanned stylesheet. Its ranges lie in `text`; the offsets of warnings and imported files lie in the input. */
export interface Sheet extends ScannedSheet {
  /** The input with `expansion` applied. */
  text: string;
  /** The replacements of `@value` and `:import` names. */
  expansion: Edit[];
  inputOffset: (offset: number) => number;
  warnings: TextError[];
  placeholders: Placeholders;
  module?: ScannedModule;
}

function offsetBefore(edits: readonly Edit[]): (offset: number) => number {
  let shift = 0;
  const spans = edits.map(({ start, end, text }) => {
    const newStart = start + shift;
    shift += text.length - (end - start);
    return { start, end, newStart, newEnd: newStart + text.length };
  });
  return (offset) => {
    const span = spans[countWhile(spans, ({ newStart }) => newStart <= offset) - 1];
    if (!span) return offset;
    return offset < span.newEnd ? span.start : span.end + offset - span.newEnd;
  };
}

/** Scans CSS, as a CSS Module if a mode is given. A syntax error is a `TextError` with its offset in `source`. */
export function readSheet(source: string, settings?: ScanSettings): Sheet {
  const placeholders = new Placeholders(source);
  let tokens = new Tokens(source);
  if (!settings)
    return {
      ...scanSheet(tokens),
      text: source,
      expansion: [],
      warnings: [],
      inputOffset: (same) => same,
      placeholders,
    };

  const imported = new ImportedNames(placeholders);
  const { mode, exportGlobals, scope } = settings;
  const symbolSettings = { withValues: mode !== "icss", inPropertyNames: scope.includes("dashed") };
  const { edits: expansion, warnings } = expandSymbols(tokens, imported, symbolSettings);
  refuseIfTooMany("values", expansion);
  const inputOffset = offsetBefore(expansion);
  const inInput = (error: TextError): TextError => new TextError(error.message, inputOffset(error.offset));
  try {
    if (expansion.length > 0) tokens = new Tokens(applyEdits(source, expansion));
    const scanner = new ModuleScanner(tokens, { mode, exportGlobals, scope, placeholders, imported, inputOffset });
    const scanned = scanSheet(tokens, scanner);
    scanner.names.finish();
    refuseIfTooMany("local names", scanner.names.uses);
    refuseIfTooMany("exported values", [...scanner.values.values()]);
    return Object.assign(scanned, {
      warnings,
      importWarnings: scanned.importWarnings.map(inInput),
      text: tokens.source,
      expansion,
      inputOffset,
      placeholders,
      module: {
        names: scanner.names,
        values: scanner.values,
        importedFiles: imported.inLoadOrder(),
        findings: scanner.findings.map(inInput),
        styled: scanner.styled,
      },
    });
  } catch (error) {
    throw error instanceof TextError ? inInput(error) : error;
  }
}
