import { isMap, isScalar, parseDocument, type Document } from "yaml";
import { lineBreakOf } from "./texts.ts";

/** The whole lines of a top-level section, or the end of the file if it has none of that name. */
function rangeOf(text: string, name: string): [start: number, end: number] {
  const { contents } = parseDocument(text);
  if (!isMap(contents)) return [text.length, text.length];
  if (contents.flow) return [0, text.length];
  const pair = contents.items.find(({ key }) => isScalar(key) && key.value === name);
  if (!pair) return [text.length, text.length];
  const lastBreak = text.indexOf("\n", (pair.value ?? pair.key).range[2] - 1);
  return [pair.key.range[0], lastBreak === -1 ? text.length : lastBreak + 1];
}

/** Writes only one top-level section anew, so that the rest of the file stays as it is. */
function changeSection(text: string, name: string, change: (section: Document) => void): string {
  const lineBreak = lineBreakOf(text);
  const [start, end] = rangeOf(text, name);
  const source = text.slice(start, end).replaceAll(lineBreak, "\n");
  const section = parseDocument(source);
  if (isScalar(section.get(name, true))) section.delete(name);
  change(section);
  const indent = /\n( +)\S/.exec(source)?.[1]?.length ?? 2;
  const isEmpty = isMap(section.contents) && section.contents.items.length === 0;
  const written = isEmpty ? "" : section.toString({ indent, lineWidth: 0 }).replaceAll("\n", lineBreak);
  const before = text.slice(0, start);
  return before + (before === "" || before.endsWith("\n") ? "" : lineBreak) + written + text.slice(end);
}

export function setInYaml(text: string, keys: string[], value: string): string {
  return changeSection(text, keys[0]!, (section) => section.setIn(keys, value));
}

/** Also removes the section, if this leaves it empty. */
export function removeFromYaml(text: string, keys: string[]): string {
  const name = keys[0]!;
  return changeSection(text, name, (section) => {
    section.deleteIn(keys);
    const rest = section.get(name);
    if (isMap(rest) && rest.items.length === 0) section.delete(name);
  });
}
