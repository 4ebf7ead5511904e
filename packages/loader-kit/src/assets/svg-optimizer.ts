// The SVGO passes that cannot change a drawing. SVGO's default preset can: it moves transforms, rewrites shapes and
// drops attributes that it does not know. integration/test/svg-drawings.test.ts compares the pixels.
import type { Config, CustomPlugin, PluginConfig, XastElement, XastParent } from "svgo";
import { shortenNumber, shortenPathData } from "./svg-numbers.ts";

const NUMERIC_ATTRIBUTES = new Set(
  "x y x1 y1 x2 y2 cx cy r rx ry width height offset opacity fill-opacity stroke-opacity stroke-width".split(" "),
);

const shortenNumbers: CustomPlugin = {
  name: "shortenNumbers",
  fn: () => ({
    element: {
      enter({ name: element, attributes }) {
        for (const [name, value] of Object.entries(attributes)) {
          if (name === "d" && element === "path") attributes[name] = shortenPathData(value);
          else if (NUMERIC_ATTRIBUTES.has(name)) attributes[name] = shortenNumber(value);
        }
      },
    },
  }),
};

function losslessPasses(source: string): PluginConfig[] {
  return [
    "removeDoctype",
    "removeXMLProcInst",
    "removeComments",
    "removeMetadata",
    "removeEditorsNSData",
    // `attributeName="xlink:href"` uses a namespace where this pass does not look.
    ...(source.includes("attributeName") ? [] : ["removeUnusedNS" as const]),
    // Only `#ff0000` to `#f00`. Its `rgb(50%, …)` is not the browser's.
    { name: "convertColors", params: { names2hex: false, rgb2hex: false, convertCase: false, shortname: false } },
    shortenNumbers,
  ];
}

/** SVGO writes `&#10;` back as a line break, which in an attribute is read as a space. */
const ESCAPED_WHITE_SPACE = /&#(?:0*(?:9|10|13)|x0*[9ad]);/i;

/** SVGO ignores a DOCTYPE's default attributes, and refuses a file that uses its entities more than 512 times. */
const MAX_ENTITY_USES = 500;
const DECLARES_MORE_THAN_TEXT = /<!ATTLIST|<!ENTITY\s+(?:%|\S+\s+'[^'"]*")/;
const NESTED_ENTITY = /<!ENTITY\s+\S+\s+["'][^>]*&/;

function isMisreadBySvgo(source: string): boolean {
  if (source.includes("<?xml-stylesheet") || ESCAPED_WHITE_SPACE.test(source)) return true;
  if (DECLARES_MORE_THAN_TEXT.test(source)) return true;
  // Nested entities can grow without end, so SVGO's refusal stands for those.
  if (!source.includes("<!ENTITY") || NESTED_ENTITY.test(source)) return false;
  return source.split("&", MAX_ENTITY_USES + 1).length > MAX_ENTITY_USES;
}

/** What a selector needs in order to count siblings or to read a value's spelling. A false alarm only costs bytes. */
const OBSERVES_MARKUP = /[+~[\\|]|:(?:first|last|nth|only|empty|has)|@import/i;

/** SVGO's parser trims the text in these, unless they have no prefix. */
const TEXT_ELEMENTS = new Set(["text", "tspan", "textPath", "a"]);

const isEditorData = ({ name }: XastElement): boolean => name === "metadata" || name.includes(":");

/** Whether the drawing may depend on something that the passes, or SVGO's parser, would drop. */
function isFragile(element: XastElement, parent: XastParent, isInEditorData: boolean): boolean {
  const { name, attributes, children } = element;
  const localName = name.slice(name.indexOf(":") + 1);
  if (localName === "script" || localName === "link") return true;
  if (Object.keys(attributes).some((attribute) => attribute.startsWith("on"))) return true;
  if (localName === "style") {
    const [sheet, ...more] = children;
    return isInEditorData || more.length > 0 || (!!sheet && "value" in sheet && OBSERVES_MARKUP.test(sheet.value));
  }
  // Illustrator's `<foreignObject>` holds only its own data. In HTML, the spaces between elements count.
  if (localName === "foreignObject") {
    return children.some((child) => child.type !== "element" || !child.name.startsWith("i:"));
  }
  if (name !== localName && TEXT_ELEMENTS.has(localName)) return true;
  // A pattern with any child at all does not inherit the children of its `href`.
  if (isEditorData(element)) return parent.type === "element" && parent.name.endsWith("pattern");
  return isInEditorData && "id" in attributes;
}

/**
 * Makes an SVG smaller without changing what it draws. Undefined where that cannot be guaranteed.
 * `optimize` is SVGO's, which the caller loads. `config` may add passes after ours.
 */
export function optimizeSvgLosslessly(
  optimize: (source: string, config: Config) => { data: string },
  source: string,
  config: Config = {},
): string | undefined {
  if (isMisreadBySvgo(source)) return undefined;
  let [isSafe, depthInEditorData] = [true, 0];
  const inspect: CustomPlugin = {
    name: "inspect",
    fn: () => ({
      element: {
        enter(element, parent) {
          if (isFragile(element, parent, depthInEditorData > 0)) isSafe = false;
          if (isEditorData(element)) depthInEditorData++;
        },
        exit(element) {
          if (isEditorData(element)) depthInEditorData--;
        },
      },
    }),
  };
  const plugins = [inspect, ...losslessPasses(source), ...(config.plugins ?? [])];
  const { data } = optimize(source, { ...config, plugins });
  return isSafe ? data : undefined;
}
