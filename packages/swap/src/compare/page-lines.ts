// Reads a page as a list of its tags and texts, in one spelling.
import { parse, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { readSheet, textOfRule } from "./css-rules.ts";
import type { Output } from "./output.ts";
import { withoutVolatileText } from "./volatile-text.ts";

/** They follow from the bytes of a script, or are random. */
const IGNORED_ATTRIBUTES = new Set(["integrity", "nonce"]);
const URL_ATTRIBUTES = new Set(["src", "href", "data-href", "data-src", "poster", "data", "content"]);
const KEEPS_SPACES = new Set(["pre", "textarea"]);

/** Scripts may be split into other chunks, so all tags that load them count as one. */
const OWN_SCRIPTS = "(the tags that load the build's scripts)";

const collapsed = (text: string): string => text.replaceAll(/[ \t\n\f\r]+/g, " ");

function rulesOf(css: string, output: Output): string[] {
  return readSheet(css, (url) => output.meaningOf(url)).rules.map(textOfRule);
}

function valueOf(name: string, value: string, output: Output): string {
  if (name === "class") return collapsed(value).trim();
  if (name === "style") return rulesOf(`*{${value}}`, output).join(" ");
  if (URL_ATTRIBUTES.has(name) && (value.startsWith("data:") || output.fileAt(value))) return output.meaningOf(value);
  const words = collapsed(value).split(" ");
  return withoutVolatileText(words.map((word) => (output.fileAt(word) ? output.meaningOf(word) : word)).join(" "));
}

function loadsOwnScript({ tagName, attrs }: Tree.Element, output: Output): boolean {
  const url =
    ["script", "link"].includes(tagName) && attrs.find(({ name }) => name === "src" || name === "href")?.value;
  const file = url && output.fileAt(url);
  return Boolean(file && output.kindOf(file) === "script");
}

function linesOf(node: Tree.Node, output: Output, parentName: string): string[] {
  if ("value" in node) {
    if (parentName === "style") return rulesOf(node.value, output);
    const text = KEEPS_SPACES.has(parentName) ? node.value : collapsed(node.value).trim();
    return parentName === "script" || text === "" ? [] : [withoutVolatileText(text)];
  }
  if (node.nodeName === "#documentType") return ["<!doctype>"];
  if (!("childNodes" in node)) return [];
  const { childNodes } = "content" in node ? node.content : node;
  const children = childNodes.flatMap((child) => linesOf(child, output, node.nodeName));
  if (!("tagName" in node)) return children;
  if (loadsOwnScript(node, output)) return [OWN_SCRIPTS];
  const attributes = node.attrs
    .filter(({ name }) => !IGNORED_ATTRIBUTES.has(name))
    .map(({ name, value }) => ` ${name}="${valueOf(name, value, output)}"`);
  return [
    `<${node.tagName}${attributes.sort().join("")}>`,
    ...children,
    ...(children.length > 0 ? [`</${node.tagName}>`] : []),
  ];
}

export function linesOfPage(name: string, output: Output): string[] {
  const lines = linesOf(parse(output.textOf(name), { scriptingEnabled: false }), output, "");
  const first = lines.indexOf(OWN_SCRIPTS);
  return lines.filter((line, index) => line !== OWN_SCRIPTS || index === first);
}
