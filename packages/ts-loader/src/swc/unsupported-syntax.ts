// Syntax that SWC accepts, but compiles to code that behaves otherwise than TypeScript's.
// The patterns parse nothing. They rule files out, and a needless match only costs time.
import { SWC_PITFALLS, TRAILING_MAGIC_COMMENT } from "@loadwright/loader-kit";
import type * as ts from "typescript";
import type { TypeScript } from "../compiler/typescript.ts";

/** What a program knows of a file. */
export interface KnownTypes {
  source: ts.SourceFile;
  isClass: (name: ts.EntityName) => boolean;
}

const ALWAYS: [pattern: RegExp, reason: string][] = [
  [/^(?![^]*(?:^|[\n;}]|\*\/)[ \t]*(?:export\b|import\b(?!\s*\()))/, "a file that is not a module"],
  [/\bimport\s*\{\s*\}/, "an import of no names"],
  [/@jsx/, "a @jsx comment"],
  [/\baccessor\s+[\w$#["']/, "an `accessor` field"],
  [/\busing[ \t]+[\w$]+\s*(?:[:=]|of\b)/, "a `using` declaration"],
  [/\bexport\s*=|\bimport\s+[\w$]+\s*=/, "`import =` or `export =`"],
  [TRAILING_MAGIC_COMMENT, "a magic comment after the argument of import()"],
];

/** A comment, a directive, or a statement that ends in the name of a module. */
const HEADER_PART =
  /[\s;]+|\/\/.*|\/\*[^]*?\*\/|["']use \w+["']|(?:import|export(?=\s*(?:type\s*)?[*{][^;]*?from\s*["']))\b[^"'`;=(]*["'].*?["']/gy;
const LOADS_MODULE = /\bimport\s*["']|\b(?:import|export)\b(?!\s+type\b)[^"'`;=(]*\bfrom\s*["']/;

/** In CommonJS, TypeScript loads a module where its import stands, and SWC before all other code. */
export function hasLateImport(text: string): boolean {
  return LOADS_MODULE.test(text.replace(HEADER_PART, ""));
}

/** Why SWC must not take a file, as far as its text shows. `year` is the edition of the language to compile for. */
export function reasonInText(text: string, options: ts.CompilerOptions, year: number): string | undefined {
  if (options.removeComments && /webpack[A-Z]/.test(text)) return 'a magic comment with "removeComments"';
  if (options.jsx && /\w=\s*(?:"[^"\n]*|'[^'\n]*)\r/.test(text)) return "a JSX attribute with a CRLF in its text";
  const pitfall = Object.values(SWC_PITFALLS).find(
    (one) => year < one.year && one.hints.every((hint) => hint.test(text)),
  );
  return pitfall?.reason ?? ALWAYS.find(([pattern]) => pattern.test(text))?.[1];
}

