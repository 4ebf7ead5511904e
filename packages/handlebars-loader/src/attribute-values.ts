import { scanHtml, srcsetUrls, type HtmlAttribute, type TextRange } from "@loadwright/loader-kit";

/** A part of one of a template's texts that matches `inlineRequires`. */
export interface AttributeValue extends TextRange {
  textIndex: number;
  /** handlebars-loader bundles it. It misses those in single quotes, in comments, and after an expression in the tag. */
  isRequired: boolean;
}

/** Stands for an expression between two texts. */
const GAP = "_";
/** Ends a tag that a text stops in, whatever state it is in. */
const TAG_ENDER = `${GAP}"'">`;

/** Tags are renamed, so that the markup inside a `<script type="text/template">` or a `<noscript>` is read too. */
function attributesOf(html: string): HtmlAttribute[] {
  return scanHtml(html.replace(/<[a-z]/gi, "<q")).flatMap((tag) => (tag.type === "tag" ? tag.attributes : []));
}

function rangesOf(html: string, attribute: HtmlAttribute): TextRange[] {
  return attribute.name.endsWith("srcset") ? srcsetUrls(html, attribute) : [attribute.valueRange];
}

/** `texts` are what stands between a template's expressions. A value that has an expression in it is no file. */
export function findAttributeValues(texts: readonly string[], matches: (value: string) => boolean): AttributeValue[] {
  const found = new Map<string, AttributeValue>();
  function add(textIndex: number, start: number, end: number, isRequired: boolean): void {
    const [text, key] = [texts[textIndex]!, `${textIndex}:${start}`];
    if (start < 0 || start === end || end > text.length || found.has(key) || !matches(text.slice(start, end))) return;
    found.set(key, { textIndex, start, end, isRequired });
  }

  texts.forEach((text, index) => {
    const html = text + TAG_ENDER;
    for (const attribute of text.includes("<") ? attributesOf(html) : []) {
      const { start: from, end: to } = attribute.valueRange;
      const isRequired = attribute.quote !== "'" && to <= text.length && matches(text.slice(from, to));
      for (const { start, end } of rangesOf(html, attribute)) add(index, start, end, isRequired);
    }
  });

  const whole = texts.join(GAP).replaceAll("<!", "  ");
  let [index, offset] = [0, 0];
  for (const { start, end } of attributesOf(whole).flatMap((attribute) => rangesOf(whole, attribute))) {
    while (start > offset + texts[index]!.length) offset += texts[index++]!.length + GAP.length;
    add(index, start - offset, end - offset, false);
  }

  // The two readings can disagree about where a value is.
  const sorted = [...found.values()].sort((a, b) => a.textIndex - b.textIndex || a.start - b.start);
  const overlap = (a?: AttributeValue, b?: AttributeValue): boolean =>
    !!a && a.textIndex === b?.textIndex && a.end > b.start;
  return sorted.filter((one, at) => one.isRequired || !(overlap(sorted[at - 1], one) || overlap(one, sorted[at + 1])));
}
