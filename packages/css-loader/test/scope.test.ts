import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { buildSheet, CSS, loadEach, loadSheet, STYLE } from "./setup.ts";

const noBrowser = await skipBrowserTests();

// ~ stands for the prefix that a local name gets.
const RENAMED = [
  ".~a{top:var(--~gap,var(--~gap));--~gap:1px;left:var(--page);transition:--~gap 1s;--~Gap:--~gap}",
  "@property --~turn{inherits:false}@keyframes ~k{to{--~turn:1;--page:1}}",
  "@container style(--~on:1){}@supports (--~on:1){}.~a{--~on:1;top:if(style(--~on:1):0)}@layer --on;",
  ".~a{anchor-name:--~tip,var(--page,--~other);position-anchor:--~tip;top:anchor(--~tip top);left:anchor(--page left)}",
  "@position-try --~up{top:0}.~a{position-try:--~up;view-timeline:--~seen block;animation-timeline:--~seen}",
  "@font-palette-values --~warm{}@function --~twice(--n){result:var(--n)}.~a{font-palette:--~warm;top:--~twice(1px)}",
  "@keyframes --~both{}.~a{--~both:1;animation:--~both}.--~both{}",
  ".~a{container:~card ~size / size;container-name:~side,none}@container ~card (width>0),page not (width>0){}",
  '.~a{grid-template:[~top] "~head ~head" 1fr ".~main..." / [~full-start] repeat(2,[~col] minmax(auto,1fr)) [~full-end]}',
  ".~a{grid-template-areas:'~main';grid-area:~main;grid-row:~main-start / span 2 ~main-end;grid-column:page-start / auto}",
  '.~a{grid:auto-flow dense / [~one] max-content;grid-template-areas:if(media(print):"~x";else:var(--page,"~y"))}',
  "@counter-style ~stars{system:extends ~dots;fallback:~dots;speak-as:~dots}@counter-style ~dots{system:cyclic}",
  '@counter-style ~stars{}.~a{list-style:inside ~stars;list-style-type:decimal;content:counter(stars,~stars) counters(n,".",~stars)}',
  "@counter-style ~bullets{speak-as:bullets}@counter-style decimal{}",
  "::view-transition-old(~hero.~slow),::view-transition-new(root),::view-transition-group(page){}.~a{view-transition-name:~hero}",
  ".~a{view-transition-name:match-element;view-transition-name:root;view-transition-name:var(--page,~b);view-transition-group:~b}",
];

