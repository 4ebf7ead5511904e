// The `checker` option: TypeScript 7 checks the project in a process of its own.
import { createRequire } from "node:module";
import { EOL } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { Diagnostic, findPeer, statIfPresent, type LoaderContext } from "@loadwright/loader-kit";
import type * as Native from "typescript-7/async";
import type { BundledFile } from "./compiler/project-program.ts";
import type { SessionSettings } from "./compiler/session.ts";
import { ONLY_FOR_TSC } from "./compiler/type-check.ts";
import {
  isAtLeast,
  isDeclarationFile,
  isJavaScriptFile,
  isTypeScriptFile,
  type Problem,
} from "./compiler/typescript.ts";

interface Outcome {
  problems: Problem[];
  /** The files of the program. */
  files: Set<string>;
  /** What it was given beyond the config and the disk. */
  extras: BundledFile[];
}

const ERROR_CATEGORY = 1;

/** The file of the API of the TypeScript 7 that is installed under this name. */
export function findNativeApi(loader: LoaderContext, name: string): string {
  const manifest = findPeer(loader, `${name}/package.json`);
  const isPath = path.isAbsolute(name) || name.startsWith(".");
  const alias = isPath || name === "typescript" ? "typescript-7" : name;
  const install = `npm install --save-dev ${alias}@npm:typescript@7`;
  const start = `@loadwright/ts-loader: the option "checker" names "${name}", which`;
  if (!manifest) throw new Diagnostic(`${start} was not found. Install it with: ${install}`);
  const require = createRequire(manifest);
  const found = require(manifest) as { name: string; version: string };
  if (isAtLeast(found, 7, 1)) return require.resolve(`${found.name}/async`);
  throw new Diagnostic(
    `${start} is version ${found.version}, not TypeScript 7.1 or later. Run "${install}", and set checker: "${alias}".`,
  );
}

function textOf({ text, messageChain = [] }: Native.Diagnostic, depth = 0): string {
  return "  ".repeat(depth) + [text, ...messageChain.map((next) => textOf(next, depth + 1))].join(EOL);
}

function problemOf(diagnostic: Native.Diagnostic): Problem {
  const { code, category, fileName, startPosition: start, endPosition: end = start } = diagnostic;
  const problem = { code, isError: category === ERROR_CATEGORY, text: textOf(diagnostic) };
  if (!fileName || !start || !end) return problem;
  const [from, to] = [start, end].map(({ line, character }) => ({ line: line + 1, column: character + 1 }));
  return { ...problem, place: { file: fileName, start: from!, end: to! } };
}

/** The config's JSON, with the rule's `compilerOptions` laid over its own. */
function withOverrides(json: unknown, { compilerOptions }: SessionSettings): object {
  const written = (json ?? { files: [] }) as { compilerOptions?: object };
  return { ...written, compilerOptions: { ...written.compilerOptions, ...compilerOptions } };
}

async function checkOnce(apiFile: string, settings: SessionSettings, extras: BundledFile[]): Promise<Outcome> {
  const { API } = (await import(pathToFileURL(apiFile).href)) as typeof Native;
  const { configFile, baseFolder } = settings;
  const api = new API({ cwd: baseFolder });
  try {
    const json = configFile ? (await api.readConfigFile(configFile)).config : undefined;
    const configFileName = path.join(baseFolder, path.basename(configFile ?? "tsconfig.json"));
    const config = await api.parseJsonConfigFileContent(withOverrides(json, settings), { configFileName });
    const { allowJs, checkJs } = config.options;
    const listed = settings.onlyCompileBundledFiles ? config.fileNames.filter(isDeclarationFile) : config.fileNames;
    const roots = extras.map(({ name }) => name).filter((name) => isTypeScriptFile(name) || (allowJs ?? checkJs));
    const texts = extras.flatMap(({ name, text }) => (text === undefined ? [] : [[name, text] as const]));
    const snapshot = await api.createSnapshot({
      createPrograms: [
        {
          rootFiles: [...new Set([...listed, ...roots])],
          compilerOptions: { skipLibCheck: true, ...config.options, suppressOutputPathCheck: true },
          options: { projectReferences: settings.projectReferences ? config.projectReferences : undefined },
        },
      ],
      ...(texts.length > 0 && { fileSystem: { kind: "layer", files: Object.fromEntries(texts) } }),
    });
    const program = snapshot.operation.createdPrograms[0];
    const diagnostics = [
      ...config.errors,
      ...(await program.getProgramDiagnostics()),
      ...(await program.getSyntacticDiagnostics()),
      ...(await program.getSemanticDiagnostics()),
      ...(await program.getGlobalDiagnostics()),
    ];
    const problems = diagnostics
      .filter(({ code, fileName = "" }) => !ONLY_FOR_TSC.includes(code) && (allowJs || !isJavaScriptFile(fileName)))
      .map(problemOf);
    // An error of the config or the options comes in more than one list.
    const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
    return { problems: [...distinct.values()], files: new Set(await program.getSourceFileNames()), extras };
  } finally {
    await api.close();
  }
}

/** Starts on the config's files while the bundle is built, and runs again only if the bundle turns out to have others. */
export class NativeChecker {
  readonly #apiFile: string;
  readonly #settings: SessionSettings;
  #latest: Promise<Outcome> | undefined;
  #extras: BundledFile[] = [];

  constructor(apiFile: string, settings: SessionSettings) {
    this.#apiFile = apiFile;
    this.#settings = settings;
  }

  /** Call when a file has changed. */
  start(): Promise<Outcome> {
    const outcome = (this.#latest = checkOnce(this.#apiFile, this.#settings, this.#extras));
    outcome.catch(() => {
      if (this.#latest === outcome) this.#latest = undefined;
    });
    return outcome;
  }

  async problems(modules: readonly BundledFile[]): Promise<Problem[]> {
    // A Vue component may have a template and no script of its own.
    const bundled = modules.filter(({ name, text }) => text !== undefined || statIfPresent(name));
    const { problems, files, extras } = await (this.#latest ?? this.start());
    const given = new Set(extras.map(({ name }) => name));
    this.#extras = bundled
      .filter(({ name, text }) => text !== undefined || given.has(name) || !files.has(name))
      .toSorted((a, b) => (a.name < b.name ? -1 : 1));
    if (JSON.stringify(this.#extras) === JSON.stringify(extras)) return problems;
    const second = await this.start();
    // A file may have been in the first program only through one that has since left the bundle.
    const lost = bundled.filter(
      ({ name }) => !second.files.has(name) && !this.#extras.some((one) => one.name === name),
    );
    if (lost.length === 0) return second.problems;
    this.#extras = [...this.#extras, ...lost];
    return (await this.start()).problems;
  }
}
