// Everything in this folder runs in the browser, so it keeps to ES5. The build shortens `{ a: a }` to the
// newer `{ a }`, so no property is set from a variable of its own name.

/** One piece of CSS, as css-loader lists it. Ours adds a key that is the same in every module that holds the sheet. */
export type Item = [id: unknown, css: string, media?: string, map?: object, supports?: string, layer?: string] & {
  key?: string;
};

/** The argument of `use()`. */
export interface UseOptions {
  target?: unknown;
}

export interface Settings {
  attributes?: Record<string, string>;
  insert?: string | ((element: HTMLElement, options: UseOptions) => void);
  transform?: (css: string, element: HTMLElement, options: UseOptions) => void;
  base?: number;
}

/** The place in the page of one item. */
export interface Slot {
  write(item: Item): void;
  /** Absent where the first user never leaves. */
  remove?(): void;
  node?: ChildNode;
  constructed?: CSSStyleSheet;
  /** For a slot that is no node. With no next slot, it moves to the end. */
  moveBefore?(next: Slot | undefined): void;
}

export type SlotMaker = (settings: Settings, options: UseOptions, item: Item) => Slot;

export interface Entry {
  slot: Slot;
  users: number;
  /** How many of the users are the sheet's own module, rather than one that imports it. */
  owners: number;
  /** The loaders that made the text of a CSS Module. */
  chain: string;
  content?: string;
}

export type Entries = Record<string, Entry | undefined>;

export var pageEntries: Entries = {};

/** A composed copy may have passed through only the last few of its sheet's loaders. Any other chain makes another sheet. */
function isAnotherBuild(entry: Entry, loaders: string, own: boolean): boolean {
  return (
    entry.chain !== loaders &&
    (own || entry.chain.indexOf(loaders) !== 0) &&
    (entry.owners > 0 || loaders.indexOf(entry.chain) !== 0)
  );
}

/**
 * Puts a list into the page, and returns the keys that it now holds. An item that is there already keeps its place,
 * so a sheet that many import stands once, before the first of them.
 */
export function acquire(
  list: Item[],
  makeSlot: SlotMaker,
  settings: Settings,
  options: UseOptions,
  entries: Entries,
): string[] {
  var counts: Record<string, number> = {};
  return list.map(function (item, index) {
    var parts = String(item.key || item[0]).split("\b");
    var loaders = parts[1] || "";
    var id = [parts[0], settings.base, ""].join();
    var key = id + (counts[id] = (counts[id] || 0) + 1);
    var own = index === list.length - 1;
    var entry = entries[key];
    if (entry && isAnotherBuild(entry, loaders, own)) entry = entries[(key += "\b" + loaders)];
    entry = entries[key] = entry || { slot: makeSlot(settings, options, item), users: 0, owners: 0, chain: loaders };
    var content = JSON.stringify(item.slice(1));
    entry.users++;
    if (own) entry.owners++;
    // The text of the sheet's own module wins over that of a copy which had fewer loaders.
    else if (entry.owners && entry.chain !== loaders) return key;
    entry.chain = loaders;
    if (entry.content !== content) entry.slot.write(item);
    entry.content = content;
    return key;
  });
}
