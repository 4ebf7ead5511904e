// Reads a page as a list of its tags and texts, in one spelling.
import path from "node:path";
import { parse, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { readSheet, textOfRule } from "./css-rules.ts";
import { isIncidental } from "./other-files.ts";
import { withoutHashes, type Output } from "./output.ts";
import { withoutVolatileText } from "./volatile-text.ts";

/** They follow from the bytes of a script, or are random. */
const IGNORED_ATTRIBUTES = new Set(["integrity", "nonce"]);
const URL_ATTRIBUTES = new Set(["src", "href", "data-href", "data-src", "poster", "data", "content"]);
const KEEPS_SPACES = new Set(["pre", "textarea"]);
/** A space between two of these, or beside a text, shows on the page. */
const INLINE = new Set(
  "#text a abbr b button cite code em i img input kbd label mark q s select small span strong sub sup svg time u".split(
    " ",
  ),
);
/** The types of a `<script>` that holds markup or data for the page, and no code. */
const NO_CODE = /template|html|handlebars|ld\+json/;

/** Scripts may be split into other chunks, so all tags that load such chunks count as one. */
const OWN_SCRIPTS = "(the tags that load the build's scripts)";

const collapsed = (text: string): string => text.replaceAll(/[ \t\n\f\r]+/g, " ");

/** The first word of a script's name. What follows may be a hash. */
const entryOf = (script: string): string => /^[^.~-]*/.exec(withoutHashes(path.posix.basename(script)))![0];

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

function ownScriptOf({ tagName, attrs }: Tree.Element, output: Output): string | undefined {
  const url =
    ["script", "link"].includes(tagName) && attrs.find(({ name }) => name === "src" || name === "href")?.value;
  const file = url && output.fileAt(url);
  return file && output.kindOf(file) === "script" ? file : undefined;
}

/** A line for each child, and one for each space that parts two words, as in `<b>a</b> <i>b</i>`. */
function linesOfChildren(children: Tree.ChildNode[], output: Output, parentName: string): string[] {
  let [followsInline, hasSpace] = [false, false];
  return children.flatMap((child) => {
    const text = "value" in child ? collapsed(child.value) : "";
    const lines = linesOf(child, output, parentName);
    hasSpace ||= text.startsWith(" ");
    if (lines.length === 0) return [];
    const isInline = INLINE.has(child.nodeName);
    const space = followsInline && isInline && hasSpace ? ["(a space)"] : [];
    [followsInline, hasSpace] = [isInline, text.endsWith(" ")];
    return [...space, ...lines];
  });
}

function linesOf(node: Tree.Node, output: Output, parentName: string): string[] {
  if ("value" in node) {
    if (parentName === "style") return rulesOf(node.value, output);
    const text = KEEPS_SPACES.has(parentName) ? node.value : collapsed(node.value).trim();
    if (text === "") return [];
    return [parentName === "script" ? "(code)" : withoutVolatileText(text)];
  }
  if (node.nodeName === "#documentType") return ["<!doctype>"];
  if (!("childNodes" in node)) return [];
  const { childNodes } = "content" in node ? node.content : node;
  const isData = "attrs" in node && node.attrs.some(({ name, value }) => name === "type" && NO_CODE.test(value));
  const children = linesOfChildren(childNodes, output, isData && node.nodeName === "script" ? "data" : node.nodeName);
  if (!("tagName" in node)) return children;
  const script = ownScriptOf(node, output);
  if (script)
    return node.tagName === "link" || isIncidental(script)
      ? [OWN_SCRIPTS]
      : [OWN_SCRIPTS, `(the script ${entryOf(script)})`];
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
