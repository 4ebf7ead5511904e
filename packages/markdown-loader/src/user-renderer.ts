import { Renderer, type Parser, type RendererObject, type Tokens } from "marked";
import { Slugger, textForId } from "./headings.ts";
import { escapeHtml, escapeProse } from "./markup.ts";
import type { Settings } from "./options.ts";
import { namingCrashes } from "./user-code.ts";

type Method = (...parameters: unknown[]) => string;

/** The user's copy of marked may not be ours. Its tokenizer and renderer are known by `options` and `space`. */
function stockPrototypeOf(object: object): object | undefined {
  let root = object;
  for (let next: object | null = root; next && next !== Object.prototype; next = Reflect.getPrototypeOf(next)) {
    root = next;
  }
  return root !== object && "options" in object && Object.hasOwn(root, "space") ? root : undefined;
}

/** The methods of a plain object or a class instance that marked knows, and that are not marked's own. */
export function overridesOf(object: Record<string, unknown>, base: { prototype: object }): Record<string, Method> {
  const names = Object.getOwnPropertyNames(base.prototype).filter((name) => name !== "constructor");
  const stock = stockPrototypeOf(object) ?? base.prototype;
  const overrides = names.filter(
    (name) => typeof object[name] === "function" && object[name] !== Reflect.get(stock, name),
  );
  return Object.fromEntries(overrides.map((name) => [name, object[name] as Method]));
}

/** Up to marked 12, a renderer's methods took rendered text where they now take a token. */
function adaptTextRenderer(
  renderer: object,
  methods: Record<string, Method>,
  settings: Settings,
  highlighted: ReadonlyMap<object, string>,
): RendererObject {
  const slugger = new Slugger();
  // `baseUrl` and `sanitize` have been applied to the tokens.
  const options: Record<string, unknown> = { ...settings, baseUrl: null, sanitize: false };
  const self: unknown = Object.assign(Object.create(renderer), { options });
  const call = (name: string, ...parameters: unknown[]): string => methods[name]!.apply(self, parameters);
  const titleOf = ({ title }: Tokens.Link | Tokens.Image): string | null => (title ? escapeProse(title) : null);
  const inline = (name: string) =>
    function (this: { parser: Parser }, { tokens }: { tokens: Tokens.Generic[] }): string {
      return call(name, this.parser.parseInline(tokens));
    };

  const adapters: RendererObject = {
    paragraph: inline("paragraph"),
    strong: inline("strong"),
    em: inline("em"),
    del: inline("del"),
    hr: () => call("hr"),
    br: () => call("br"),
    checkbox: ({ checked }) => call("checkbox", checked),
    html: ({ text }) => call("html", text),
    codespan: ({ text }) => call("codespan", escapeHtml(text)),
    image: (token) => call("image", token.href, titleOf(token), escapeProse(token.text)),
    code(token) {
      options.highlight = () => highlighted.get(token);
      return call("code", token.text, token.lang, false);
    },
    text(token) {
      const text = Renderer.prototype.text.call(this, token);
      return "tokens" in token && token.tokens ? text : call("text", text);
    },
    link(token) {
      return call("link", token.href, titleOf(token), this.parser.parseInline(token.tokens));
    },
    heading({ tokens, depth }) {
      return call("heading", this.parser.parseInline(tokens), depth, textForId(tokens), slugger);
    },
    blockquote({ tokens }) {
      return call("blockquote", this.parser.parse(tokens));
    },
    list({ items, ordered, start }) {
      return call("list", items.map((item) => this.listitem(item)).join(""), ordered, start);
    },
    listitem({ tokens, task, checked }) {
      return call("listitem", this.parser.parse(tokens), task, checked);
    },
    table({ header, rows }) {
      const row = (cells: Tokens.TableCell[]): string =>
        this.tablerow({ text: cells.map((cell) => this.tablecell(cell)).join("") });
      return call("table", row(header), rows.map(row).join(""));
    },
    tablerow: ({ text }) => call("tablerow", text),
    tablecell({ tokens, header, align }) {
      return call("tablecell", this.parser.parseInline(tokens), { header, align });
    },
  };
  return Object.fromEntries(Object.entries(adapters).filter(([name]) => name in methods));
}

/** The `renderer` option in the form that marked takes today. */
export function userRenderer(
  renderer: Record<string, unknown>,
  settings: Settings,
  highlighted: ReadonlyMap<object, string>,
): RendererObject {
  const methods = overridesOf(renderer, Renderer);
  // No method takes two parameters today, and a whole renderer of that time has no `space`.
  const takesText =
    Object.values(methods).some((method) => method.length > 1) ||
    ("tablerow" in renderer && "codespan" in renderer && !("space" in renderer));
  const named = namingCrashes("renderer", methods);
  return takesText ? adaptTextRenderer(renderer, named, settings, highlighted) : named;
}
