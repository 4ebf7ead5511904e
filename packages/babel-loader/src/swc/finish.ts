// Adds to SWC's output what Babel's has, and old browsers need.
import { applyEdits, mapEdits, type Edit, type SourceMap } from "@loadwright/loader-kit";
import type { Program } from "acorn";
import type { Babel } from "../babel-types.ts";
import { stepWith, type Plan } from "./plan.ts";
import { polyfillsFor } from "./polyfills.ts";
import { parseOutput, walk } from "./syntax-tree.ts";

export interface Output {
  code: string;
  map: SourceMap | undefined;
}

const GET_ITERATOR = "[Symbol.iterator]()";
const ITERATE = "_loadwright_iterate";
const ITERATE_HELPER = `
function ${ITERATE}(list) {
  var method = typeof Symbol !== "undefined" && list[Symbol.iterator] || list["@@iterator"], at = 0;
  if (method) return method.call(list);
  var kind = Object.prototype.toString.call(list).slice(8, -1);
  if (!/^(String|Arguments|.*Array)$/.test(kind)) throw new TypeError(kind + " is not iterable");
  return { next: function () { return at < list.length ? { done: false, value: list[at++] } : { done: true }; } };
}
`;

/** SWC's `for…of` needs `Symbol`. Babel's also walks arrays and strings in a browser that has none. */
function withoutNeedOfSymbol({ code, map }: Output, file: string): Output {
  const edits: Edit[] = [];
  walk(parseOutput(code), (node) => {
    const [name, value] =
      node.type === "VariableDeclarator" ? [node.id, node.init] : "left" in node ? [node.left, node.right] : [];
    if (name?.type !== "Identifier" || !/^_iterator\d*$/.test(name.name) || value?.type !== "CallExpression") return;
    const { start, end } = value;
    if (!code.endsWith(GET_ITERATOR, end)) return;
    edits.push({ start, end: start, text: `${ITERATE}(` }, { start: end - GET_ITERATOR.length, end, text: ")" });
  });
  if (edits.length === 0) return { code, map };
  const inOrder = edits.toSorted((a, b) => a.start - b.start);
  return {
    code: applyEdits(code, inOrder) + ITERATE_HELPER,
    map: map && mapEdits({ source: code, map }, inOrder, file),
  };
}

const GENERATOR = /(?:\bfunction|\basync|\bstatic|[{};,])\s*\*\s*[\w$#[(]|\byield\b/;

/** Without `Symbol`, nothing can walk SWC's generators, and SWC makes one of a loop that waits. Babel's need none. */
export function needsSymbol(plan: Plan, source: string, compiled: string): boolean {
  if (!compiled.includes("_ts_generator") || stepWith(plan, "polyfills")) return false;
  return compiled.includes("_ts_values") || GENERATOR.test(source);
}

function hasModuleSyntax({ body }: Program): boolean {
  return body.some(({ type }) => type.startsWith("Import") || type.startsWith("Export"));
}

/** Puts a line after the file's directives, which SWC prints on lines of their own. */
function withFirstLine({ code, map }: Output, { body }: Program, line: string): Output {
  const headerEnd =
    body.findLast((one) => "directive" in one && one.directive)?.end ?? (code.startsWith("#!") ? 0 : -1);
  const at = headerEnd < 0 ? 0 : code.indexOf("\n", headerEnd) + 1;
  const header = code.slice(0, at);
  const lines = map?.mappings.split(";").toSpliced(header.split("\n").length - 1, 0, "");
  return { code: `${header}${line}\n${code.slice(at)}`, map: map && { ...map, mappings: lines!.join(";") } };
}

export function finish(babel: Babel, plan: Plan, file: string, output: Output, isModule: boolean): Output {
  const providers = plan.steps.filter(({ row }) => row.role === "polyfills").map(({ plugin }) => plugin);
  if (providers.length === 0) {
    const lowersLoops = plan.features.includes("transform-for-of") && output.code.includes("_iteratorNormalCompletion");
    return lowersLoops ? withoutNeedOfSymbol(output, file) : output;
  }
  const program = parseOutput(output.code);
  const requests = polyfillsFor(babel, providers, file, program).map((request) => JSON.stringify(request));
  if (requests.length === 0) return output;
  const imports = isModule || hasModuleSyntax(program);
  const line = requests.map((request) => (imports ? `import ${request};` : `require(${request});`)).join(" ");
  return withFirstLine(output, program, line);
}
