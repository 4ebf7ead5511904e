// Parsing and binding the DOM's types is a third of a small program's cost. Where another checker reports the errors,
// the program mostly looks names up, and needs only the names of the browser's globals.
import path from "node:path";
import type * as ts from "typescript";
import { libraryFolder, type TypeScript } from "./typescript.ts";

const BROWSER_LIBRARY = /\/lib\.(?:dom|webworker)\.d\.ts$/;

/** Whether anything that TypeScript emits with these options can depend on the browser's types. */
export function emitNeedsBrowserTypes(options: ts.CompilerOptions): boolean {
  const { noCheck, noEmitOnError, declaration, composite, emitDecoratorMetadata } = options;
  return !noCheck || Boolean(noEmitOnError || declaration || composite || emitDecoratorMetadata);
}

export function isBrowserLibrary(typescript: TypeScript, options: ts.CompilerOptions, file: string): boolean {
  return BROWSER_LIBRARY.test(file) && path.posix.dirname(file) === libraryFolder(typescript, options);
}

/** A library's values without their types. Its `/// <reference>` lines stay. A missed name only costs a module its caching. */
export function namesOnly(typescript: TypeScript, library: string): string {
  const scanner = typescript.createScanner(typescript.ScriptTarget.Latest, true, undefined, library);
  scanner.scan();
  const header = library.slice(0, scanner.getTokenStart());
  // TypeScript generates these files, with each `declare var window` or `declare function fetch` at a line's start.
  const [, ...declarations] = library.split("\ndeclare ");
  const names = declarations.map((declaration) => {
    scanner.setText(declaration);
    scanner.scan();
    scanner.scan();
    return scanner.getTokenText();
  });
  return `${header}\ndeclare var ${names.join(", ")};`;
}
