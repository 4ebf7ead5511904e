// The parts of Handlebars that the loader uses. Its own types leave the compiler and the lexer out.
import { findPeer, loadPeer, type LoaderContext } from "@loadwright/loader-kit";
import { optionsSchema } from "./options.ts";

export interface SyntaxNode {
  type: string;
  /** The line counts from 1 and the column from 0. */
  loc: { start: { line: number; column: number } };
  value?: unknown;
  original?: unknown;
  name?: SyntaxNode;
  path?: SyntaxNode;
  params?: SyntaxNode[];
  hash?: { pairs: { value: SyntaxNode }[] };
  body?: SyntaxNode[];
  program?: SyntaxNode;
  inverse?: SyntaxNode;
}

export interface CodeGenerator {
  compiler: unknown;
  nameLookup(parent: unknown, name: string | number, type: string): unknown;
  pushString(text: string): void;
  pushLiteral(code: string): void;
}

export interface Lexer {
  yylloc: { first_line: number; first_column: number; last_line: number; last_column: number };
  setInput(source: string): void;
  lex(): number | string;
}

export interface Handlebars {
  create(): Handlebars;
  parse(source: string, options?: object): SyntaxNode;
  /** Since 4.5. */
  parseWithoutProcessing?(source: string): SyntaxNode;
  precompile(template: string | SyntaxNode, options: object): string | { code: string };
  JavaScriptCompiler: new () => CodeGenerator;
  Parser: { lexer: Lexer; terminals_: Record<number | string, string | undefined> };
}

export function loadHandlebars(loader: LoaderContext): Promise<Handlebars> {
  return loadPeer(loader, optionsSchema.packageName, "handlebars");
}

/** The runtime of the very copy that compiles, since their versions have to agree. */
export function ownRuntime(loader: LoaderContext): string {
  return findPeer(loader, "handlebars/runtime") ?? "handlebars/runtime";
}
