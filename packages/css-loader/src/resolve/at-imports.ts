import { urlFallback, type Edit, type LoaderContext } from "@loadwright/loader-kit";
import { behaviour } from "../majors.ts";
import type { ResolvedOptions } from "../options.ts";
import type { Conditions, ImportRule } from "../scan/imports.ts";
import type { Sheet } from "../scan/read-sheet.ts";
import { explainHiddenFile } from "./hidden-file.ts";
import { referenceOptions } from "./reference-options.ts";
import type { Reporter } from "./reporter.ts";
import { AT_IMPORTS, findSheet, leftToBundler, sheetTarget, withoutPrefix } from "./sheet-target.ts";
import { urlArgument, urlForFilter, urlKind } from "./url-kind.ts";

/** What stands before a sheet's own text: another module, or CSS that must have a place of its own. */
export type SheetImport = Conditions & ({ request: string } | { css: string });

/** An `@import` becomes a request, moves to an entry of its own for the browser to load, or stays in the text. */
type Outcome = { request: string } | "moves" | "stays";

function withMediaOnly(rule: ImportRule): ImportRule {
  return { ...rule, media: rule.conditionText || undefined, supports: undefined, layer: undefined };
}

/** Finds the files of a sheet's `@import` rules, and gives the edits that take those rules out. */
export async function resolveImports(
  loader: LoaderContext,
  options: ResolvedOptions,
  sheet: Sheet,
  reporter: Reporter,
  mayBeExtracted: boolean,
): Promise<{ edits: Edit[]; imports: SheetImport[] }> {
  if (options.import === false || sheet.imports.length === 0) return { edits: [], imports: [] };
  const { keep, onMissing } = referenceOptions("import", options.import);
  const find = (url: string): ReturnType<typeof findSheet> => findSheet(loader, url, AT_IMPORTS);
  const findFromWriter = urlFallback(loader, reporter.input, find);

  async function outcomeOf({ url, ignored, offset }: ImportRule): Promise<Outcome> {
    const at = sheet.inputOffset(offset);
    if (ignored || urlKind(url) !== "file") {
      if (options.exportType === "css-style-sheet")
        reporter.error(at, "A CSSStyleSheet cannot load an @import. Link this file from the page.");
      return ignored && !behaviour.movesIgnoredImports ? "stays" : "moves";
    }
    const bare = withoutPrefix(url);
    const resource =
      (await find(bare)) ??
      (await findFromWriter(bare, at)) ??
      (onMissing === "error" ? leftToBundler(loader, bare) : undefined);
    if (resource !== undefined) return resource === false ? "stays" : sheetTarget(loader, options, url, resource);
    reporter.missing("import", onMissing, at, url, await explainHiddenFile(loader, bare, AT_IMPORTS));
    // A browser heeds an @import only at the top of a file. The extraction plugins move one there if it stands alone.
    return mayBeExtracted ? "moves" : "stays";
  }

  const rules = await keep(
    behaviour.conditionsAreMedia ? sheet.imports.map(withMediaOnly) : sheet.imports,
    ({ url, media, supports, layer }) => [urlForFilter(url), media, loader.resourcePath, supports, layer],
  );
  const outcomes = await Promise.all(rules.map(outcomeOf));
  const edits: Edit[] = [];
  const imports: SheetImport[] = [];
  rules.forEach(({ url, removal, media, supports, layer }, index) => {
    const outcome = outcomes[index]!;
    if (outcome === "stays") return;
    const content = outcome === "moves" ? { css: `@import url(${urlArgument(url)});` } : { request: outcome.request };
    imports.push({ ...content, media, supports, layer });
    edits.push(removal);
  });
  if (imports.length > 0 && sheet.leadingLayers.length > 0) imports.unshift({ css: sheet.leadingLayers.join("") });
  return { edits, imports };
}
