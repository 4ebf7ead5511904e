import { kind, option, type Kind, type Resolved, type Written } from "@loadwright/loader-kit";
import type { Chalk } from "chalk";
import type * as ts from "typescript";

/** What `errorFormatter` is told of one diagnostic. Line and character start at 1, and are 0 where there is no file. */
export interface ErrorInfo {
  code: number;
  severity: "error" | "warning";
  content: string;
  file: string;
  line: number;
  character: number;
  context: string;
}

export type GetCustomTransformers = (
  program: ts.Program,
  getProgram: () => ts.Program,
) => ts.CustomTransformers | undefined;

type Lookup<Result> = (
  name: string,
  containingFile: string,
  options: ts.CompilerOptions,
  host: ts.ModuleResolutionHost,
) => Result;

type CustomLookup<Result> = (...parameters: [...Parameters<Lookup<Result>>, parentResolver: Lookup<Result>]) => Result;

export type ResolveModuleName = CustomLookup<ts.ResolvedModuleWithFailedLookupLocations>;
export type ResolveTypeReference = CustomLookup<ts.ResolvedTypeReferenceDirectiveWithFailedLookupLocations>;

// ts-loader checks the names of its options but not their values, so `transpileOnly: process.env.FAST` builds today.
const flag = kind.custom<boolean>("boolean", () => true);

function orFalsy<Value>({ label, accepts }: Kind<Value>): Kind<Value> {
  return kind.custom(label, (value) => !value || accepts(value));
}

const text = orFalsy(kind.string);
const patterns = kind.array(kind.either(kind.regExp, kind.string));
const LOG_LEVELS = ["info", "warn", "error"] as const;
type LogLevel = (typeof LOG_LEVELS)[number];

export const optionsSchema = {
  packageName: "@loadwright/ts-loader",
  strict: true,
  fields: {
    engine: option(kind.oneOf("typescript", "swc"), "What compiles each file. See [Faster builds](#faster-builds).", {
      defaultText: '`"typescript"`, or `"swc"` in fast mode',
    }),
    checker: option(text, "The name of an installed TypeScript 7.1 or later, which then does the type check."),
    transpileOnly: option(flag, "Compile each file alone, with no type check and no declaration files.", {
      defaultText: "`true` beside fork-ts-checker-webpack-plugin",
    }),
    happyPackMode: option(flag, "As `transpileOnly`, and syntax errors are not reported either.", { default: false }),
    configFile: option(
      text,
      "A name to look for from the first file's folder upwards, a path from that folder, or an absolute path.",
      { default: "tsconfig.json" },
    ),
    context: option(text, "The absolute path that the paths in tsconfig start from.", {
      defaultText: "tsconfig's folder",
    }),
    compilerOptions: option(orFalsy(kind.record()), "Options that override tsconfig's, written as they are there."),
    compiler: option(text, "The package or path of the TypeScript to use.", { default: "typescript" }),
    getCustomTransformers: option(
      orFalsy(kind.either(kind.func<GetCustomTransformers>("(program, getProgram) => object"), kind.string)),
      "Gives `{ before, after, afterDeclarations }`. A string is the path of a module that exports the function.",
    ),
    appendTsSuffixTo: option(patterns, "Files to read as `.ts`, such as `/\\.vue$/`.", { default: [] }),
    appendTsxSuffixTo: option(patterns, "Files to read as `.tsx`.", { default: [] }),
    ignoreDiagnostics: option(
      kind.custom<number | number[]>("number | number[]", () => true),
      "Codes of the errors to leave out, such as `2307`.",
      { default: [] },
    ),
    reportFiles: option(
      kind.array(kind.string),
      "Report errors only in files that match these globs. A `!` in front excludes.",
      { default: [] },
    ),
    errorFormatter: option(
      orFalsy(kind.func<(error: ErrorInfo, colors: Chalk) => string>("(error, colors) => string")),
      "Writes an error's text from `{ code, severity, content, file, line, character, context }` and a chalk instance.",
    ),
    colors: option(flag, "Color the messages, where the terminal can.", { default: true }),
    onlyCompileBundledFiles: option(
      flag,
      "Of the files that tsconfig includes, check only the bundled ones, what they import, and `.d.ts` files.",
      { default: false },
    ),
    allowTsInNodeModules: option(
      flag,
      "Accepted and ignored: a file in `node_modules` is compiled if the rule matches it.",
    ),
    projectReferences: option(flag, "Build the projects in tsconfig's `references` first, as `tsc --build` does.", {
      default: false,
    }),
    instance: option(
      kind.custom<string>("string", () => true),
      "Rules with equal options share one TypeScript program, unless this name differs.",
    ),
    resolveModuleName: option(
      orFalsy(kind.func<ResolveModuleName>("(name, file, options, host, parent) => object")),
      "Finds an import for the type check, in place of TypeScript.",
    ),
    resolveTypeReferenceDirective: option(
      orFalsy(kind.func<ResolveTypeReference>("(name, file, options, host, parent) => object")),
      "The same for `/// <reference types>`.",
    ),
    useCaseSensitiveFileNames: option(flag, "Whether the case of a file's name matters.", {
      defaultText: "as the system has it",
    }),
    logLevel: option(
      kind.custom<LogLevel | Uppercase<LogLevel>>(kind.oneOf(...LOG_LEVELS).label, kind.string.accepts),
      '`"info"` prints which TypeScript and tsconfig are used.',
      { default: "warn" },
    ),
    logInfoToStdOut: option(flag, "Print that line to stdout instead of stderr.", { default: false }),
    silent: option(flag, "Print nothing. Errors still go to the bundler.", { default: false }),
    experimentalFileCaching: option(flag, "Accepted and ignored: file lookups are always cached."),
    experimentalWatchApi: option(flag, "Accepted and ignored: a rebuild always checks only what an edit affects."),
  },
};

export type Options = Written<typeof optionsSchema.fields>;
export type Settings = Resolved<typeof optionsSchema.fields>;
