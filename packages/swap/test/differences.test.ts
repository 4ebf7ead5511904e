import { describe, expect, it } from "vitest";
import { compareBuilds } from "../src/compare/builds.ts";

/** The files of a build. `log` is what it printed. */
type Written = Record<string, string>;

function differences(before: Written, after: Written): string[] {
  const resultOf = ({ log = "", ...files }: Written) => ({
    files: new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])),
    log,
  });
  return compareBuilds(resultOf(before), resultOf(after)).differences;
}

const css = (text: string): Written => ({ "a.css": text });
const page = (text: string, files: Written = {}): Written => ({ "index.html": text, ...files });
const links = (...names: string[]): string => names.map((name) => `<link rel=stylesheet href=${name}>`).join("");
const SHEETS = { "1a2b3c4d.css": "a{top:0}", "5e6f7a8b.css": "a{top:1px}" };
const SCRIPTS = { "shop.1a2b3c4d.js": "", "cart.5e6f7a8b.js": "" };

describe("two builds differ", () => {
  it.each<[string, Written, Written, string]>([
    [
      "in images that have changed places",
      { "on.svg": "<a/>", "off.svg": "<b/>" },
      { "on.svg": "<b/>", "off.svg": "<a/>" },
      "on.svg has other content",
    ],
    [
      "in numbered images that have changed places",
      { "step-1.svg": "<a/>", "step-2.svg": "<b/>" },
      { "step-1.svg": "<b/>", "step-2.svg": "<a/>" },
      "step-1.svg has other content",
    ],
    [
      "in a class name that only the scripts have another of",
      { ...css(".card_x1{top:0}"), "main.js": 'use("card_x1")' },
      { ...css(".card_x1{top:0}"), "main.js": 'use("card_y2")' },
      'no script has the class name "card_x1"',
    ],
    [
      "in the number of warnings",
      { log: "with 1 warning" },
      { log: "with 2 warnings" },
      "2 warnings and errors, where there were 1",
    ],
    ["in a name that has no hash", { "favicon.ico": "a" }, { "img/favicon.ico": "a" }, "favicon.ico is missing"],
    ["in the escape of a leading digit", css(".\\31 a{top:0}"), css(".1a{top:0}"), "rule 1 has changed"],
    ["in the escape of a dot in an id", css("#a\\.b{top:0}"), css("#a.b{top:0}"), "rule 1 has changed"],
    [
      "in a # that cuts a data URL short",
      css(`a{mask:url("data:image/svg+xml,<a fill='%23fff'/>")}`),
      css(`a{mask:url("data:image/svg+xml,<a fill='#fff'/>")}`),
      "rule 1 has changed",
    ],
    ["in a # that cuts a name short", css("a{mask:url(/c%23.svg)}"), css("a{mask:url(/c#.svg)}"), "rule 1 has changed"],
    [
      "in the order of links to stylesheets that have only hashes for names",
      page(links("1a2b3c4d.css", "5e6f7a8b.css"), SHEETS),
      page(links("5e6f7a8b.css", "1a2b3c4d.css"), SHEETS),
      "index.html: the order has changed",
    ],
    [
      "in a script that a page no longer loads",
      page("<script src=shop.1a2b3c4d.js></script><script src=cart.5e6f7a8b.js></script>", SCRIPTS),
      page("<script src=shop.1a2b3c4d.js></script>", SCRIPTS),
      "is lost: (the script cart)",
    ],
    ["in a space between words", page("<b>a</b> <i>b</i>"), page("<b>a</b><i>b</i>"), "is lost: (a space)"],
    ["in an emptied script", page("<script>go()</script>"), page("<script></script>"), "is lost: (code)"],
    [
      "in a template inside a page",
      page("<script type=text/x-template><p>Yes</p></script>"),
      page("<script type=text/x-template><p>No</p></script>"),
      "is   <p>No</p>",
    ],
    ["in a server's template", { "index.twig": "<p>Yes</p>" }, { "index.twig": "<p>No</p>" }, "has other content"],
    [
      "in a warning that ends in a common word",
      { log: "asset main.css" },
      { log: "asset main.css\nWarning: unknown unit in: main.css" },
      "a new warning: Warning: unknown unit",
    ],
    [
      "in an error that the build script does not fail on",
      { log: "" },
      { log: "ERROR in ./a.js\nModule build failed (from a-loader):\nUnexpected token" },
      "a new error: ERROR in ./a.js",
    ],
  ])("%s", (_, before, after, difference) => {
    expect(differences(before, after).join("\n")).toContain(difference);
  });
});

