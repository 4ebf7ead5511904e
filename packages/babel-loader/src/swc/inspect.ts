// A few things mean one thing to Babel and another to SWC. Where a file may have one, Babel parses it.
// The source is then edited so that both agree, or left to Babel.
import { applyEdits, type Edit } from "@loadwright/loader-kit";
import type { Babel, SyntaxNode } from "../babel-types.ts";
import { PITFALLS } from "./pitfalls.ts";
import { stepWith, type Plan, type Step } from "./plan.ts";
import { CLASS } from "./plugin-table.ts";
import type { SourceFile } from "./source-tree.ts";

export interface Inspection {
  /** With every token where it was, so that maps stay true. */
  source: string;
  /** SWC would make fields of TypeScript's parameter properties, which Babel only assigns. */
  assignsFields?: boolean;
  /** Why Babel has to compile the file first. */
  reason?: string | undefined;
  /** Why Babel has to compile the file whole. */
  pitfall?: string | undefined;
}

const LONG_ATTRIBUTE = /[\w$]\s*=\s*(?:"[^"\n]*|'[^'\n]*)\n/;
const LOCAL_EXPORT = /\bexport\s*(?:\{[^}]*\}(?!\s*from\b)|default\s+[\w$]+\s*(?:;|$))/m;
const FIELDS = new Set(["ClassProperty", "ClassPrivateProperty"]);
const TYPES = new Set(["TSInterfaceDeclaration", "TSTypeAliasDeclaration", "TSDeclareFunction", "TSModuleDeclaration"]);

const blank = (text: string): string => text.replace(/[^\r\n]/g, " ");
const hasDecorators = ({ decorators }: SyntaxNode): boolean => Boolean(decorators?.length);

const typesStep = (plan: Plan): Step | undefined => stepWith(plan, "typescript") ?? stepWith(plan, "flow");

function lowersFieldsFirst(plan: Plan): boolean {
  const earlier = plan.steps.slice(0, plan.steps.indexOf(typesStep(plan)!));
  return earlier.some(({ name }) => name === "transform-class-properties");
}

/** Babel 7 takes a field with no value for a type, unless another plugin has lowered it by then. */
function dropsEmptyFields(babel: Babel, plan: Plan): boolean {
  const types = typesStep(plan);
  if (!types || !babel.version.startsWith("7.") || types.plugin.options.allowDeclareFields) return false;
  return !lowersFieldsFirst(plan);
}

/** SWC applies decorators as TypeScript does. That is Babel's way only for classes and for methods of one kind. */
function differsInDecorators(node: SyntaxNode, members: SyntaxNode[], source: string): boolean {
  const decorated = members.filter(hasDecorators);
  const body = node.body as SyntaxNode;
  return (
    decorated.some(({ type, computed, kind }) => type !== "ClassMethod" || computed || kind !== "method") ||
    decorated.some((member) => member.static !== decorated[0]!.static) ||
    members.some(({ params = [] }) => params.some((one) => hasDecorators(one) || hasDecorators(one.left ?? one))) ||
    (hasDecorators(node) && decorated.length > 0) ||
    // Inside the class, its name is the undecorated class to Babel.
    (hasDecorators(node) && (!node.id?.name || source.slice(body.start, body.end).includes(node.id.name)))
  );
}

/** SWC keeps the export of a name that is only declared. Told to keep imports as they are written, it keeps a type's too. */
function exportsType(statements: SyntaxNode[]): boolean {
  const types = statements.flatMap((statement) => {
    const { specifiers = [], importKind } = statement;
    const node = statement.type === "ExportNamedDeclaration" ? (statement.declaration ?? statement) : statement;
    if (TYPES.has(node.type) || node.declare) return [node, ...(node.declarations ?? [])].map(({ id }) => id?.name);
    return specifiers.filter((one) => importKind === "type" || one.importKind === "type").map((one) => one.local?.name);
  });
  const exported = statements.flatMap(({ type, source, specifiers = [], declaration, exportKind }) => {
    if (type === "ExportDefaultDeclaration") return [declaration?.name];
    if (type !== "ExportNamedDeclaration" || source || exportKind === "type") return [];
    return specifiers.filter((one) => one.exportKind !== "type").map((one) => one.local?.name);
  });
  return exported.some((name) => name !== undefined && types.includes(name));
}

/** Babel joins the lines of a JSX attribute's string. The line breaks move behind it. */
function joinLines({ start, end }: SyntaxNode, source: string): Edit[] {
  const written = source.slice(start, end);
  const joined = written.replace(/\n\s+/g, " ").replaceAll("\r", "&#13;").replaceAll("\n", "&#10;");
  return written.includes("\n") ? [{ start, end, text: joined + blank(written.slice(written.indexOf("\n"))) }] : [];
}

/** Throws if Babel cannot parse the file. */
export function inspect(babel: Babel, plan: Plan, file: SourceFile): Inspection {
  const { source } = file;
  const pitfalls = PITFALLS.filter(
    ({ features, hints }) =>
      features.some((name) => plan.features.includes(name)) && hints.every((hint) => hint.test(source)),
  );
  const typescript = stepWith(plan, "typescript");
  const dropsFields = dropsEmptyFields(babel, plan);
  const setsFields = plan.assumptions.setPublicClassFields;
  const looksAtClasses =
    (typescript || dropsFields || setsFields || stepWith(plan, "decorators")) && CLASS.test(source);
  const looksAtExports =
    typescript &&
    (typescript.plugin.options.onlyRemoveTypeImports || /\bdeclare\b/.test(source)) &&
    LOCAL_EXPORT.test(source);
  const looksAtJsx = stepWith(plan, "jsx") && source.includes("<") && LONG_ATTRIBUTE.test(source);
  if (!looksAtClasses && !looksAtExports && !looksAtJsx && pitfalls.length === 0) return { source };

  const program = file.tree();
  const pitfall = pitfalls.find(({ isAt }) => file.has(isAt))?.reason;
  if (pitfall) return { source, pitfall };

  const edits: Edit[] = [];
  let reason = looksAtExports && exportsType(program.body as SyntaxNode[]) ? "the export of a type" : undefined;
  let hasFields = false;
  let assignsFields = false;
  babel.types.traverseFast(program, (node) => {
    if (node.type === "TSParameterProperty") assignsFields = true;
    if (node.type === "JSXAttribute" && node.value?.type === "StringLiteral")
      edits.push(...joinLines(node.value, source));
    if (node.type !== "ClassDeclaration" && node.type !== "ClassExpression") return;
    const members = (node.body as SyntaxNode).body as SyntaxNode[];
    if (differsInDecorators(node, members, source)) reason ??= "a decorator that SWC applies in another way";
    for (const field of members.filter(({ type, declare }) => FIELDS.has(type) && !declare)) {
      const { start, end, type, value, abstract } = field;
      const isEmpty = !value && type === "ClassProperty";
      if (abstract) reason ??= lowersFieldsFirst(plan) ? "an abstract field" : undefined;
      else if (isEmpty && dropsFields) edits.push({ start, end, text: `;${blank(source.slice(start + 1, end))}` });
      else hasFields = true;
      // Where fields are assigned, SWC leaves out those with no value.
      const last = source[end - 1] === ";" ? end - 1 : end;
      if (isEmpty && setsFields && !dropsFields && !abstract) edits.push({ start: last, end, text: "=void 0;" });
    }
  });
  if (assignsFields && hasFields) reason ??= "parameter properties beside class fields";
  if (reason) return { source, reason };
  const inOrder = edits.toSorted((a, b) => a.start - b.start);
  return { source: applyEdits(source, inOrder), assignsFields };
}
