// Everything in this folder runs in the browser, so it keeps to ES5. The build shortens `{ a: a }` to the
// newer `{ a }`, so no property is set from a variable of its own name.

/** One piece of CSS, as css-loader lists it. Ours adds a key that is the same in every module that holds the sheet. */
export type Item = [id: unknown, css: string, media?: string, map?: object, supports?: string, layer?: string] & {
  key?: string;
};

/** The argument of `use()`. */
export interface UseOptions {
  target?: Node;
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
  /** For a slot that is no node. */
  moveBefore?(next: Slot): void;
}

export type SlotMaker = (settings: Settings, options: UseOptions, item: Item) => Slot;

export interface Entry {
  slot: Slot;
  users: number;
  /** How many of the users are the sheet's own module, rather than one that imports it. */
  owners: number;
  content?: string;
}

export type Entries = Record<string, Entry | undefined>;

export var pageEntries: Entries = {};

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
  if (typeof document === "undefined") return [];
  return list.map(function (item, index) {
    var id = [item.key || item[0], settings.base, ""].join();
    var key = id + (counts[id] = (counts[id] || 0) + 1);
    var entry = entries[key] || (entries[key] = { slot: makeSlot(settings, options, item), users: 0, owners: 0 });
    var content = JSON.stringify(item.slice(1));
    var own = index === list.length - 1;
    entry.users++;
    if (own) entry.owners++;
    // A composed copy may have passed through fewer loaders than the sheet's own module.
    if ((own || !entry.owners) && entry.content !== content) {
      entry.content = content;
      entry.slot.write(item);
    }
    return key;
  });
}