export function needsTree(text: string, options: ts.CompilerOptions): boolean {
  if (options.jsx && /\skey=/.test(text) && /\s\{\s*\.\.\./.test(text)) return true;
  return /\benum\b/.test(text) || (Boolean(options.experimentalDecorators) && /(?<!["'])@[\w$(]/.test(text));
}

/** TypeScript works out a member's value from constants, and gives a string no reverse entry. */
function hasOutsideConstant(typescript: TypeScript, { members }: ts.EnumDeclaration): boolean {
  const own = members.map(({ name }) => (typescript.isIdentifier(name) ? name.text : ""));
  const usesOther = (node: ts.Node): boolean =>
    typescript.isIdentifier(node) ? !own.includes(node.text) : Boolean(typescript.forEachChild(node, usesOther));
  return members.some(({ initializer }) => initializer && usesOther(initializer));
}

/** A decorator can replace its class. TypeScript's code then means the new class by that name, and SWC's the old. */
function namesDecoratedSelf(typescript: TypeScript, node: ts.ClassDeclaration): boolean {
  const namesSelf = (part: ts.Node): boolean => {
    if (typescript.isIdentifier(part)) return part.text === node.name?.text;
    return !typescript.isTypeReferenceNode(part) && Boolean(typescript.forEachChild(part, namesSelf));
  };
  return Boolean(typescript.getDecorators(node)) && node.members.some(namesSelf);
}

/** SWC passes the children of `<a {...props} key="1">` as one array, in which React then misses keys. */
function hasKeyAfterSpread(typescript: TypeScript, { openingElement }: ts.JsxElement): boolean {
  const { properties } = openingElement.attributes;
  const spread = properties.findIndex(typescript.isJsxSpreadAttribute);
  const isKey = ({ name }: ts.JsxAttributeLike): boolean =>
    !!name && typescript.isIdentifier(name) && name.text === "key";
  return spread >= 0 && properties.slice(spread).some(isKey);
}

/** Whether both compilers record the same constructor for a type. */
function hasPlainMetadata(
  typescript: TypeScript,
  type: ts.TypeNode | undefined,
  isClass: KnownTypes["isClass"],
): boolean {
  const { AnyKeyword, ArrayType, BooleanKeyword, FunctionType, NumberKeyword, StringKeyword, VoidKeyword } =
    typescript.SyntaxKind;
  if (!type) return true;
  if (typescript.isTypeReferenceNode(type)) return isClass(type.typeName);
  return [AnyKeyword, ArrayType, BooleanKeyword, FunctionType, NumberKeyword, StringKeyword, VoidKeyword].includes(
    type.kind,
  );
}

function differsInMetadata(
  typescript: TypeScript,
  node: ts.ClassLikeDeclaration,
  isClass: KnownTypes["isClass"],
): boolean {
  const isDecorated = (one: ts.Node): boolean =>
    typescript.canHaveDecorators(one) && Boolean(typescript.getDecorators(one));
  const isPlain = ({ type }: { type?: ts.TypeNode }): boolean => hasPlainMetadata(typescript, type, isClass);
  return node.members.some((member) => {
    if (typescript.isPropertyDeclaration(member)) return isDecorated(member) && !isPlain(member);
    if (!typescript.isFunctionLike(member)) return false;
    const isRecorded = [typescript.isConstructorDeclaration(member) ? node : member, ...member.parameters].some(
      isDecorated,
    );
    const hasPlainParameters = member.parameters.every((one) => one.type && isPlain(one) && !one.dotDotDotToken);
    return isRecorded && (typescript.isAccessor(member) || !isPlain(member) || !hasPlainParameters);
  });
}

/** Without a program, only a class that the file declares is known to be one. */
function isOwnClass(typescript: TypeScript, { statements }: ts.SourceFile): KnownTypes["isClass"] {
  const names = statements.filter(typescript.isClassDeclaration).map(({ name }) => name?.text);
  return (name) => typescript.isIdentifier(name) && names.includes(name.text);
}

export function reasonInTree(
  typescript: TypeScript,
  options: ts.CompilerOptions,
  source: ts.SourceFile,
  isClass: KnownTypes["isClass"] = isOwnClass(typescript, source),
): string | undefined {
  const hasJsxRuntime = options.jsx === typescript.JsxEmit.ReactJSX || options.jsx === typescript.JsxEmit.ReactJSXDev;
  const visit = (node: ts.Node): string | undefined => {
    if (typescript.isEnumDeclaration(node) && hasOutsideConstant(typescript, node))
      return "an enum that uses a constant";
    if (hasJsxRuntime && typescript.isJsxElement(node) && hasKeyAfterSpread(typescript, node))
      return "a JSX key after a spread";
    if (typescript.isClassDeclaration(node) && namesDecoratedSelf(typescript, node))
      return "a decorated class that uses its own name";
    if (options.emitDecoratorMetadata && typescript.isClassLike(node) && differsInMetadata(typescript, node, isClass))
      return "decorator metadata that needs types";
    return typescript.forEachChild(node, visit);
  };
  return visit(source);
}
