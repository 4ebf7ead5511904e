// Changes one entry of a top-level section, line by line, so that every other line and comment stays as it is.
import {
  isMap,
  isNode,
  isScalar,
  parseDocument,
  stringify,
  type Document,
  type Pair,
  type ParsedNode,
  type YAMLMap,
} from "yaml";
import { lineBreakOf } from "./texts.ts";

type Entry = Pair<ParsedNode, ParsedNode | null>;

const lineStart = (text: string, offset: number): number => text.slice(0, offset).lastIndexOf("\n") + 1;

function lineEnd(text: string, offset: number): number {
  const lineBreak = text.indexOf("\n", offset);
  return lineBreak === -1 ? text.length : lineBreak + 1;
}

function entriesOf(node: ParsedNode | null | undefined): Entry[] {
  return isMap(node) ? node.items : [];
}

function entryIn(node: ParsedNode | null | undefined, name: string): Entry | undefined {
  return entriesOf(node).find(({ key }) => isScalar(key) && key.value === name);
}

/** Where the line ends that has the last of an entry's value. The range of an empty value reaches past comments. */
function endOf(text: string, { key, value }: Entry): number {
  const isEmpty = !value || value.range[0] === value.range[1];
  return lineEnd(text, (isEmpty ? key : value).range[1] - 1);
}

function insertLines(text: string, offset: number, lines: string): string {
  const before = text.slice(0, offset);
  const opening = before === "" || before.endsWith("\n") ? "" : "\n";
  return before + (opening + lines).replaceAll("\n", lineBreakOf(text)) + text.slice(offset);
}

/** A map in braces has no line for each entry, so it is written anew. */
function changeFlowMap(text: string, { range }: ParsedNode, change: (map: Document) => void): string {
  const map = parseDocument(text.slice(range[0], range[1]));
  change(map);
  const indent = text.slice(lineStart(text, range[0]), range[0]) === "" ? "" : "  ";
  const written = map
    .toString({ lineWidth: 0 })
    .trimEnd()
    .replaceAll("\n", lineBreakOf(text) + indent);
  return text.slice(0, range[0]) + written + text.slice(range[1]);
}

const isFlowMap = (node: ParsedNode | null | undefined): node is YAMLMap.Parsed & { flow: true } =>
  isMap(node) && node.flow === true;

export function setInYaml(text: string, keys: string[], value: string | boolean): string {
  const [name, key] = keys as [string, string];
  const { contents } = parseDocument(text);
  if (isFlowMap(contents)) return changeFlowMap(text, contents, (map) => map.setIn(keys, value));
  const line = stringify({ [key]: value }, { lineWidth: 0 });
  const section = entryIn(contents, name);
  if (!section) return insertLines(text, text.length, `${name}:\n  ${line}`);
  if (isFlowMap(section.value)) return changeFlowMap(text, section.value, (map) => map.set(key, value));

  const existing = entryIn(section.value, key)?.value;
  if (isNode(existing)) {
    const written = stringify(value, { lineWidth: 0 }).trimEnd();
    return text.slice(0, existing.range[0]) + written + text.slice(existing.range[1]);
  }
  const last = entriesOf(section.value).at(-1);
  if (last) {
    const indent = text.slice(lineStart(text, last.key.range[0]), last.key.range[0]);
    return insertLines(text, endOf(text, last), indent + line);
  }
  // overrides: null
  const [start, end] = section.value?.range ?? [0, 0];
  const emptied = start === end ? text : text.slice(0, start).trimEnd() + text.slice(end);
  return insertLines(emptied, lineEnd(emptied, section.key.range[0]), `  ${line}`);
}

/** Also removes the section, if this leaves neither an entry nor a comment in it. */
export function removeFromYaml(text: string, keys: string[]): string {
  const [name, key] = keys as [string, string];
  const { contents } = parseDocument(text);
  const section = entryIn(contents, name);
  const entry = entryIn(section?.value, key);
  if (!section || !entry) return text;
  const isLast = entriesOf(section.value).length === 1;
  if (isFlowMap(contents)) return changeFlowMap(text, contents, (map) => map.deleteIn(isLast ? [name] : keys));
  if (isFlowMap(section.value)) return changeFlowMap(text, section.value, (map) => map.delete(key));

  const [before, after] = [text.slice(0, lineStart(text, entry.key.range[0])), text.slice(endOf(text, entry))];
  const hasComment = before.includes("#", section.key.range[1]) || /^\s*[ \t]#/.test(after);
  return (isLast && !hasComment ? before.slice(0, section.key.range[0]) : before) + after;
}
