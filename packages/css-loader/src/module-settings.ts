import { createRequire } from "node:module";
import { Diagnostic, withDefaults, type Resolved, type Written } from "@loadwright/loader-kit";
import { moduleFields, optionsSchema, type ResolvedOptions } from "./options.ts";
import type { Mode } from "./scan/modules/module-scanner.ts";

type WrittenOptions = Written<typeof moduleFields>;
type ModuleOptions = Resolved<typeof moduleFields>;

export interface ModuleSettings extends Omit<ModuleOptions, "mode" | "namedExport"> {
  mode: Mode;
  namedExport: boolean;
  /** The keys under which a name is exported. */
  exportKeys: (name: string) => string[];
}

export interface Resource {
  file: string;
  query: string;
  fragment: string;
}

const MODULE_FILE = /\.modules?\.\w+$/i;
const ICSS_FILE = /\.icss\.\w+$/i;

let library: typeof import("camelcase") | undefined;
const camelCase = (name: string): string =>
  (library ??= createRequire(import.meta.url)("camelcase") as typeof import("camelcase"))(name);

const joinDashes = (name: string): string => name.replace(/-+(\w)/g, (_, letter: string) => letter.toUpperCase());

function spellings(convention: NonNullable<ModuleOptions["exportLocalsConvention"]>): (name: string) => string[] {
  switch (convention) {
    case "as-is":
    case "asIs":
      return (name) => [name];
    case "camel-case":
    case "camelCase":
      return (name) => [name, camelCase(name)];
    case "camel-case-only":
    case "camelCaseOnly":
      return (name) => [camelCase(name)];
    case "dashes":
      return (name) => [name, joinDashes(name)];
    case "dashes-only":
    case "dashesOnly":
      return (name) => [joinDashes(name)];
    default:
      return (name) => [convention(name)].flat();
  }
}

function optionError(reason: string): Diagnostic {
  return new Diagnostic(`${optionsSchema.packageName}: ${reason}`);
}

function isModule(auto: ModuleOptions["auto"], { file, query, fragment }: Resource): boolean {
  if (auto === true) return MODULE_FILE.test(file) || ICSS_FILE.test(file);
  if (auto instanceof RegExp) return file.search(auto) >= 0;
  return typeof auto === "function" ? auto(file, query, fragment) : auto === undefined;
}

function settingsFor(options: ResolvedOptions, written: WrittenOptions, mode: Mode): ModuleSettings {
  const { esModule, exportType } = options;
  const filled = withDefaults(moduleFields, written);
  const namedExport = filled.namedExport ?? esModule;
  if (namedExport && !esModule) throw optionError('"modules.namedExport" needs "esModule": true.');
  if (exportType !== "array" && !namedExport) {
    throw optionError(
      `with "exportType": "${exportType}", a CSS Module needs "esModule" and "modules.namedExport" to be true.`,
    );
  }
  const spell = spellings(filled.exportLocalsConvention ?? (namedExport ? "as-is" : "camel-case-only"));
  const exportKeys = (name: string): string[] => {
    const keys = spell(name);
    return namedExport && keys.includes("default") ? keys.map((key) => (key === "default" ? "_default" : key)) : keys;
  };
  return { ...filled, mode, namedExport, exportKeys };
}

const settingsByRule = new WeakMap<ResolvedOptions, Partial<Record<Mode, ModuleSettings>>>();

/** How a file is read as a CSS Module, or undefined if it is plain CSS. */
export function moduleSettings(options: ResolvedOptions, resource: Resource): ModuleSettings | undefined {
  const { modules = { auto: true } } = options;
  if (modules === false) return undefined;
  const written: WrittenOptions = modules === true ? {} : typeof modules === "string" ? { mode: modules } : modules;
  if (!isModule(written.auto, resource)) return undefined;

  const { file, query, fragment } = resource;
  const chosen = written.mode ?? (written.auto === true && ICSS_FILE.test(file) ? "icss" : "local");
  const mode = typeof chosen === "function" ? chosen(file, query, fragment) : chosen;
  if (typeof mode !== "string" || !moduleFields.mode.kind.accepts(mode)) {
    throw optionError(
      `the "modules.mode" function must return "local", "global", "pure" or "icss", not ${JSON.stringify(mode)}.`,
    );
  }
  if (!settingsByRule.has(options)) settingsByRule.set(options, {});
  return (settingsByRule.get(options)![mode] ??= settingsFor(options, written, mode));
}
