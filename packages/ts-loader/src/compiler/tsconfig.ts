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
  /** The config, and all that it extends. */
  lookup: Lookup;
  isCurrent(): boolean;
}

const NO_INPUTS = 18_003;

/** The config's JSON, with the rule's `compilerOptions` laid over its own. */
export function withOverrides(json: unknown, { compilerOptions }: ConfigSettings): object {
  const written = (json ?? { files: [] }) as { compilerOptions?: object };
  return { ...written, compilerOptions: { ...written.compilerOptions, ...compilerOptions } };
}

export function readConfig(typescript: TypeScript, settings: ConfigSettings): Config {
  const { sys } = typescript;
  const { transpileOnly } = settings;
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
  const parsed = typescript.parseJsonConfigFileContent(withOverrides(read.config, settings), host, settings.baseFolder);
  const errors = read.error ? [read.error] : parsed.errors.filter(({ code }) => !(transpileOnly && code === NO_INPUTS));

  const options: ts.CompilerOptions = { skipLibCheck: true, ...parsed.options, suppressOutputPathCheck: true };
  options.configFilePath = configFile;
  if (options.module === undefined && options.target !== undefined && options.target < typescript.ScriptTarget.ES2015) {
    options.module = typescript.ModuleKind.CommonJS;
  }
  return {
    options,
    fileNames: parsed.fileNames,
    references: settings.projectReferences ? parsed.projectReferences : undefined,
    folders: Object.keys(parsed.wildcardDirectories ?? {}).map((folder) => path.resolve(folder)),
    problems: errors.map((error) => problemOf(typescript, error)),
    lookup: disk.lookup(),
    isCurrent: () => disk.refresh() === "none" && listings.every((isSame) => isSame()),
  };
}
