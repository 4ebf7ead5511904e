// A document as a flat list, which any nesting and any missing end tag fit. All text is as written, not decoded.

export interface Attribute {
  name: string;
  value: string;
}

interface Placed {
  /** The innermost element that is open around it. */
  parent: StartTag | undefined;
}

export interface StartTag extends Placed {
  type: "start";
  name: string;
  attributes: Attribute[];
  /** Written `<g/>`, or an HTML element that has no end tag. */
  isEmpty: boolean;
  offset: number;
}

export interface EndTag extends Placed {
  type: "end";
  name: string;
}

export interface Text extends Placed {
  type: "text" | "comment";
  text: string;
}

export type SvgNode = StartTag | EndTag | Text;

/** The elements that HTML, which may stand in a `<foreignObject>`, gives no end tag. */
export const VOID_ELEMENTS: ReadonlySet<string> = new Set(
  "area base br col embed hr img input link meta source track wbr".split(" "),
);

/** The elements that fit a test, and all that are inside those. */
export function elementsUnder(nodes: readonly SvgNode[], fits: (tag: StartTag) => boolean): Set<StartTag | undefined> {
  const found = new Set<StartTag | undefined>();
  for (const node of nodes) if (node.type === "start" && (found.has(node.parent) || fits(node))) found.add(node);
  return found;
}
