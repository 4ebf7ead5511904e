import type { SourceMap } from "@loadwright/loader-kit";
import type { AssetUse } from "../resolve/assets.ts";
import type { SheetImport } from "../resolve/at-imports.ts";
import type { NameImport } from "../resolve/name-imports.ts";
import type { Placeholders } from "../scan/placeholders.ts";

export interface CompiledSheet {
  css: string;
  map: SourceMap | undefined;
  placeholders: Placeholders;
  assets: AssetUse[];
  imports: SheetImport[];
  nameImports: NameImport[];
  /** The exported keys, with texts that may hold placeholders. */
  names: Map<string, string> | undefined;
}
