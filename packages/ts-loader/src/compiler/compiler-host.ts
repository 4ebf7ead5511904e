import { callOption } from "@loadwright/loader-kit";
import type * as ts from "typescript";
import type { ResolveModuleName, ResolveTypeReference } from "../options.ts";
import { isBrowserLibrary, namesOnly } from "./browser-globals.ts";
import type { DiskView } from "./disk-view.ts";
import type { TypeScript } from "./typescript.ts";

export interface CustomResolvers {
  resolveModuleName?: ResolveModuleName | undefined;
  resolveTypeReferenceDirective?: ResolveTypeReference | undefined;
}

export interface HostSettings extends CustomResolvers {
  currentFolder: string;
  useCaseSensitiveFileNames: boolean | undefined;
  /** Transformers may read any JSDoc. Without them, only what can cause a type error is parsed. */
  parsesAllJsDoc: boolean;
  needsBrowserTypes: boolean;
}

/** A builder program tells an edited file by its `version`. */
type VersionedFile = ts.SourceFile & { version: string };

type Resolvers = Pick<ts.CompilerHost, "resolveModuleNames" | "resolveTypeReferenceDirectives">;

export function resolversOf(typescript: TypeScript, host: ts.ModuleResolutionHost, custom: CustomResolvers): Resolvers {
  const { resolveModuleName, resolveTypeReferenceDirective } = custom;
  const resolvers: Resolvers = {};
  if (resolveModuleName) {
    resolvers.resolveModuleNames = (names, file, _reused, reference, options, source) =>
      names.map((name) => {
        const mode = source?.impliedNodeFormat;
        const parent: Parameters<ResolveModuleName>[4] = (...lookup) =>
          typescript.resolveModuleName(...lookup, undefined, reference, mode);
        return callOption("resolveModuleName", () => resolveModuleName(name, file, options, host, parent))
          ?.resolvedModule;
      });
  }
  if (resolveTypeReferenceDirective) {
    resolvers.resolveTypeReferenceDirectives = (directives, file, _reference, options) =>
      directives.map((directive) => {
        const name = typeof directive === "string" ? directive : directive.fileName;
        return callOption("resolveTypeReferenceDirective", () =>
          resolveTypeReferenceDirective(name, file, options, host, typescript.resolveTypeReferenceDirective),
        )?.resolvedTypeReferenceDirective;
      });
  }
  return resolvers;
}

/** A host that parses a file again only when its text has changed. `textOf` can give other text than the disk has. */
export function createHost(
  typescript: TypeScript,
  options: ts.CompilerOptions,
  disk: DiskView,
  textOf: (file: string) => string | undefined,
  settings: HostSettings,
): ts.CompilerHost {
  const parsed = new Map<string, VersionedFile>();
  let versions = 0;
  const isCaseSensitive = settings.useCaseSensitiveFileNames ?? typescript.sys.useCaseSensitiveFileNames;
  const host: ts.CompilerHost = {
    ...typescript.createCompilerHost(options),
    readFile: disk.readFile,
    fileExists: disk.fileExists,
    directoryExists: disk.directoryExists,
    getDirectories: disk.getDirectories,
    realpath: disk.realpath,
    getCurrentDirectory: () => settings.currentFolder,
    useCaseSensitiveFileNames: () => isCaseSensitive,
    getCanonicalFileName: (file) => (isCaseSensitive ? file : file.toLowerCase()),
    writeFile() {},
    getSourceFile(file, how) {
      const known = parsed.get(file);
      const isShortened = !settings.needsBrowserTypes && isBrowserLibrary(typescript, options, file);
      if (known && isShortened) return known;
      const text = textOf(file);
      if (text === undefined) return undefined;
      const format = typeof how === "object" ? how.impliedNodeFormat : undefined;
      if (known?.text === text && known.impliedNodeFormat === format) return known;
      const read = isShortened ? namesOnly(typescript, text) : text;
      const source = Object.assign(typescript.createSourceFile(file, read, how), { version: String(versions++) });
      parsed.set(file, source);
      return source;
    },
  };
  // The setting is new in TypeScript 5.3.
  if (!settings.parsesAllJsDoc) host.jsDocParsingMode = typescript.JSDocParsingMode?.ParseForTypeErrors;
  return Object.assign(host, resolversOf(typescript, host, settings));
}
