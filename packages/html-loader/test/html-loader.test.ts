import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { htmlOf, OURS, page, svg } from "./fixture.ts";

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  const load = (html, settings?) => build(page(html, settings));

  it("finds files with odd names", async () => {
    const urls = {
      "é 日本.svg": "é 日本.svg",
      "ü.svg": "%C3%BC.svg",
      "(1).svg": "(1).svg",
      "a&b.svg": "a&amp;b.svg",
      "it's.svg": "it&#39;s.svg",
      "#1.svg": "%231.svg",
      "100%.svg": "100%.svg",
      "sub/g.svg": "sub\\g.svg",
    };
    const files = Object.fromEntries(Object.keys(urls).map((name, index) => [name, svg(index)]));
    const html = Object.values(urls)
      .map((url) => `<img src="${url}">`)
      .join("");
    const result = await load(html, { files, config: { output: { assetModuleFilename: "[contenthash][ext]" } } });
    const emitted = [...(await htmlOf(result)).matchAll(/src="\/(.*?)"/g)].map(([, name]) => result.text(name));
    expect(emitted).toEqual(Object.values(files));
  });

  it("reads partials, aliases, empty URLs and references in a query", async () => {
    const sources = { list: ["...", { tag: "td", attribute: "background", type: "src" }] };
    const html = '<td background="@/a.svg"><img src=""><img src="b.svg?x=1&amp;y#z"></td>';
    const built = load(html, { options: { sources } });
    expect(await htmlOf(built)).toBe('<td background="/out/a.svg"><img src=""><img src="/out/b.svg?x=1&y#z"></td>');
  });

  it("lets a filter read attributes by name", async () => {
    const list = [{ attribute: "href", type: "src", filter: (tag, name, attributes) => attributes.rel === "x" }];
    const html = '<a rel="x" href="a.svg"></a><a href="b.svg"></a>';
    expect(await htmlOf(load(html, { options: { sources: { list } } }))).toBe(html.replace("a.svg", "/out/a.svg"));
  });

  it.each([false, true])("keeps a data URI inside its attribute, with minimize: %s", async (minimize) => {
    const uri = `data:image/svg+xml,<svg a='1' b="2"/>`;
    const rules = [{ test: /\.svg$/, loader: "url-loader", options: { generator: () => uri } }];
    const html = `<img src=a.svg><img src='a.svg'><img src="a.svg" srcset="a.svg 2x">`;
    const { exports, document } = await (await load(html, { rules, options: { minimize } })).runInDom();
    document.body.innerHTML = exports.default;
    expect([...document.images].map((image) => image.getAttribute("src"))).toEqual([uri, uri, uri]);
    expect(document.images[2].getAttribute("srcset")).toBe(`${uri.replaceAll(" ", "%20")} 2x`);
  });

  it.each(["", "a\r\nb\rc", "`${x}` \\ \u2028 </script><!-- __asset0_0_ --> $& \0"])(
    "keeps %j as it is",
    async (text) => {
      const result = await load(`<img src="a.svg">${text}`);
      expect(await htmlOf(result)).toBe(`<img src="/out/a.svg">${text}`);
      expect(result.text("main.js")).not.toContain("</script");
    },
  );

  describe("template expressions", () => {
    it.each([
      "<p>{{ low<high }}</p>",
      "<input value={{ a }} />",
      `<a b='{{ json }}' c="{{ f("d") }}"><h<%= n %>>x</h<%= n %>></a>`,
      "<script><% if (a) { %>\nb()\n<% } %></script>",
      '<p title="{{  a  }}" style="{{ style }}" onclick="{{ a  }}">{{ "a  b" }} {% if a<b %} ${ a<b }</p>',
      '<div {{#if a}}class="b"{{/if}} {{ rest }}><h{{n}}>x</h{{n}}></div>',
      '<img src="img/{{ name }}.png" srcset="{{ a, b }} 2x"><img src="a${b}.png"><img src="x/<%= f("y") %>">',
      "<script>{{ code }}</script><style>{{ rules }} a { color: {{ c }} }</style><?php echo  '<b>' ?>",
    ])("leaves %s as written", async (html) => {
      expect(await htmlOf(load(`${html}  <!-- c --><img  src="a.svg">`, { options: { minimize: true } }))).toBe(
        `${html} <img src="/out/a.svg">`,
      );
    });

    it("bundles what it finds between the tags that a script writes, and misses nothing there", async () => {
      const html = `<?php echo '<b>', '<img src="a.svg"><img src="img/' . $name . '">'; ?>`;
      expect(await htmlOf(load(html))).toBe(html.replace("a.svg", "/out/a.svg"));
    });

    it("bundles the URLs beside them", async () => {
      const html =
        '<script>"<%"</script><img src="a.svg" width=100%>{{ a<b }}<img srcset="{{ x }} 1x, a.svg 2x" src="b.svg#{{ id }}"><i>{{</i><img src="a.svg">}}';
      expect(await htmlOf(load(html))).toBe(html.replace(/[ab]\.svg/g, "/out/$&"));
    });
  });

  it("warns and keeps HTML that cannot be minified", async () => {
    const result = await load('<img src="a.svg">  <p>1 <2 <a"b</p>', { options: { minimize: true } });
    expect(result.warnings).toEqual([expect.stringContaining("a.html could not be minified")]);
    expect((await result.runInDom()).exports.default).toBe('<img src="http://localhost/out/a.svg">  <p>1 <2 <a"b</p>');
  });

  it("does not minify very deep nesting, and sums up very many missing files", async () => {
    const { warnings } = await load('<div><img src="no.png">'.repeat(1100), {
      options: { minimize: true, onMissing: "warn" },
    });
    expect(warnings).toHaveLength(102);
    expect(warnings).toContainEqual(expect.stringContaining("1000 more URLs"));
    expect(warnings).toContainEqual(expect.stringContaining("nest deeper than 1000 levels"));
  });

  it.each([
    ["error", 1, 0],
    ["warn", 0, 1],
    ["ignore", 0, 0],
  ])("reports a missing file under onMissing: %s", async (onMissing, errors, warnings) => {
    const html = '<p>\r\n  <img src="/later.png#a">';
    const result = await load(html, { options: { onMissing } });
    const message = expect.stringContaining("a.html:2:13: Can't resolve '/later.png'");
    expect([result.errors, result.warnings]).toEqual([Array(errors).fill(message), Array(warnings).fill(message)]);
    if (!errors) expect((await result.runInDom()).exports.default).toBe(html);
  });

  it.each([
    [{}, 'a.html:1:16: "d.svg 2x" in srcset is not a width'],
    [{ preprocessor: () => {} }, 'a.html: the "preprocessor" function must return a string'],
    [{ sources: false, postprocessor: () => Promise.reject(new Error("no")) }, '"postprocessor" function failed: no'],
    [{ sources: { list: [{ tag: "a" }] } }, '"sources.list[0]" needs an "attribute" and a "type"'],
  ])("explains what is wrong with %o", async (options, message) => {
    expect((await load('<img srcset="c d.svg 2x">', { options })).errors).toEqual([expect.stringContaining(message)]);
  });

  it("names the option whose function crashes, and gives its frames", async () => {
    function crash() {
      return undefined.length;
    }
    const cases = {
      preprocessor: { preprocessor: crash },
      postprocessor: { postprocessor: async () => crash() },
      "sources.urlFilter": { sources: { urlFilter: crash } },
      "sources.list[1].filter": { sources: { list: ["...", { attribute: "style", type: "css", filter: crash }] } },
      "minimize.minifyCSS": { minimize: { minifyCSS: crash } },
    };
    const names = Object.keys(cases);
    const files = { "index.js": names.map((_, index) => `import "./a.html?${index}";`).join("") };
    const { errors } = await build({
      ...page('<img src="a.svg" style="top:0">', { files }),
      rules: names.map((one, index) => ({ resourceQuery: `?${index}`, loader: OURS, options: cases[one] })),
    });
    const culprits = errors.map(
      (error) => /a\.html: the "(.*)" function failed: TypeError.*\s+at .*crash/.exec(error)?.[1],
    );
    expect(new Set(culprits)).toEqual(new Set(names));
  });

  it.each([
    ["a".repeat(16 * 2 ** 20 + 1), "a.html is larger than 16 MB"],
    ["<img src=a.svg>".repeat(50_001), "more than 50000 URLs"],
  ])("refuses what is past a limit, case %#", async (html, message) => {
    expect((await load(html)).errors).toEqual([expect.stringContaining(message)]);
  });

  it.each([
    ["\ufeff<p>é", "<p>é"],
    [Buffer.from("\ufeff<p>é", "utf16le"), "<p>é"],
    [Buffer.from("<META CHARSET=Shift_JIS>\x93\xfa", "latin1"), "<META CHARSET=utf-8>日"],
    [
      Buffer.from('<meta http-equiv="Content-Type" content="text/html; charset=koi8-r">\xc1', "latin1"),
      '<meta http-equiv="Content-Type" content="text/html; charset=utf-8">а',
    ],
    ['<meta charset="iso-8859-1">é', '<meta charset="iso-8859-1">é'],
  ])("decodes file %#", async (content, html) => {
    expect(await htmlOf(load(content))).toBe(html);
  });
});