const REWRITTEN = [
  [".a{--x:1;top:var(--x from global,var(--x))}", ".~a{--~x:1;top:var(--x,var(--~x))}"],
  [".a{container-name:global(page);top:var(local(--js))}", ".~a{container-name:page;top:var(--~js)}"],
  [".a{--own:1;:global{--bs-gap:var(--own);--own:2}}", ".~a{--~own:1;&{--bs-gap:var(--~own);--~own:2}}"],
  [".a{--area::local(b);grid-area:b;grid-template-areas:'b'}", ".~a{--~area:~b;grid-area:~b;grid-template-areas:'~b'}"],
];

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const options = (more = {}) => ({ modules: { localIdentName: "L_[local]", scope: true, ...more } });

  it("renames each use as its declaration, and nothing that the file does not declare", async () => {
    const cases = [...RENAMED.map((text) => [text.replaceAll("~", ""), text]), ...REWRITTEN];
    const sheets = await loadEach(
      bundler,
      cases.map(([source]) => source),
      options(),
    );
    expect(sheets.map(({ css }) => css)).toEqual(cases.map(([, expected]) => expected.replaceAll("~", "L_")));
  });

  it("takes a list of kinds", async () => {
    const source = ".a{--x:1;container-name:c;view-transition-name:v;grid-template-areas:'g'}";
    const { css } = await loadSheet(bundler, source, options({ scope: ["container", "grid"] }));
    expect(css).toBe(".L_a{--x:1;container-name:L_c;view-transition-name:v;grid-template-areas:'L_g'}");
  });

  it("exports and types the names, with dashed ones as written", async () => {
    const source = `@value tone: var(--main-tone);:export{side:9px}
      .main-tone{--main-tone:red;grid-template:"side" / [page-start] 1fr}`;
    const settings = options({ namedExport: false, types: true });
    expect((await loadSheet(bundler, source, settings)).names).toEqual({
      tone: "var(--L_main-tone)",
      side: "9px",
      mainTone: "L_main-tone",
      "--main-tone": "--L_main-tone",
      page: "L_page",
      pageStart: "L_page-start",
    });
    const { project } = await buildSheet(bundler, source, settings);
    expect(project.read("a.css.d.ts")).toContain('readonly "--main-tone": string;');
  });

  it("generates names that need no escapes", async () => {
    const { css, names } = await loadSheet(bundler, ".a{--x:1;grid:'g'}", options({ localIdentName: "+[local]" }));
    expect([css, names["--x"]]).toEqual([".\\+a{--_x:1;grid:'_g'}", "--_x"]);
  });

  it("says where a name from another file is missing or misspelt", async () => {
    const files = { "a.css": '.a{\ntop:var(--gpa from "./b.css")}', "b.css": ".b{--gap:0}" };
    expect((await buildSheet(bundler, files, options())).errors[0]).toMatch(
      /a\.css:2:9.*"--gpa".*Did you mean "--gap"/,
    );
    expect((await buildSheet(bundler, ".a{top:var(--x from b)}", options())).errors[0]).toContain("--x from global");
  });

  const widget = (colour, areas, symbol) => `
    .box { --tone: ${colour}; container: frame / inline-size; display: grid; width: 200px;
      grid-template: "${areas}" / 100px 100px; view-transition-name: box; }
    .item { grid-column: first-start / first-end; color: var(--tone); display: list-item; list-style: inside mark; justify-self: start; }
    @counter-style mark { system: cyclic; symbols: "${symbol}"; }
    @container frame (width > 100px) { .item { order: 1; } }`;
  const PAGE = {
    "one.module.css": widget("rgb(1, 0, 0)", "first second", "i"),
    "two.module.css": `@value --tone from "./one.module.css"; .retone { --tone: rgb(3, 0, 0); }`,
    "other.module.css": `${widget("rgb(2, 0, 0)", "second first", "mmmm")}
      .item { background: var(--tone from "./one.module.css"); border: solid var(--tone from global); }`,
    "index.js": `
      import * as one from "./one.module.css"; import * as other from "./other.module.css"; import { retone } from "./two.module.css";
      document.body.style.cssText = "margin: 0; --tone: rgb(9, 0, 0)";
      document.body.innerHTML = \`<div class="\${one.box}"><p id="one" class="\${one.item}"></p>
        <div style="grid-area: 2 / 1 / 3 / 3"><div class="\${other.box}"><p id="other" class="\${other.item}"></p>
          <p id="nested" class="\${one.item} \${retone}"></p></div></div></div><p id="alone" class="\${other.item}"></p>\`;
      document.getElementById("alone").style.setProperty(other["--tone"], "rgb(4, 0, 0)");`,
  };

  it.skipIf(noBrowser).each(["injected", "extracted"])("keeps two modules apart in a browser, %s", async (way) => {
    const Extract = bundler.CssExtractPlugin;
    const front = way === "injected" ? STYLE : Extract.loader;
    const result = await bundler.build({
      files: PAGE,
      rules: [{ test: /\.css$/, use: [front, { loader: CSS, options: { modules: { scope: true } } }] }],
      config: { plugins: way === "injected" ? [] : [new Extract()] },
    });
    const { page, style, problems } = await result.open();
    const colours = await Promise.all(["#one", "#other", "#nested", "#alone"].map((id) => style(id, "color")));
    expect(colours).toEqual([1, 2, 3, 4].map((red) => `rgb(${red}, 0, 0)`));
    expect(await style("#other", "background-color")).toBe("rgb(1, 0, 0)");
    expect(await style("#other", "border-top-color")).toBe("rgb(9, 0, 0)");
    expect([await style("#other", "order"), await style("#alone", "order")]).toEqual(["1", "0"]);

    const [one, other] = await Promise.all(["#one", "#other"].map((id) => page.locator(id).boundingBox()));
    expect([one.x, other.x]).toEqual([0, 100]);
    expect(other.width).toBeGreaterThan(one.width * 2);
    // A browser refuses a transition in which two elements have one name.
    await page.evaluate(() => document.startViewTransition().ready);
    expect([result.warnings, problems]).toEqual([[], []]);
  });
});
