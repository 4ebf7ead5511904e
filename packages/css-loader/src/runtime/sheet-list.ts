// Runs in the browser, so it keeps to ES5.

/** One piece of CSS, in the form that style-loader and the extraction plugins read. */
type Item = [id: unknown, css: string, media?: string, map?: object, supports?: string, layer?: string] & {
  /** Identifies the sheet and its conditions in the page. */
  key?: string;
  /** The files through which it was imported, its own among them. */
  via?: string;
};

/** The list is undefined, or not yet an array, while an import cycle is open. */
type Import = [list: unknown, once: boolean, media?: string, supports?: string, layer?: string];

function wrap(css: string, media?: string, supports?: string, layer?: string): string {
  if (layer != null) css = "@layer" + (layer && " " + layer) + " {" + css + "}";
  if (media) css = "@media " + media + " {" + css + "}";
  return supports ? "@supports (" + supports + ") {" + css + "}" : css;
}

function textOf(item: Item): string {
  return wrap(item[1], item[2], item[4], item[5]);
}

/** Makes a list's text end each sheet with its source map. */
export function withMaps(list: Item[]): Item[] {
  list.toString = function () {
    return list
      .map(function (item) {
        if (!item[3] || typeof btoa !== "function") return textOf(item);
        var map = btoa(unescape(encodeURIComponent(JSON.stringify(item[3]))));
        return textOf(item) + "\n/*# sourceMappingURL=data:application/json;base64," + map + " */";
      })
      .join("");
  };
  return list;
}

export function createList(own: Item, key: string, imports: Import[]): Item[] {
  var file = key.slice(0, 8);
  var list: Item[] = [];
  imports.forEach(function (row) {
    var present = list.map(function (item) {
      return item[0];
    });
    (Array.isArray(row[0]) ? (row[0] as Item[]) : []).forEach(function (inner) {
      if ((row[1] && present.indexOf(inner[0]) >= 0) || (inner.via || "").indexOf(file) >= 0) return;
      var item = inner.slice() as Item;
      // An item has room for one condition of each kind. One that it has already moves into its text.
      item[1] = wrap(item[1], row[2] && item[2], row[3] && item[4], row[4] == null ? undefined : item[5]);
      if (row[2]) item[2] = row[2];
      if (row[3]) item[4] = row[3];
      if (row[4] != null) item[5] = row[4];
      item.key = (inner.key || (inner[0] as string)) + row.slice(2).join();
      item.via = (inner.via || "") + file;
      list.push(item);
    });
  });
  own.key = key;
  own.via = file;
  list.push(own);
  list.toString = function () {
    return list.map(textOf).join("");
  };
  return list;
}

/** An asset's URL as it is written into CSS. */
export function url(asset: string | URL, suffix: string, needsQuotes: boolean): string {
  var text = String(asset);
  // The "?" of "?#iefix" would become a part of inlined data.
  text = (text + (text.indexOf("data:") === 0 ? suffix.replace(/^\?/, "") : suffix)).replace(/[^ -~]+/g, encodeURI);
  return needsQuotes || /["'() \\]|%20/.test(text) ? JSON.stringify(text) : text;
}

/** Keeps "undefined" out of a class list. The build checks names, so only a cycle can get here. */
export function imported(value: string | undefined, name: string, file: string): string {
  if (value == null) throw new Error("Cannot read " + name + " from " + file + ": do the files import each other?");
  return value;
}
