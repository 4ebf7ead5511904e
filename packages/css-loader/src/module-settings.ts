import { callOption, Diagnostic, perObject, withDefaults, type Resolved, type Written } from "@loadwright/loader-kit";
import { spellings } from "./export-keys.ts";
import { behaviour } from "./majors.ts";
import { moduleFields, optionsSchema, type ResolvedOptions } from "./options.ts";
import type { Mode } from "./scan/modules/module-scanner.ts";
import { SCOPE_KINDS, type ScopeKind } from "./scan/modules/name-collector.ts";

type WrittenOptions = Written<typeof moduleFields>;
type ModuleOptions = Resolved<typeof moduleFields>;

export interface ModuleSettings extends Omit<ModuleOptions, "mode" | "namedExport" | "scope"> {
  mode: Mode;
  scope: readonly ScopeKind[];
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

function optionError(reason: string): Diagnostic {
  return new Diagnostic(`${optionsSchema.packageName}: ${reason}`);
}

function isModule(auto: ModuleOptions["auto"], { file, query, fragment }: Resource): boolean {
  if (auto === true) return MODULE_FILE.test(file);
  if (auto instanceof RegExp) return file.search(auto) >= 0;
  return typeof auto === "function"
    ? callOption("modules.auto", () => auto(file, query, fragment))
    : auto === undefined;
}

function modeOf({ mode, compileType }: WrittenOptions, { file, query, fragment }: Resource): Mode {
  if (compileType === "icss") return "icss";
  const chosen =
    (typeof mode === "function" ? callOption("modules.mode", () => mode(file, query, fragment)) : mode) || "local";
  if (typeof chosen === "string" && moduleFields.mode.kind.accepts(chosen)) return chosen;
  throw optionError(
    `the "modules.mode" function must return "local", "global", "pure" or "icss", not ${JSON.stringify(chosen)}.`,
  );
}

function settingsFor(options: ResolvedOptions, written: WrittenOptions, mode: Mode): ModuleSettings {
  const { esModule, exportType } = options;
  const filled = withDefaults(moduleFields, written);
  const namedExport = filled.namedExport ?? (esModule && (behaviour.namedExport || exportType !== "array"));
  if (namedExport && !esModule) throw optionError('"modules.namedExport" needs "esModule": true.');
  if (exportType !== "array" && !namedExport) {
    throw optionError(
      `with "exportType": "${exportType}", a CSS Module needs "esModule" and "modules.namedExport" to be true.`,
    );
  }
  const spell = spellings(filled.exportLocalsConvention ?? behaviour.convention[namedExport ? "named" : "locals"]);
  const scope = filled.scope === true ? SCOPE_KINDS : filled.scope || [];
  const exportKeys = (name: string): string[] => {
    // In camel case, `--main-gap` would take the key of the class `main-gap`.
    if (name.startsWith("--") && scope.includes("dashed")) return [name];
    const keys = spell(name);
    return namedExport && keys.includes("default") ? keys.map((key) => (key === "default" ? "_default" : key)) : keys;
  };
  return { ...filled, mode, scope, namedExport, exportKeys };
}

const settingsByRule = perObject((_options: ResolvedOptions): Partial<Record<Mode, ModuleSettings>> => ({}));

/** How a file is read as a CSS Module, or undefined if it is plain CSS. */
export function moduleSettings(options: ResolvedOptions, resource: Resource): ModuleSettings | undefined {
  const { modules = { auto: true } } = options;
  if (modules === false) return undefined;
  const written: WrittenOptions = modules === true ? {} : typeof modules === "string" ? { mode: modules } : modules;
  const takesIcss = typeof written.auto === "boolean" && (behaviour.autoTakesIcss || options.modules === undefined);
  let mode: Mode;
  if (isModule(written.auto, resource)) mode = modeOf(written, resource);
  else if (takesIcss && ICSS_FILE.test(resource.file)) mode = "icss";
  else return undefined;

  return (settingsByRule(options)[mode] ??= settingsFor(options, written, mode));
}
