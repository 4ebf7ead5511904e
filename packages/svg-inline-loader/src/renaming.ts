import { unescape } from "node:querystring";
import type { Attribute } from "./nodes.ts";

const ID_LISTS = new Set([
  ..."activedescendant controls describedby details errormessage flowto labelledby owns"
    .split(" ")
    .map((name) => `aria-${name}`),
  ..."for form headers list popovertarget".split(" "),
]);
const WORD = /[^ \t\r\n\f]+/g;

export interface Prefixes {
  classPrefix: string;
  idPrefix: string;
  /** Other files have the same id prefix, so an id that is not in this file may be in one of those. */
  sharesIdPrefix: boolean;
}

/** The new names of one file's classes and ids. All its texts are decoded. */
export class Renaming {
  readonly classPrefix: string;
  readonly idPrefix: string;
  private readonly sharesIdPrefix: boolean;
  private readonly ids: ReadonlySet<string>;

  constructor({ classPrefix, idPrefix, sharesIdPrefix }: Prefixes, ids: ReadonlySet<string>) {
    this.classPrefix = classPrefix;
    this.idPrefix = idPrefix;
    this.sharesIdPrefix = sharesIdPrefix;
    this.ids = ids;
  }

  /** Empty for an id that is not in the file, and so belongs to the page. */
  prefixOfId(id: string): string {
    return this.ids.has(id) ? this.idPrefix : "";
  }

  /** `reachesSiblings` is for the two forms by which svg-inline-loader lets one file refer to another's id. */
  prefixOfUrl(url: string, reachesSiblings: boolean): string {
    if (!url.startsWith("#") || url === "#") return "";
    if (reachesSiblings && this.sharesIdPrefix) return this.idPrefix;
    return this.prefixOfId(url.slice(1)) || this.prefixOfId(unescape(url.slice(1)));
  }

  /** The value of an attribute that holds names or a link. Any other comes back as it is. */
  attribute({ name, value }: Attribute): string {
    if (name === "id" || name === "xml:id") return this.prefixOfId(value) + value;
    if (name === "class") return value.replace(WORD, (word) => this.classPrefix + word);
    if (ID_LISTS.has(name)) return value.replace(WORD, (id) => this.prefixOfId(id) + id);
    if (name === "begin" || name === "end") return value.replace(/[^;\s][^;]*/g, (time) => this.timing(time));
    if (name !== "href" && !name.endsWith(":href")) return value;
    const prefix = this.prefixOfUrl(value.trim(), name === "xlink:href");
    return value.replace("#", () => `#${prefix}`);
  }

  /** `spin.end+1s` starts with an id, in which a dot or a hyphen may be escaped. */
  private timing(time: string): string {
    const id = /^(?:\\.|[^.\\])+(?=\.[a-z])/i.exec(time)?.[0].replace(/\\(.)/g, "$1");
    return id === undefined ? time : this.prefixOfId(id).replace(/[.+-]/g, "\\$&") + time;
  }
}
