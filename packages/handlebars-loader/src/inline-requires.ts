import { applyEdits, bundlerMayAnswer, diagnosticAtOffset, effectsOn, findAsset } from "@loadwright/loader-kit";
import { moduleFolder, resolveFirst, type Edit, type LoaderContext } from "@loadwright/loader-kit";
import { findAttributeValues } from "./attribute-values.ts";
import { requireDefault, requireWhole } from "./generate.ts";
import type { SyntaxNode } from "./handlebars.ts";
import { matcherOf } from "./options.ts";
import { parseTemplate } from "./syntax-tree.ts";
import { offsetOf, type Template } from "./template.ts";

export interface InlinedFiles {
  /** The template, with a mark in the place of each file in its text. */
  root: SyntaxNode;
  /** The code for each string argument that is a file. */
  strings: Map<string, string>;
  /** Turns the marks in the compiled code into requests. */
  replaceMarks: (code: string) => string;
}

const URL_TYPES = new Set(["asset", "asset/resource", "asset/inline"]);

/** Whether bundling a file that handlebars-loader passes over can only mend its URL. */
async function becomesUrl(loader: LoaderContext, request: string): Promise<boolean> {
  const asset = /^\.\.?\//.test(request) ? await findAsset(loader, request) : undefined;
  if (!asset?.file || asset.request !== request) return false;
  const { type = "", isCertain } = effectsOn(loader, asset.file, "commonjs");
  return asset.via === "import" || (isCertain && URL_TYPES.has(type));
}

/** The bundler would report a missing file too, but at its place in the compiled code. */
async function refuseMissing(template: Template, usedIn: ReadonlyMap<string, SyntaxNode>): Promise<void> {
  const { loader, source } = template;
  const resolve = loader.getResolve({ dependencyType: "commonjs" });
  for (const [request, node] of usedIn) {
    // Inline loaders and URL schemes are for the bundler to judge.
    if (/[!:]/.test(request) || (await resolveFirst(resolve, moduleFolder(loader), [request]))) continue;
    if (bundlerMayAnswer(loader, request)) continue;
    const start = offsetOf(source, node.loc.start);
    const reason = `"${request}" matches "inlineRequires", but there is no such file. Correct the path, or narrow the pattern.`;
    throw diagnosticAtOffset(loader, template, Math.max(start, source.indexOf(request, start)), reason);
  }
}

function markUnusedIn(source: string): string {
  let number = 0;
  while (source.includes(`@file${number}@`)) number = number * 2 + 1;
  return `@file${number}@`;
}

export async function inlineRequires(template: Template): Promise<InlinedFiles> {
  const { loader, source } = template;
  const matches = matcherOf(template.settings, "inlineRequires");
  const { root, nodes } = parseTemplate(template.handlebars, source);
  const usedIn = new Map<string, SyntaxNode>();
  const use = (request: string, node: SyntaxNode): unknown => usedIn.has(request) || usedIn.set(request, node);

  const strings = new Map<string, string>();
  const partialNames = new Set(nodes.flatMap(({ name }) => name ?? []));
  for (const node of nodes) {
    const request = String(node.value);
    if (node.type !== "StringLiteral" || partialNames.has(node) || !matches(request)) continue;
    strings.set(request, requireWhole(loader, request));
    use(request, node);
  }

  const mark = markUnusedIn(source);
  const contents = nodes.filter(({ type }) => type === "ContentStatement");
  const texts = contents.map(({ value }) => String(value));
  const edits = texts.map((): Edit[] => []);
  const requests: string[] = [];
  for (const { textIndex, start, end, isRequired } of findAttributeValues(texts, matches)) {
    const request = texts[textIndex]!.slice(start, end);
    if (isRequired) use(request, contents[textIndex]!);
    else if (!(await becomesUrl(loader, request))) continue;
    edits[textIndex]!.push({ start, end, text: `${mark}${requests.push(request) - 1};` });
  }
  contents.forEach((node, index) => (node.value = applyEdits(texts[index]!, edits[index]!)));
  await refuseMissing(template, usedIn);

  // Text is compiled to string literals in double quotes.
  const replaceMarks = (code: string): string =>
    code.replace(
      new RegExp(`${mark}(\\d+);`, "g"),
      (_, index: string) => `" + ${requireDefault(loader, requests[Number(index)]!)} + "`,
    );
  return { root, strings, replaceMarks };
}
