// Reads SWC's output. Acorn does that several times as fast as Babel, or as SWC hands a tree over.
import { createRequire } from "node:module";
import { perProcess } from "@loadwright/loader-kit";
import type * as Acorn from "acorn";
import type * as AcornWalk from "acorn-walk";

const libraries = perProcess(() => {
  const require = createRequire(import.meta.url);
  return { acorn: require("acorn") as typeof Acorn, walker: require("acorn-walk") as typeof AcornWalk };
});

export function parseOutput(code: string): Acorn.Program {
  const leniency = {
    allowImportExportEverywhere: true,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
  };
  return libraries().acorn.parse(code, { ecmaVersion: "latest", sourceType: "script", ...leniency });
}

/** Visits every node but the names of properties and labels, children first. */
export function walk(program: Acorn.Program, visit: (node: Acorn.AnyNode, parent: Acorn.AnyNode) => void): void {
  libraries().walker.fullAncestor(program, (node, _state, ancestors) => visit(node, ancestors.at(-2) ?? node));
}
