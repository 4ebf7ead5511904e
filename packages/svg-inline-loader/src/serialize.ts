import { collapseSheet } from "./css.ts";
import { collapseSpace, decode, editWritten, encode, escapeBare } from "./escapes.ts";
import { elementsUnder, VOID_ELEMENTS, type StartTag, type SvgNode } from "./nodes.ts";

const KEEP_WHITE_SPACE = new Set(["text", "foreignObject", "script"]);

function startTag({ name, attributes, isEmpty }: StartTag): string {
  const written = attributes.map((one) => ` ${one.name}="${escapeBare(collapseSpace(one.value))}"`).join("");
  // A page reads `<br></br>` as two breaks.
  if (VOID_ELEMENTS.has(name)) return `<${name}${written}/>`;
  return `<${name}${written}>${isEmpty ? `</${name}>` : ""}`;
}

/** Markup that means the same to a page and to an XML parser. */
export function serialize(nodes: readonly SvgNode[]): string {
  const spaced = elementsUnder(nodes, ({ name }) => KEEP_WHITE_SPACE.has(name));
  const html = elementsUnder(nodes, ({ name }) => name === "foreignObject");

  function text(written: string, parent: StartTag | undefined): string {
    const isCode = parent?.name === "style" || parent?.name === "script";
    // HTML's own `<style>` and `<script>` decode nothing, so `a > b` has to stay bare there.
    if (isCode && html.has(parent)) return encode(decode(written));
    if (spaced.has(parent)) return escapeBare(written.replace(/\r\n?/g, "\n"));
    const collapsed = isCode ? editWritten(written, collapseSheet) : collapseSpace(written);
    return collapsed === " " ? "" : escapeBare(collapsed);
  }

  const parts = nodes.map((node) => {
    if (node.type === "start") return startTag(node);
    if (node.type === "end") return `</${node.name}>`;
    return node.type === "text" ? text(node.text, node.parent) : `<!--${collapseSpace(node.text)}-->`;
  });
  return parts.join("").trim();
}
