import path from "node:path";
import { pathToFileURL } from "node:url";
import { callOption, Diagnostic, isAssetModule, type LoaderContext } from "@loadwright/loader-kit";
import type { OutputStyle } from "sass";
import { hasLegacyApi, hasModernApi, type LegacySass, type ModernSass, type Sass } from "../compile/implementation.ts";
import { optionsSchema, type LegacySassOptions, type LoaderOptions, type SassOptions } from "../options.ts";
import { hasResolveUrlLoader } from "../output/later-loaders.ts";
import { entryFile, entrySyntax } from "./entry-file.ts";

export interface ModernSettings {
  api: "modern";
  sass: ModernSass;
  options: SassOptions;
  /** Set for a legacy config, whose imports look in these folders before they ask the bundler. */
  includePaths: string[] | undefined;
  /** Options that only the legacy API has, and that were not used. */
  unused: string[];
}

export interface LegacySettings {
  api: "legacy";
  sass: LegacySass;
  options: LegacySassOptions;
  wantsMap: boolean;
}

/** The user's options, which may be written for either API. */
type Given = Omit<LegacySassOptions, "importer" | "functions"> & { importer?: unknown; functions?: object };

/** What only Sass's own legacy API can do. */
const RENDER_ONLY = ["indentType", "indentWidth", "linefeed", "sourceMapEmbed", "sourceMapRoot"] as const;

/** A list may be one item, and `condition && item` leaves gaps in it. */
function listOf<Item>(value: Item | readonly Item[] | undefined): Item[] {
  return [value].flat().filter(Boolean) as Item[];
}

function folders(...lists: (string[] | undefined)[]): string[] {
  return lists.flatMap((list) => listOf(list)).map((folder) => path.resolve(folder));
}

const sassPath = (): string[] | undefined => process.env.SASS_PATH?.split(path.delimiter);

const hasLegacyImporter = ({ importer }: Given): boolean => listOf(importer).some((one) => typeof one === "function");

function styleOf(loader: LoaderContext, outputStyle: string | undefined): OutputStyle {
  const isCompressed = outputStyle ? outputStyle === "compressed" : (loader.mode ?? "production") === "production";
  return isCompressed ? "compressed" : "expanded";
}

/** Compressed CSS is marked by a byte-order mark, which would spoil its first rule once sheets are joined. */
function charsetOf(loader: LoaderContext, { charset }: Given, style: OutputStyle): boolean {
  return (charset ?? true) && (style !== "compressed" || isAssetModule(loader));
}

/** A legacy option counts only where its modern twin is not given, and `includePaths` where all else fails. */
function modernSettings(loader: LoaderContext, sass: ModernSass, given: Given, wantsMap: boolean): ModernSettings {
  const { includePaths, outputStyle, indentedSyntax, pkgImporter, importer, ...rest } = given;
  const style = given.style || styleOf(loader, outputStyle);
  const syntax = given.syntax || (entrySyntax(loader) ?? (indentedSyntax ? "indented" : "scss"));
  const sourceMap = wantsMap || Boolean(given.sourceMap);
  const options = {
    ...rest,
    url: pathToFileURL(entryFile(loader)),
    syntax,
    style,
    charset: charsetOf(loader, given, style),
    importer: listOf(importer)[0],
    importers: [...listOf(given.importers), ...listOf(pkgImporter)],
    functions: given.functions || undefined,
    loadPaths: folders(given.loadPaths, sassPath(), includePaths),
    sourceMap,
    sourceMapIncludeSources: sourceMap,
  } as SassOptions;
  const unused: string[] = RENDER_ONLY.filter((name) => given[name]);
  if (indentedSyntax && syntax !== "indented") unused.push("indentedSyntax");
  return { api: "modern", sass, options, includePaths: undefined, unused };
}

function legacyOptions(loader: LoaderContext, given: Given): LegacySassOptions {
  const { loadPaths: _paths, style: _style, syntax: _syntax, importers: _importers, ...rest } = given;
  const style = styleOf(loader, given.outputStyle);
  return {
    ...rest,
    includePaths: folders(["."], given.includePaths, sassPath()),
    outputStyle: given.outputStyle || style,
    indentedSyntax: Boolean(given.indentedSyntax ?? entrySyntax(loader) === "indented"),
    charset: charsetOf(loader, given, style),
    importer: listOf(given.importer),
    functions: given.functions || undefined,
  } as LegacySassOptions;
}

function legacyCallbacks(given: Given): string[] {
  const hasFunctions = Object.keys(given.functions || {}).length > 0;
  return [...(hasLegacyImporter(given) ? ["importer"] : []), ...(hasFunctions ? ["functions"] : [])];
}

/** The modern API is much faster, and does the work of a legacy config unless that needs the legacy API itself. */
function legacySettings(loader: LoaderContext, sass: Sass, given: Given, wantsMap: boolean): Settings {
  const options = legacyOptions(loader, given);
  const callbacks = legacyCallbacks(given);
  const needsRender = callbacks.length > 0 || RENDER_ONLY.some((name) => given[name]) || (given.sourceMap && !wantsMap);
  // An older Sass does not tell a modern importer which file is asking.
  if (hasLegacyApi(sass) && (needsRender || !sass.initAsyncCompiler)) return { api: "legacy", sass, options, wantsMap };
  if (callbacks.length > 0 || !hasModernApi(sass)) {
    throw new Diagnostic(
      `${optionsSchema.packageName}: this Sass has no legacy API, which ${callbacks.map((name) => `"sassOptions.${name}"`).join(" and ")} would need. Install Sass 1, or set api: "modern" and use the modern "importers" and "functions": https://sass-lang.com/d/legacy-js-api`,
    );
  }
  const syntax = options.indentedSyntax ? "indented" : "scss";
  return { ...modernSettings(loader, sass, { ...options, syntax }, wantsMap), includePaths: options.includePaths };
}

export type Settings = ModernSettings | LegacySettings;

export async function settingsFor(loader: LoaderContext, sass: Sass, options: LoaderOptions): Promise<Settings> {
  const { sassOptions } = options;
  const written =
    typeof sassOptions === "function" ? await callOption("sassOptions", async () => sassOptions(loader)) : sassOptions;
  const given: Given = written || {};
  const wantsMap = options.sourceMap ?? (loader.sourceMap || hasResolveUrlLoader(loader));
  if (options.api === "legacy") return legacySettings(loader, sass, given, wantsMap);
  if (hasModernApi(sass) && !hasLegacyImporter(given)) return modernSettings(loader, sass, given, wantsMap);

  // The modern API cannot build this at all.
  const renamed = {
    includePaths: folders(given.loadPaths, given.includePaths),
    outputStyle: given.style ?? given.outputStyle,
    indentedSyntax: given.syntax ? given.syntax === "indented" : given.indentedSyntax,
  };
  return legacySettings(loader, sass, { ...given, ...renamed }, wantsMap);
}
