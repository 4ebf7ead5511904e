import path from "node:path";
import { pathToFileURL } from "node:url";
import {
  callOption,
  Diagnostic,
  isAssetModule,
  isObject,
  reportFinding,
  type LoaderContext,
} from "@loadwright/loader-kit";
import type { OutputStyle } from "sass";
import { hasLegacyApi, hasModernApi, type LegacySass, type ModernSass, type Sass } from "../compile/implementation.ts";
import { optionsSchema, type LegacySassOptions, type LoaderOptions, type SassOptions } from "../options.ts";
import { runsUsersCode } from "../compile/user-callbacks.ts";
import { entryFile, entrySyntax } from "./entry-file.ts";

export interface ModernSettings {
  api: "modern";
  sass: ModernSass;
  options: SassOptions;
  /** Set for a legacy config, whose imports look in these folders before they ask the bundler. */
  includePaths: string[] | undefined;
  /** Options that only the legacy API has, and that were not used. */
  unused: string[];
  /** Loads the configured `sass` package, if sass-embedded runs in its place. */
  replaced?: () => Promise<Sass>;
}

export interface LegacySettings {
  api: "legacy";
  sass: Sass & LegacySass;
  options: LegacySassOptions;
  wantsMap: boolean;
}

/** The user's options, which may be written for either API. */
type Given = Omit<LegacySassOptions, "importer" | "functions"> & { importer?: unknown; functions?: object };

/** What the config asks for, whichever Sass package is to run it. */
export interface UsersSettings {
  given: Given;
  isLegacy: boolean;
  wantsMap: boolean;
}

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

function lacksLegacyApi(callbacks: readonly string[]): Diagnostic {
  return new Diagnostic(
    `${optionsSchema.packageName}: this Sass has no legacy API, which ${callbacks.map((name) => `"sassOptions.${name}"`).join(" and ")} would need. Install Sass 1, or set api: "modern" and use the modern "importers" and "functions": https://sass-lang.com/d/legacy-js-api`,
  );
}

/** The options of a legacy config that the modern API has nothing for. */
function renderOnlyOptions(given: Given, wantsMap: boolean): string[] {
  const ownMap = given.sourceMap && !wantsMap ? ["sourceMap"] : [];
  return [...legacyCallbacks(given), ...RENDER_ONLY.filter((name) => given[name]), ...ownMap];
}

/** The modern API is much faster, and does the work of a legacy config unless that needs the legacy API itself. */
function legacySettings(loader: LoaderContext, sass: Sass, given: Given, wantsMap: boolean): Settings {
  const options = legacyOptions(loader, given);
  const callbacks = legacyCallbacks(given);
  const needsRender = renderOnlyOptions(given, wantsMap).length > 0;
  // An older Sass does not tell a modern importer which file is asking.
  if (hasLegacyApi(sass) && (needsRender || !sass.initAsyncCompiler)) return { api: "legacy", sass, options, wantsMap };
  if (callbacks.length > 0 || !hasModernApi(sass)) {
    throw lacksLegacyApi(callbacks);
  }
  const syntax = options.indentedSyntax ? "indented" : "scss";
  return { ...modernSettings(loader, sass, { ...options, syntax }, wantsMap), includePaths: options.includePaths };
}

export type Settings = ModernSettings | LegacySettings;

function hasResolveUrlLoader({ loaders, loaderIndex }: LoaderContext): boolean {
  return loaders.slice(0, loaderIndex).some((one) => /[\\/]resolve-url-loader[\\/]/.test(one.path));
}

export async function readUsersSettings(loader: LoaderContext, options: LoaderOptions): Promise<UsersSettings> {
  const { sassOptions } = options;
  const written =
    typeof sassOptions === "function" ? await callOption("sassOptions", async () => sassOptions(loader)) : sassOptions;
  // `fiber` is an option of sass-loader 10 to 13. Sass crashes on `fiber: false`, and fibers never ran on Node 16 or later.
  const { fiber: _fiber, ...given }: Given & { fiber?: unknown } = written || {};
  const wantsMap = options.sourceMap ?? (loader.sourceMap || hasResolveUrlLoader(loader));
  return { given, isLegacy: options.api === "legacy", wantsMap };
}

const DEPRECATION_OPTIONS = ["fatalDeprecations", "futureDeprecations", "silenceDeprecations"] as const;

/** Says what in a config would not work the same on sass-embedded as on this version of the `sass` package. */
export function reasonToKeepSass({ given, isLegacy, wantsMap }: UsersSettings, version: string): string | undefined {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major === 1 && minor < 70) return "a Sass older than 1.70";
  const isSassObject = (one: unknown): boolean => isObject(one) && typeof one.id !== "string";
  const [name] = [
    // sass-embedded only imitates the legacy API: it ignores the format options, and adds code to each imported file.
    ...(isLegacy ? renderOnlyOptions(given, wantsMap) : legacyCallbacks(given)),
    // Functions return the values of one package. NodePackageImporter and Version are classes of one package too.
    ...(listOf(given.importers).every(runsUsersCode) ? [] : ["importers"]),
    ...(listOf(given.importer as object).every(runsUsersCode) ? [] : ["importer"]),
    ...(given.pkgImporter ? ["pkgImporter"] : []),
    ...DEPRECATION_OPTIONS.filter((one) => listOf<unknown>(given[one]).some(isSassObject)),
  ];
  return name && `"sassOptions.${name}"`;
}

export function settingsFor(loader: LoaderContext, sass: Sass, { given, isLegacy, wantsMap }: UsersSettings): Settings {
  if (isLegacy) return legacySettings(loader, sass, given, wantsMap);
  if (hasModernApi(sass) && !hasLegacyImporter(given)) return modernSettings(loader, sass, given, wantsMap);
  if (hasModernApi(sass) && !hasLegacyApi(sass)) {
    reportFinding(loader, "fatal", lacksLegacyApi(["importer"]));
    return modernSettings(loader, sass, { ...given, importer: undefined }, wantsMap);
  }

  // The modern API cannot build this at all.
  const renamed = {
    includePaths: folders(given.loadPaths, given.includePaths),
    outputStyle: given.style ?? given.outputStyle,
    indentedSyntax: given.syntax ? given.syntax === "indented" : given.indentedSyntax,
  };
  return legacySettings(loader, sass, { ...given, ...renamed }, wantsMap);
}
