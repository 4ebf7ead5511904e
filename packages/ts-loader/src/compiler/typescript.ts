import { createRequire } from "node:module";
import path from "node:path";
import { Diagnostic } from "@loadwright/loader-kit";
import type * as ts from "typescript";

export type TypeScript = typeof ts;

/** TypeScript writes every path with forward slashes. */
export function toTypeScriptPath(file: string): string {
  return path.sep === "/" ? file : file.replaceAll(path.sep, "/");
}

/** The folder of TypeScript's own `lib.*.d.ts` files. */
export function libraryFolder(typescript: TypeScript, options: ts.CompilerOptions): string {
  return path.posix.dirname(toTypeScriptPath(typescript.getDefaultLibFilePath(options)));
}

export function isDeclarationFile(file: string): boolean {
  return /\.d\.([cm]?ts|[^./]+\.ts)$/i.test(file);
}

export function isJavaScriptFile(file: string): boolean {
  return /\.([cm]?js|jsx)$/i.test(file);
}

export function isTypeScriptFile(file: string): boolean {
  return /\.([cm]?ts|tsx)$/i.test(file);
}

export function isAtLeast({ version }: { version: string }, major: number, minor = 0): boolean {
  const [ownMajor = 0, ownMinor = 0] = version.split(".").map(Number);
  return ownMajor > major || (ownMajor === major && ownMinor >= minor);
}

export function loadTypeScript(file: string): TypeScript {
  const loaded = createRequire(import.meta.url)(file) as Partial<TypeScript>;
  if (typeof loaded.createProgram === "function") return loaded as TypeScript;
  if (!loaded.version || !isAtLeast({ version: loaded.version }, 7)) {
    throw new Diagnostic(`@loadwright/ts-loader: the option "compiler" names ${file}, which is not TypeScript.`);
  }
  throw new Diagnostic(
    [
      `@loadwright/ts-loader compiles with TypeScript 4.9 to 6, but found TypeScript ${loaded.version}, which has another API.`,
      "Install TypeScript 6 beside it: npm install --save-dev typescript-6@npm:typescript@6",
      'Then set the option compiler: "typescript-6". To keep the type check on TypeScript 7, add checker: "typescript".',
    ].join("\n"),
  );
}

export interface Position {
  line: number;
  column: number;
}

/** A diagnostic as plain data, which can leave a worker. Lines and columns start at 1. */
export interface Problem {
  code: number;
  isError: boolean;
  text: string;
  place?: { file: string; start: Position; end: Position };
}

export function problemOf(typescript: TypeScript, diagnostic: ts.Diagnostic): Problem {
  const { code, category, messageText, file, start = 0, length = 0 } = diagnostic;
  const text = typescript.flattenDiagnosticMessageText(messageText, typescript.sys.newLine);
  const problem = { code, isError: category === typescript.DiagnosticCategory.Error, text };
  if (!file) return problem;
  const positionAt = (offset: number): Position => {
    const { line, character } = file.getLineAndCharacterOfPosition(offset);
    return { line: line + 1, column: character + 1 };
  };
  return { ...problem, place: { file: file.fileName, start: positionAt(start), end: positionAt(start + length) } };
}

/** The JavaScript of one file, with its map as JSON. */
export interface Output {
  code: string;
  map: string | undefined;
}
