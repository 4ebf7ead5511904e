import path from "node:path";
import type { Lookup } from "@loadwright/loader-kit";
import type * as ts from "typescript";
import { DiskView } from "./disk-view.ts";
import { problemOf, toTypeScriptPath, type Problem, type TypeScript } from "./typescript.ts";

/** The rule's options that shape a config. */
export interface ConfigSettings {
  /** What the paths in the config start from. */
  baseFolder: string;
  configFile: string | undefined;
  compilerOptions: Record<string, unknown> | undefined;
  transpileOnly: boolean;
  projectReferences: boolean;
  useCaseSensitiveFileNames: boolean | undefined;
}

export interface Config {
  options: ts.CompilerOptions;
  fileNames: string[];
  references: readonly ts.ProjectReference[] | undefined;
  /** The folders that `include` searches. */
  folders: string[];
  problems: Problem[];
  /** What TypeScript refuses in the rule's `compilerOptions`. It goes on without those. */
  refusedOverrides: string[];
  /** The config, and all that it extends. */
  lookup: Lookup;
  isCurrent(): boolean;
}

const NO_INPUTS = 18_003;

/** Adds what the loader sets in every project. */
export function addDefaults(typescript: TypeScript, options: ts.CompilerOptions): void {
  if (!("skipLibCheck" in options)) options.skipLibCheck = true;
  options.suppressOutputPathCheck = true;
  if (options.module === undefined && options.target !== undefined && options.target < typescript.ScriptTarget.ES2015) {
    options.module = typescript.ModuleKind.CommonJS;
  }
}

export function readConfig(typescript: TypeScript, settings: ConfigSettings): Config {
  const { sys } = typescript;
  const { baseFolder, transpileOnly } = settings;
  const configFile = settings.configFile && toTypeScriptPath(settings.configFile);
  const disk = new DiskView(sys);
  const listings: (() => boolean)[] = [];
  const host: ts.ParseConfigHost = {
    useCaseSensitiveFileNames: settings.useCaseSensitiveFileNames ?? sys.useCaseSensitiveFileNames,
    fileExists: disk.fileExists,
    readFile: disk.readFile,
    readDirectory(...search) {
      // Files are compiled alone then, so the search of the whole project is saved.
      if (transpileOnly) return [];
      const found = sys.readDirectory(...search);
      listings.push(() => sys.readDirectory(...search).join("\0") === found.join("\0"));
      return found;
    },
  };
  const read = configFile ? typescript.readConfigFile(configFile, disk.readFile) : {};
  const overrides = typescript.convertCompilerOptionsFromJson(settings.compilerOptions, baseFolder);
  const parsed = typescript.parseJsonConfigFileContent(
    read.config ?? { files: [] },
    host,
    baseFolder,
    overrides.options,
  );
  const errors = read.error ? [read.error] : parsed.errors.filter(({ code }) => !(transpileOnly && code === NO_INPUTS));

  const options: ts.CompilerOptions = { ...parsed.options, configFilePath: configFile };
  addDefaults(typescript, options);
  return {
    options,
    fileNames: parsed.fileNames,
    references: settings.projectReferences ? parsed.projectReferences : undefined,
    folders: Object.keys(parsed.wildcardDirectories ?? {}).map((folder) => path.resolve(folder)),
    problems: errors.map((error) => problemOf(typescript, error)),
    refusedOverrides: overrides.errors.map((error) => problemOf(typescript, error).text),
    lookup: disk.lookup(),
    isCurrent: () => disk.refresh() === "none" && listings.every((isSame) => isSame()),
  };
}
