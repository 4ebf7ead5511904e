import { isMap, isNode, isScalar, parseDocument, type Document, type Pair } from "yaml";
import { lineBreakOf } from "./texts.ts";

function pairOf({ contents }: Document, name: string): Pair | undefined {
  return isMap(contents) ? contents.items.find(({ key }) => isScalar(key) && key.value === name) : undefined;
}

/** Writes only one top-level section anew, so that the rest of the file stays as it is. */
function changeSection(text: string, name: string, change: (section: Document) => void): string {
  const lineBreak = lineBreakOf(text);
  const document = parseDocument(text);
  const { key, value } = pairOf(document, name) ?? {};
  const isOneFlow = isMap(document.contents) && document.contents.flow;
  const [start, end] = isOneFlow
    ? [0, text.length]
    : isNode(key) && isNode(value)
      ? [key.range![0], value.range![2]]
      : [text.length, text.length];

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
