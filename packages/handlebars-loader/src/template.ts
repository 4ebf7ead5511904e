import { diagnosticAtOffset, type Diagnostic, type LoaderContext, type SourceMap } from "@loadwright/loader-kit";
import type { Handlebars, SyntaxNode } from "./handlebars.ts";
import type { Settings } from "./options.ts";

/** The file being built, with what every step needs. */
export interface Template {
  loader: LoaderContext;
  settings: Settings;
  handlebars: Handlebars;
  source: string;
  map: SourceMap | undefined;
}

export type Point = SyntaxNode["loc"]["start"];

export function offsetOf(source: string, { line, column }: Point): number {
  const lineBreak = /\r\n?|\n/g;
  let lineStart = 0;
  for (let current = 1; current < line && lineBreak.test(source); current++) lineStart = lineBreak.lastIndex;
  return Math.min(lineStart + column, source.length);
}

export function faultAt(template: Template, point: Point | undefined, reason: string): Diagnostic {
  return diagnosticAtOffset(template.loader, template, point ? offsetOf(template.source, point) : 0, reason);
}
