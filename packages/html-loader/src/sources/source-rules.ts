import { attributeValue, callOption, Diagnostic, type HtmlAttribute, type HtmlTag } from "@loadwright/loader-kit";
import { foreignContent, type Token } from "parse5";
import { optionsSchema } from "../options.ts";
import type { Attribute, Attributes, Source, SourceFilter, Sources } from "../options.ts";

/** "task" is the `icon-uri=…` part of `<meta name="msapplication-task">`. */
export type UrlSyntax = "src" | "srcset" | "css" | "task";

/** Tells how an attribute holds URLs, or that on this element it holds none. */
type Rule = (tag: HtmlTag, attribute: string, resourcePath: string) => UrlSyntax | undefined;

/** By "tag attribute", where the tag may be `*`. */
export type SourceRules = ReadonlyMap<string, Rule>;

/** Stands for an element's text where an attribute's name is expected. */
const ELEMENT_TEXT = "";

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const SCRIPT_TYPES = new Set(["module", "text/javascript", "application/javascript"]);
const LINK_RELATIONS = words(`stylesheet icon mask-icon apple-touch-icon apple-touch-icon-precomposed
  apple-touch-startup-image manifest prefetch preload`);
const ITEM_PROPERTIES = words(`image logo screenshot thumbnailurl contenturl downloadurl duringmedia embedurl
  installurl layoutimage`);
const META_NAMES = words(`msapplication-tileimage msapplication-square70x70logo msapplication-square150x150logo
  msapplication-wide310x150logo msapplication-square310x310logo msapplication-config twitter:image`);
const META_PROPERTIES = words(`og:image og:image:url og:image:secure_url og:audio og:audio:secure_url og:video
  og:video:secure_url vk:image`);
/** The first of these that a `<meta>` has says what its content is. */
const META_KEYS = Object.entries({ name: META_NAMES, property: META_PROPERTIES, itemprop: ITEM_PROPERTIES });

function keyword(tag: HtmlTag, name: string): string {
  return attributeValue(tag, name)?.trim().toLowerCase() ?? "";
}

function linksToFile(tag: HtmlTag): boolean {
  return [...words(keyword(tag, "rel"))].some((word) => LINK_RELATIONS.has(word));
}

const src: Rule = () => "src";
const srcset: Rule = () => "srcset";
const script: Rule = (tag) => (SCRIPT_TYPES.has((attributeValue(tag, "type") || "module").trim()) ? "src" : undefined);
const linkHref: Rule = (tag) => (linksToFile(tag) || ITEM_PROPERTIES.has(keyword(tag, "itemprop")) ? "src" : undefined);
const linkSrcset: Rule = (tag) => (linksToFile(tag) ? "srcset" : undefined);
const metaContent: Rule = (tag) => {
  const name = keyword(tag, "name");
  if (name === "msapplication-task") return "task";
  if (name === "msapplication-config" && keyword(tag, "content") === "none") return undefined;
  const [key, holdsUrl] = META_KEYS.find(([one]) => keyword(tag, one)) ?? [];
  return key && holdsUrl?.has(keyword(tag, key)) ? "src" : undefined;
};

const DEFAULT_RULES: SourceRules = new Map(
  Object.entries({
    "audio src": src,
    "embed src": src,
    "image href": src,
    "image xlink:href": src,
    "img src": src,
    "img srcset": srcset,
    "input src": src,
    "link href": linkHref,
    "link imagesrcset": linkSrcset,
    "meta content": metaContent,
    "object data": src,
    "script href": script,
    "script src": script,
    "script xlink:href": script,
    "source src": src,
    "source srcset": srcset,
    "track src": src,
    "use href": src,
    "use xlink:href": src,
    "video poster": src,
    "video src": src,
  }),
);

/** The tag as parse5's tree has it: SVG's names have capitals, and `xlink:href` a prefix. */
function asParsed({ name, attributes, foreign }: HtmlTag): { tagName: string; attrs: Attribute[] } {
  const token = { tagName: name, attrs: attributes.map((one) => ({ name: one.name, value: one.value })) };
  if (foreign || name === "svg") {
    foreignContent.adjustTokenSVGTagName(token as Token.TagToken);
    foreignContent.adjustTokenSVGAttrs(token as Token.TagToken);
    foreignContent.adjustTokenXMLAttrs(token as Token.TagToken);
  }
  return token;
}

function passesFilter(filter: SourceFilter, tag: HtmlTag, attribute: string, resourcePath: string): unknown {
  const { tagName, attrs } = asParsed(tag);
  // html-loader documents an object and passes parse5's list, so filters are written for either.
  for (const { name, value } of tag.attributes) {
    if (!(name in attrs) && Number.isNaN(Number(name))) Object.defineProperty(attrs, name, { value });
  }
  const spelt = attrs.find(({ name, prefix }) => !prefix && name.toLowerCase() === attribute)?.name ?? attribute;
  return filter(tagName, spelt, attrs as Attributes, resourcePath);
}

function ruleOf({ tag = "*", attribute = ELEMENT_TEXT, type, filter }: Source, index: number): [string, Rule] {
  const entry = `sources.list[${index}]`;
  if (!type || (attribute === ELEMENT_TEXT && (type !== "css" || tag === "*"))) {
    throw new Diagnostic(
      `${optionsSchema.packageName}: "${entry}" needs an "attribute" and a "type", or a "tag" and the type "css".`,
    );
  }
  const rule: Rule = (element, name, resourcePath) =>
    !filter || callOption(`${entry}.filter`, () => passesFilter(filter, element, name, resourcePath))
      ? type
      : undefined;
  return [`${tag} ${attribute}`.toLowerCase(), rule];
}

/** A later entry replaces an earlier one for the same tag and attribute. */
export function sourceRules(list: Sources["list"]): SourceRules {
  if (!list) return DEFAULT_RULES;
  return new Map(list.flatMap((entry, index) => (entry === "..." ? [...DEFAULT_RULES] : [ruleOf(entry, index)])));
}

export function urlSyntaxOf(
  rules: SourceRules,
  tag: HtmlTag,
  attribute: HtmlAttribute,
  resourcePath: string,
): UrlSyntax | undefined {
  // Outside SVG, browsers read `<image>` as `<img>`.
  const name = tag.name === "image" && !tag.foreign && !attribute.name.endsWith("href") ? "img" : tag.name;
  const rule = rules.get(`${name} ${attribute.name}`) ?? rules.get(`* ${attribute.name}`);
  return rule?.(tag, attribute.name, resourcePath);
}

/** Whether the URLs in an element's text are to be bundled. That of `<style type="text/less">` is not CSS. */
export function holdsCss(rules: SourceRules, tag: HtmlTag, resourcePath: string): boolean {
  const rule = rules.get(`${tag.name} ${ELEMENT_TEXT}`);
  if (!rule || !["", "text/css"].includes(keyword(tag, "type"))) return false;
  return rule(tag, ELEMENT_TEXT, resourcePath) !== undefined;
}
