// `en/hr.json` is the English catalogue of a department, and `hr/en.json` is too. The neighbours tell which is which.
import fs from "node:fs";
import path from "node:path";
import { callOption, Diagnostic, displayPath, foldersUpFrom, lookFor, watchLookup } from "@loadwright/loader-kit";
import type { LoaderContext } from "@loadwright/loader-kit";
import { EXTENSIONS, languageOf, localeInName, localeOfFolder, siblingCandidates } from "./file-names.ts";
import { unlikelyLocaleIn, type LocaleInPath } from "./file-names.ts";
import { canonicalLocale } from "./locales.ts";
import type { Settings } from "./options.ts";

export interface FoundLocale {
  locale: string;
  /** Where the path names it. The catalogues of other locales differ from this one there. */
  places: LocaleInPath[];
}

/** Locales that cannot be the name of a topic in this project. */
function anchorsOf({ fallback = [] }: Settings): string[] {
  return ["en", "en-US", ...[fallback].flat().map((one) => canonicalLocale(one)!)];
}

const isUnmistakable = ({ locale }: LocaleInPath, anchors: readonly string[]): boolean =>
  locale.includes("-") || anchors.includes(locale);

/** Whether the folder is surely a locale's: by its own name, or because the same file is in such a folder beside it. */
function isLocaleFolder(loader: LoaderContext, folder: LocaleInPath, anchors: readonly string[]): boolean {
  if (isUnmistakable(folder, anchors)) return true;
  const lookup = lookFor(anchors.flatMap((one) => siblingCandidates(loader.resourcePath, [folder], one)));
  watchLookup(loader, lookup);
  return lookup.files.length > 0;
}

function otherCatalogues(loader: LoaderContext): string[] {
  const { dir, base } = path.parse(loader.resourcePath);
  loader.addContextDependency(dir);
  const names = fs.existsSync(dir) ? fs.readdirSync(dir) : [];
  return names.filter((name) => name !== base && EXTENSIONS.includes(path.extname(name)));
}

/** The folders of the project that the file is in and that are named like a locale, the nearest first. */
function localeFolders({ resourcePath, rootContext }: LoaderContext): LocaleInPath[] {
  const [own, ...above] = foldersUpFrom(path.dirname(resourcePath));
  const inProject = above.filter((folder) => folder.startsWith(rootContext + path.sep));
  return [own!, ...inProject].flatMap((folder) => localeOfFolder(resourcePath, folder) ?? []);
}

const isOwnFolder = ({ after }: LocaleInPath): boolean => after.lastIndexOf(path.sep) === 0;

function choose(loader: LoaderContext, name: LocaleInPath, folder: LocaleInPath, anchors: string[]): LocaleInPath {
  const folderIsSure = isLocaleFolder(loader, folder, anchors);
  // A folder named `it` may be the project itself, which is too much to watch.
  const canList = path.dirname(loader.resourcePath) !== loader.rootContext;
  const others = canList ? otherCatalogues(loader).map((other) => localeInName(other)) : [];
  const nameIsSure = [name, ...others].some((one) => one && isUnmistakable(one, anchors));
  if (folderIsSure !== nameIsSure) return folderIsSure ? folder : name;
  if (nameIsSure) return name;
  if (others.includes(undefined) || !canList) return canList ? folder : name;

  const chosen = others.length > 0 ? name : folder;
  const reason = `the locale could be "${folder.locale}" or "${name.locale}", and "${chosen.locale}" is used. Set the "locale" option.`;
  loader.emitWarning(describe(loader, reason));
  return chosen;
}

function localeInPath(loader: LoaderContext, anchors: string[]): LocaleInPath | undefined {
  const name = localeInName(loader.resourcePath);
  const folder = localeFolders(loader).find((one) => isOwnFolder(one) || isLocaleFolder(loader, one, anchors));
  if (!name && folder && isOwnFolder(folder)) return folder;
  if (!name) return unlikelyLocaleIn(loader.resourcePath) ?? folder;
  if (!folder || languageOf(name.locale) === languageOf(folder.locale)) return name;
  return choose(loader, name, folder, anchors);
}

function describe(loader: LoaderContext, reason: string): Diagnostic {
  return new Diagnostic(`${displayPath(loader, loader.resourcePath)}: ${reason}`);
}

function localeFromOption(loader: LoaderContext, option: NonNullable<Settings["locale"]>): string {
  const given = String(typeof option === "string" ? option : callOption("locale", () => option(loader.resourcePath)));
  const locale = canonicalLocale(given);
  if (!locale) throw describe(loader, `the "locale" function gave "${given}", which is no language tag.`);
  return locale;
}

export function findLocale(loader: LoaderContext, settings: Settings): FoundLocale {
  const { resourcePath } = loader;
  const locale =
    settings.locale === undefined
      ? localeInPath(loader, anchorsOf(settings))?.locale
      : localeFromOption(loader, settings.locale);
  if (!locale) {
    const fix = 'Name it like de.json, app.de-AT.json or de/app.json, or set the "locale" option.';
    throw describe(loader, `the file's name has no locale. ${fix}`);
  }
  if (settings.fallback === undefined) return { locale, places: [] };
  const named = [localeInName(resourcePath), ...localeFolders(loader), unlikelyLocaleIn(resourcePath)];
  const all = named.filter((one) => one !== undefined);
  const fitting = all.filter((one) => one.locale === locale);
  return { locale, places: fitting.length > 0 ? fitting : all.slice(0, 1) };
}
