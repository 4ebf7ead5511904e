import { isStackOverflow, TextError } from "@loadwright/loader-kit";
import { parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { MAX_DEPTH } from "../limits.ts";
import { addMember, tooDeep, type Member, type Value } from "./tree.ts";

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: "keys and messages need straight double quotes",
  PropertyNameExpected: "a key in double quotes is expected",
  ValueExpected: "a value is expected",
  ColonExpected: "a colon is missing",
  CommaExpected: "a comma is missing before this",
  CloseBraceExpected: 'a "}" is missing',
  CloseBracketExpected: 'a "]" is missing',
  EndOfFileExpected: "there is more after the end of the catalogue",
  UnexpectedEndOfComment: "this comment is never closed",
  UnexpectedEndOfString: "this string is not closed on its line. Write a line break as \\n",
  InvalidUnicode: "\\u needs four hexadecimal digits",
  InvalidEscapeCharacter: "this string has an unknown escape. Write a backslash as \\\\",
  InvalidCharacter: "this string has a control character. Write a tab as \\t",
};

function valueOf(node: Node, source: string, depth: number): Value {
  const { type, offset: start, children = [] } = node;
  const end = start + node.length;
  if (type === "null") return { type: "blank" };
  if (type !== "object" && type !== "array") {
    return { type: "text", text: type === "string" ? (node.value as string) : source.slice(start, end), start, end };
  }
  if (depth > MAX_DEPTH) throw tooDeep(start);
  const members = new Map<string, Member>();
  children.forEach((child, index) => {
    const [key, value] = type === "array" ? [index, child] : [child.children![0]!.value as string, child.children![1]!];
    addMember(members, String(key), { offset: child.offset, value: valueOf(value, source, depth + 1) });
  });
  return { type: type === "array" ? "list" : "group", members };
}

/** Comments and trailing commas are allowed. */
export function readJson(source: string): Value {
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(source, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch (error) {
    throw isStackOverflow(error) ? tooDeep(0) : error;
  }
  const [first] = errors;
  if (first) {
    const cause = CAUSES[printParseErrorCode(first.error)] ?? "this value is malformed";
    throw new TextError(`This is not valid JSON: ${cause}.`, first.offset);
  }
  return root ? valueOf(root, source, 0) : { type: "blank" };
}
