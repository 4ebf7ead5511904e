import {
  bundlerMayAnswer,
  effectsOn,
  moduleFolder,
  requestsForUrl,
  resolveFirst,
  urlArgument,
  type Edit,
  type LoaderContext,
  type OnMissing,
  type ResolveOptions,
} from "@loadwright/loader-kit";
import { findExportedKeys } from "./exported-keys.ts";
import type { ImportedFile } from "../scan/modules/imported-names.ts";
import type { ResolvedOptions } from "../options.ts";
import { mayBeExtracted } from "../rewrite/output-escapes.ts";
import type { Sheet } from "../scan/read-sheet.ts";
import type { Conditions, ImportRule } from "../scan/imports.ts";
import type { Reporter } from "./reporter.ts";
import type { SheetTarget } from "./sheet-target.ts";
import { urlForFilter, urlKind } from "./url-kind.ts";

/** What stands before a sheet's own text: another module, or CSS that must have a place of its own. */
export type SheetImport = Conditions & ({ request: string } | { css: string });

export interface NameImport {
  /** Undefined for a file that is aliased to `false`. */
  request: string | undefined;
  file: ImportedFile;
  /** The other module's export for each of `file.names`. */
  keys: string[];
}

const STYLESHEETS: ResolveOptions = {
  conditionNames: ["style"],
  mainFields: ["css", "style", "main", "..."],
  mainFiles: ["index", "..."],
  preferRelative: true,
};
const AT_IMPORTS: ResolveOptions = { ...STYLESHEETS, dependencyType: "css", extensions: [".css", "..."] };
const NAME_IMPORTS: ResolveOptions = { ...STYLESHEETS, dependencyType: "icss", extensions: ["..."] };

/** False for a request that is aliased to `false`. */
async function findSheet(
  loader: LoaderContext,
  { importLoaders }: ResolvedOptions,
  url: string,
  resolveOptions: ResolveOptions,
  onMissing: OnMissing = "error",
): Promise<SheetTarget | false | undefined> {
  const inline = url.split("!");
  const requests = requestsForUrl(inline.pop()!, loader.rootContext);
  const found = await resolveFirst(loader.getResolve(resolveOptions), moduleFolder(loader), requests);
  // Should the bundler not answer either, it fails the build.
  const leftToBundler = !found && onMissing === "error" && bundlerMayAnswer(loader, requests[0]!);
  const resource = leftToBundler ? requests[0] : found?.resource;
  if (!resource) return resource === false ? false : undefined;

  const count = importLoaders === "auto" ? Infinity : typeof importLoaders === "boolean" ? 0 : Number(importLoaders);
  const [own, ...chain] = loader.loaders
    .slice(loader.loaderIndex, loader.loaderIndex + 1 + count)
    .map(({ request }) => request);
  const loaders = [...chain, ...inline.filter((name) => name !== "" && name !== "-")];
  // Only `!!` keeps a rule from handing our JavaScript to the bundler's built-in CSS support.
  const prefix = effectsOn(loader, resource, "esm").type?.startsWith("css") ? "!!" : "-!";
  return { resource, loaders, request: [prefix + own, ...loaders, resource].join("!") };
}

export async function resolveImports(
  loader: LoaderContext,
  options: ResolvedOptions,
  sheet: Sheet,
  reporter: Reporter,
): Promise<{ edits: Edit[]; imports: SheetImport[] }> {
  if (options.import === false || sheet.imports.length === 0) return { edits: [], imports: [] };
  const { filter, onMissing = "error" } = options.import === true ? {} : options.import;
  const isWanted = ({ url, media, supports, layer }: ImportRule): boolean =>
    filter?.(urlForFilter(url), media, loader.resourcePath, supports, layer) ?? filter === undefined;
  const rules = sheet.imports.filter(isWanted);
  const targets = await Promise.all(
    rules.map(async ({ url, ignored }) =>
      !ignored && urlKind(url) === "file" ? findSheet(loader, options, url, AT_IMPORTS, onMissing) : "external",
    ),
  );

  const edits: Edit[] = [];
  const imports: SheetImport[] = [];
  rules.forEach(({ url, offset, removal, media, supports, layer }, index) => {
    const conditions = { media, supports, layer };
    const target = targets[index];
    if (target === undefined) {
      reporter.missing("import", onMissing, sheet.inputOffset(offset), url);
      if (!mayBeExtracted(loader)) return;
    }
    if (target === "external" && options.exportType === "css-style-sheet") {
      reporter.error(
        sheet.inputOffset(offset),
        "A CSSStyleSheet cannot load an @import. Link this file from the page.",
      );
    }
    // A browser heeds an @import only at the top of a file. The extraction plugins move one there if it stands alone.
    if (target === undefined || target === "external")
      imports.push({ css: `@import url(${urlArgument(url)});`, ...conditions });
    else if (target) imports.push({ request: target.request, ...conditions });
    edits.push(removal);
  });
  if (imports.length > 0 && sheet.leadingLayers.length > 0) imports.unshift({ css: sheet.leadingLayers.join("") });
  return { edits, imports };
}

export function resolveNameImports(
  loader: LoaderContext,
  options: ResolvedOptions,
  files: readonly ImportedFile[],
  reporter: Reporter,
): Promise<NameImport[]> {
  return Promise.all(
    files.map(async (file) => {
      const wanted = [...file.names.values()];
      const target = await findSheet(loader, options, file.url, NAME_IMPORTS);
      if (target === undefined) reporter.error(file.offset, `Cannot find "${file.url}". Correct the path.`);
      if (!target) return { request: undefined, file, keys: [] };
      const found = await findExportedKeys(
        loader,
        options,
        target,
        wanted.map(({ name }) => name),
      );
      const keys = found.map((result, index) => {
        if ("key" in result) return result.key;
        const { name, offset } = wanted[index]!;
        reporter.error(offset, `"${file.url}" has no class or value named "${name}".${result.fault}`);
        return name;
      });
      return { request: target.request, file, keys };
    }),
  );
}
