// `useBuiltIns: "usage"`. Babel's own plugins say which polyfills each use of a built-in needs, so the targets, the
// version of core-js, `include`, `exclude` and `proposals` all hold. They are asked about each use once.
import fs from "node:fs";
import path from "node:path";
import { isSwcHelper, perObject, perProcess } from "@loadwright/loader-kit";
import type { AnyNode, Program } from "acorn";
import type { Babel, Plugin, SyntaxNode } from "../babel-types.ts";
import { builtInUses } from "./built-in-uses.ts";
import { parseOutput } from "./syntax-tree.ts";

type Answers = Map<string, string[]>;

/** Babel makes a new instance of a plugin when its options or the targets change. */
const answersOf = perObject((_first: Plugin) => perObject((_last: Plugin): Answers => new Map()));
const usesByHelper = perProcess(() => new Map<string, Set<string>>());

function importsFor(babel: Babel, plugins: Plugin[], filename: string, uses: string[]): string[] {
  const { ast } = babel.transformSync(uses.join(";\n"), {
    filename,
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    plugins,
    code: false,
    ast: true,
  })!;
  const statements = (ast as { program: { body: SyntaxNode[] } }).program.body;
  return statements.flatMap(({ type, source }) => (type === "ImportDeclaration" && source ? [source.value] : []));
}

/** Most uses need nothing, so they are asked about together, and halved while there is an answer. */
function ask(probe: (uses: string[]) => string[], uses: string[], answers: Answers): void {
  const imports = uses.length > 0 ? probe(uses) : [];
  if (imports.length === 0 || uses.length === 1) {
    for (const use of uses) answers.set(use, imports);
    return;
  }
  const middle = uses.length >> 1;
  ask(probe, uses.slice(0, middle), answers);
  ask(probe, uses.slice(middle), answers);
}

function requestOf(statement: AnyNode): unknown {
  if (statement.type === "ImportDeclaration" || statement.type === "ExportNamedDeclaration")
    return statement.source?.value;
  const call = statement.type === "VariableDeclaration" ? statement.declarations[0]?.init : undefined;
  const [request] = call?.type === "CallExpression" ? call.arguments : [];
  return request?.type === "Literal" ? request.value : undefined;
}

/** SWC's helpers use built-ins too, and no loader sees them. */
function usesWithHelpers(program: Program, file: string): Set<string> {
  const uses = builtInUses(program);
  for (const request of program.body.map(requestOf)) {
    const helper = typeof request === "string" && request.startsWith(".") && path.resolve(file, "..", request);
    if (!helper || !isSwcHelper(helper)) continue;
    if (!usesByHelper().has(helper))
      usesByHelper().set(helper, usesWithHelpers(parseOutput(fs.readFileSync(helper, "utf8")), helper));
    for (const use of usesByHelper().get(helper)!) uses.add(use);
  }
  return uses;
}

/** The modules that a compiled file has to import. */
export function polyfillsFor(babel: Babel, plugins: Plugin[], file: string, program: Program): string[] {
  const answers = answersOf(plugins[0]!)(plugins.at(-1)!);
  const uses = [...usesWithHelpers(program, file)];
  const unknown = uses.filter((use) => !answers.has(use));
  ask((some) => importsFor(babel, plugins, file, some), unknown, answers);
  return [...new Set(uses.flatMap((use) => answers.get(use)!))];
}
