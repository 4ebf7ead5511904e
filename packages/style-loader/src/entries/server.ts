import { AsyncLocalStorage } from "node:async_hooks";
import { textOf } from "../runtime/item-text.ts";
import { acquire, type Entries, type Item, type Settings, type Slot } from "../runtime/registry.ts";
import { renderedName, SHEET_ATTRIBUTE } from "../runtime/rendered-tag.ts";
import { stateOfBundle, stateOfProcess } from "../runtime/server-state.ts";
import type { Styles } from "../runtime/styles.ts";

type Uses = Map<Styles, number>;

/** A build for Node makes an asset's URL absolute against its own file. */
const FILE_ORIGIN = /(?<=url\("?)file:\/\/(?:\/[a-z]:)?/gi;
const STYLE_END = /\\?<(?=\/style)|(\\[^])/gi;
const ATTRIBUTE_NAME = /^[^\s"'<>/=]+$/;

function attributeHtml([name, value]: [string, string | undefined]): string {
  if (!ATTRIBUTE_NAME.test(name)) throw new Error(`style-loader: "${name}" cannot be the name of an attribute.`);
  return value === undefined ? "" : ` ${name}="${value.replace(/["&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"`;
}

function tagHtml(item: Item, settings: Settings, nonce: string | undefined): string {
  const attributes = { ...settings.attributes, ...(nonce && { nonce }), [SHEET_ATTRIBUTE]: renderedName(item) };
  const css = textOf(item)
    .replace(FILE_ORIGIN, "")
    .replace(STYLE_END, (_, escape: string | undefined) => escape ?? "\\3c ");
  return `<style${Object.entries(attributes).map(attributeHtml).join("")}>${css}</style>`;
}

/** Lays the sheets out as the browser would, each once. */
function tagsOf(all: Styles[], nonce: string | undefined): string {
  const tags: string[] = [];
  const entries: Entries = {};
  const makeSlot = (settings: Settings): Slot => {
    const position = tags.push("") - 1;
    return { write: (item) => void (tags[position] = tagHtml(item, settings, nonce)) };
  };
  for (const { list, settings } of all) acquire(list, makeSlot, settings, {}, entries);
  return tags.join("");
}

/** Runs one render, and gives its result with the tags of the loaded sheets and of the lazy ones that it used. */
export async function collectStyles<Result>(
  render: () => Result | Promise<Result>,
  { nonce }: { nonce?: string } = {},
): Promise<{ result: Result; tags: string }> {
  const renders = (stateOfProcess().loadwrightRender ??= new AsyncLocalStorage<Uses>()) as AsyncLocalStorage<Uses>;
  const uses: Uses = new Map();
  const result = await renders.run(uses, render);
  return { result, tags: tagsOf([...Object.values(stateOfBundle().loadwrightSheets ?? {}), ...uses.keys()], nonce) };
}
