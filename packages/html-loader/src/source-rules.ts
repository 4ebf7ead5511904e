import { attributeValue, Diagnostic, type HtmlAttribute, type HtmlTag } from "@loadwright/loader-kit";
import { optionsSchema, type Attribute, type Attributes, type Source, type Sources } from "./options.ts";

/** "task" is the `icon-uri=…` part of `<meta name="msapplication-task">`. */
export type UrlSyntax = "src" | "srcset" | "task";

/** Tells how an attribute holds URLs, or that on this element it holds none. */
type Rule = (tag: HtmlTag, attribute: HtmlAttribute, resourcePath: string) => UrlSyntax | undefined;

/** By "tag attribute", where the tag may be `*`. */
export type SourceRules = ReadonlyMap<string, Rule>;

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const SCRIPT_TYPES = new Set(["", "module", "text/javascript", "application/javascript"]);
const LINK_RELATIONS = words(`stylesheet icon mask-icon apple-touch-icon apple-touch-icon-precomposed
  apple-touch-startup-image manifest prefetch preload`);
const ITEM_PROPERTIES = words(`image logo screenshot thumbnailurl contenturl downloadurl duringmedia embedurl
  installurl layoutimage`);
const META_NAMES = words(`msapplication-tileimage msapplication-square70x70logo msapplication-square150x150logo
  msapplication-wide310x150logo msapplication-square310x310logo msapplication-config twitter:image`);
const META_PROPERTIES = words(`og:image og:image:url og:image:secure_url og:audio og:audio:secure_url og:video
  og:video:secure_url vk:image`);

function keyword(tag: HtmlTag, name: string): string {
  return attributeValue(tag, name)?.trim().toLowerCase() ?? "";
}

function hasKeyword(tag: HtmlTag, name: string, wanted: Set<string>): boolean {
  return [...words(keyword(tag, name))].some((word) => wanted.has(word));
}

const src: Rule = () => "src";
const srcset: Rule = () => "srcset";
const script: Rule = (tag) => (SCRIPT_TYPES.has(attributeValue(tag, "type")?.trim() ?? "") ? "src" : undefined);
const linkHref: Rule = (tag) =>
  hasKeyword(tag, "rel", LINK_RELATIONS) || hasKeyword(tag, "itemprop", ITEM_PROPERTIES) ? "src" : undefined;
const linkSrcset: Rule = (tag) => (hasKeyword(tag, "rel", LINK_RELATIONS) ? "srcset" : undefined);
const metaContent: Rule = (tag) => {
  const name = keyword(tag, "name");
  if (name === "msapplication-task") return "task";
  if (name === "msapplication-config" && keyword(tag, "content") === "none") return undefined;
  const holdsUrl =
    META_NAMES.has(name) ||
    hasKeyword(tag, "property", META_PROPERTIES) ||
    hasKeyword(tag, "itemprop", ITEM_PROPERTIES);
  return holdsUrl ? "src" : undefined;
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

/** html-loader documents an object and passes parse5's list, so filters are written for either. */
function attributesForFilter(tag: HtmlTag): Attributes {
  const list = tag.attributes.map(({ name, value }): Attribute => {
    const isXlink = tag.foreign && name.startsWith("xlink:");
    return isXlink ? { name: name.slice("xlink:".length), value, prefix: "xlink" } : { name, value };
  });
  for (const { name, value } of tag.attributes) {
    if (!(name in list) && Number.isNaN(Number(name))) Object.defineProperty(list, name, { value });
  }
  return list as Attributes;
}

function ruleOf({ tag = "*", attribute, type, filter }: Source, index: number): [string, Rule] {
  if (!attribute || !type) {
    throw new Diagnostic(`${optionsSchema.packageName}: "sources.list[${index}]" needs an "attribute" and a "type".`);
  }
  const rule: Rule = (element, { name }, resourcePath) =>
    !filter || filter(element.name, name, attributesForFilter(element), resourcePath) ? type : undefined;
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
  return rule?.(tag, attribute, resourcePath);
}