describe("two builds are the same", () => {
  const twice = (write: (hash: string, count: number) => Written): [Written, Written] => [
    write("1a2b3c4d", 1),
    write("fe98dc76", 2),
  ];

  it.each<[string, Written, Written]>([
    [
      "though a warning names a hashed file",
      ...twice((hash) => ({ log: `WARNING in /main.${hash}.js is 3 MB, and won't be precached.\nDone` })),
    ],
    ["though a listed file is named warning", ...twice((hash) => ({ log: `  1 kB  js/warning.${hash}.js` }))],
    [
      "though a server's template and a host's list name hashed files",
      ...twice((hash) => ({
        [`main.${hash}.js`]: "",
        "index.ejs": `<script src="/main.${hash}.js"></script>`,
        _headers: `/main.${hash}.js\n  Cache-Control: immutable`,
      })),
    ],
    [
      "though they are stamped with a short hash and a time",
      ...twice((hash, count) => ({
        "version.json": JSON.stringify({ hash, at: 1_790_000_000 + count }),
        ...page(`<footer>Built at 9:0${count}, ${hash}</footer>`),
      })),
    ],
    [
      "though a service worker and a manifest list other hashes",
      ...twice((hash) => ({
        [`main.${hash}.js`]: "",
        "sw.js": `precache([{url:"main.${hash}.js",revision:"${hash}"}])`,
        "manifest.json": `{"main.js":"/main.${hash}.js"}`,
      })),
    ],
    [
      "though a hash looks like a word",
      { "main.faced.js": "", "a.faced.png": "a" },
      { "main.1a2b3.js": "", "a.1a2b3.png": "a" },
    ],
    [
      "though only one compiler's helpers have a word that is also a class",
      { ...css(".end{top:0}"), "main.js": 'switch(a){case "end":}' },
      { ...css(".end{top:0}"), "main.js": "" },
    ],
    [
      "though a data URL with a bare % has more escapes",
      css(`a{mask:url("data:image/svg+xml,<a width='100%' fill='%23fff'/>")}`),
      css(`a{mask:url("data:image/svg+xml,%3ca width='100%' fill='%23fff'/%3e")}`),
    ],
    [
      "though spaces between blocks are gone",
      page("<p>a <b>b</b></p>\n<p>c</p>\n"),
      page("<p>a\n<b>b</b></p><p>c</p>"),
    ],
    [
      "though an injected stylesheet is put together in another way",
      { "main.js": 'list.push([module.id, `a { color: ${other.locals["c"]}; top: 0 }`, ""]);' },
      { "main.js": 'l.push([e.id,"a{color:".concat(o.locals.c,";top:0}"),""])' },
    ],
    [
      "though a minifier has filled in an imported value",
      { "main.js": 'list.push([module.id, "a { color: " + other.locals.c + " }", ""]);' },
      { "main.js": 'l([["k","a{color:red}",""]])' },
    ],
    [
      "though a minifier has inlined the call that writes a URL",
      { "main.js": 'l.push([e.id,`a{mask:url(${p}),url(${q})}b{top:0}`,""])' },
      { "main.js": `o([["k","a{mask:url("+(c=s.replace(/a/,"$1"),(c?'"':c)+"),url(")+f(t,"",!1)+")}b{top:0}",""]])` },
    ],
    [
      "though a long injected stylesheet is joined from a list",
      { "main.js": 'l.push([e.id,`a{mask:url(${p})}b{top:0}`,""])' },
      { "main.js": 'o([["k",["a{mask:url(",p,")}b{top:0}"].join(""),""]])' },
    ],
    [
      "though a minifier has joined a class name to the text beside it",
      { ...css(".card_x1{top:0}"), "main.js": 'var n="card_x1";find("."+n)' },
      { ...css(".card_x1{top:0}"), "main.js": 'find(".card_x1")' },
    ],
    [
      "though only one lists the module that has the warnings",
      { log: "compiled with 2 warnings" },
      { log: "./src/index.js + 7 modules [built] [2 warnings]\ncompiled with 2 warnings" },
    ],
    [
      "though a short warning has other labels, under a heading with a code",
      { log: "WARNING[W_MODULE] in ./a.scss (./css.js!./a.scss)\nModule Warning (from sass):\ncareful" },
      { log: "WARNING[W_MODULE] in ./a.scss\nModule Warning (from sass):\na.scss:1:9: Warning: careful" },
    ],
  ])("%s", (_, before, after) => {
    expect(differences(before, after)).toEqual([]);
  });
});

describe("a hashed chunk that is gone", () => {
  const stock = { "shop.1a2b3c4d.js": 'f("div", "Shop")', "cart.5e6f7a8b.js": 'f("div", "Your cart", "Pay")' };

  it("is no difference if its code is in another", () => {
    expect(differences(stock, { "shop.9c8d7e6f.js": 'f("div", "Shop"); f("div", "Your cart", "Pay")' })).toEqual([]);
  });

  it("is a difference if its code is gone too", () => {
    expect(differences(stock, { "shop.9c8d7e6f.js": 'f("div", "Shop")' })).toEqual(["cart.5e6f7a8b.js is missing"]);
  });
});
