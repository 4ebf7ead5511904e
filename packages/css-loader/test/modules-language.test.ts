import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { buildSheet, loadEach, loadSheet } from "./setup.ts";

// In an expected text, ~ stands for the prefix that a local name gets.
const RENAMED = [
  ".~a #~b c[d='.e']{}",
  "@layer ui.x{.~a{color:red;& .~b{} .~c &{} d:hover .~e{}}}",
  "@scope (.~button) to (.~top){.~in{}}",
  "@container side (width>1px){.~a{container-name:side;--x:a;view-transition-name:a}} @starting-style{.~a{}}",
  ".~a:is(.~b,:not(.~c)):has(>.~d):where(#~e):nth-child(2n of .~f){}",
  "@supports selector(.~a:has(.other)){.~a{}}",
  ".~a{view-transition-class:~fade shared}::view-transition-group(.~fade){}::view-transition-old(*.~fade){}",
  "@keyframes ~grow{from{top:0}50.5%{top:1px}}.~a{animation:auto linear ~grow}",
  "@keyframes ~spin{}.~a{animation:1s var(--name,~spin) var(--ease,linear),var(--other,elsewhere)}",
  ".~a{animation:1s steps(2,end) infinite reverse both paused ~x,none,ease ~ease!important;-webkit-animation-name:~y,inherit}",
  "@keyframes ~linear{}.~a{animation:ease ~linear,linear ~z;animation-name:~linear}",
  "@keyframes ~drop{}.~a{animation-name:if(style(drop:1):none;media(print):elsewhere;else:var(--x,~drop))}",
  "@keyframes ~drop{}@keyframes ~ease{}.~a{animation:1s if(media(print):ease ~ease;else:if(else:ease ~drop))}",
  "@keyframes ~drop{}.~a{animation-name:env(drop,~drop),attr(drop type(<custom-ident>),~drop),first-valid(~drop,x)}",
  "::view-transition-new(.~fade){}.~a{view-transition-class:if(style(fade):~fade;else:var(--x,~fade))}",
  ".~\\31 a,.~a\\:b,.~é,.~😀,.~w-1\\/2{}",
];

const REWRITTEN = [
  [":global(.a) .b:global(.c),:local(.d){}", ".a .~b.c,.~d{}"],
  [":global .a :local .b > :global .c{animation:x}", ".a .~b > .c{animation:x}"],
  [":global(.a, .b) .c{}", ":is(.a, .b) .~c{}"],
  [":is(.a :global .b, .c):not(:global .d, .e) .f{}", ":is(.~a .b, .~c):not(.d, .~e) .~f{}"],
  [":global .a:has(:local .b, .c):nth-child(1 of :local .d,.e){}", ".a:has(.~b, .c):nth-child(1 of .~d,.e){}"],
  [".a{:global{.b{animation:x;.c{}:local(.d){}}}.e{}}", ".~a{&{.b{animation:x;.c{}.~d{}}}.~e{}}"],
  [".a :global{@media print{.b{}}:local{.c{}}}.d{&:global{.e{}}}", ".~a {@media print{.b{}}&{.~c{}}}.~d{&{.e{}}}"],
  [
    ":global{.a{}@keyframes x{}:local{.b{}.c{composes:b}}}@layer{:global {.d{}}}.e{}",
    ".a{}@keyframes x{}.~b{}.~c{}@layer{.d{}}.~e{}",
  ],
  [":global .a{.b{}}", ".a{.~b{}}"],
  [":GLOBAL( .a ){}", ".a{}"],
  ["@keyframes :global(x){}.a{animation:global(x),local(y)}", "@keyframes x{}.~a{animation:x,~y}"],
  ['@keyframes "x"{}.a{animation-name:"x","y"}', '@keyframes ~x{}.~a{animation-name:~x,"y"}'],
  [
    ".a{top:gap}@value gap: 1px;@value two: gap gap;@value s: .b;@value m: (x:gap);@media m{s{margin:two}}",
    ".~a{top:1px}@media (x:1px){.~b{margin:1px 1px}}",
  ],
];

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const options = (more = {}) => ({ modules: { localIdentName: "L_[local]", ...more } });
  const errorsOf = async (files, more = {}) => (await buildSheet(bundler, files, options(more))).errors;

  it("renames what is local, and nothing else", async () => {
    const cases = [...RENAMED.map((text) => [text.replaceAll("~", ""), text]), ...REWRITTEN];
    const sheets = await loadEach(
      bundler,
      cases.map(([source]) => source),
      options(),
    );
    expect(sheets.map(({ css }) => css)).toEqual(cases.map(([, expected]) => expected.replaceAll("~", "L_")));
  });

  it("warns of what a bare :global leaves without a selector", async () => {
    const { css, warnings } = await loadSheet(bundler, ":global{top:0;.a{}}\n.b > :global{.c{}}", options());
    expect(css).toBe(".a{}\n.L_b > {.c{}}");
    expect(warnings.toSorted()).toEqual([
      expect.stringMatching(/a\.css:1:9: This declaration has no selector/),
      expect.stringMatching(/a\.css:2:1: .*nothing follows its combinator/),
    ]);
  });

  it("judges the rules in a :global block in pure mode", async () => {
    expect(await errorsOf(".a{:global{.b{top:0}}}:local{.c{top:0}}", { mode: "pure" })).toEqual([]);
    expect((await errorsOf(":global{.b{top:0}}", { mode: "pure" }))[0]).toMatch(/a\.css:1:9: .*not pure/);
  });

  it("exports names that JavaScript could not spell", async () => {
    const { names } = await loadSheet(bundler, '.class,.default,.a-b,.\\31 x,.\\`\\$\\{\\"{}', options());
    expect(Object.entries(names).sort()).toEqual(
      [
        ["1x", "L_1x"],
        ["_default", "L_default"],
        ['`${"', 'L_`${"'],
        ["a-b", "L_a-b"],
        ["class", "L_class"],
      ].sort(),
    );
  });

  it("composes from this file, other files and the global scope", async () => {
    const { css, names } = await loadSheet(
      bundler,
      {
        "a.css":
          '.one{top:0}.two{composes:one, x y from "./b.css", g from global;composes:global(h)}.three{composes:two;composes:x from "./b.css"}',
        "b.css": ".x{left:0}.y{composes:x}",
      },
      options(),
    );
    expect(names.two).toBe("L_two L_one L_x L_y L_x g h");
    expect(names.three).toBe(`L_three ${names.two} L_x`);
    expect(css).toBe(".L_x{left:0}.L_y{}.L_one{top:0}.L_two{}.L_three{}");
  });

  it.each([{}, { namedExport: false, exportLocalsConvention: "camel-case" }])(
    "imports and exports values, with %j",
    async (more) => {
      const { css, names } = await loadSheet(
        bundler,
        {
          "a.css":
            '@value file: "./b.css";@value (main-color as tint, card) from file;:import("./b.css"){img:pic}:export{edge:1px tint}.card p{color:tint;background:img}',
          "b.css": "@value main-color: red;:export{pic:url(i.png)}.card{}",
          "i.png": "i",
        },
        options(more),
      );
      expect(css).toBe(".L_card{}.L_card p{color:red;background:url(http://localhost/i.png)}");
      expect(names).toEqual({ file: '"./b.css"', tint: "red", card: "L_card", edge: "1px red" });
    },
  );

  it("in global mode renames only what is marked, and in icss mode nothing", async () => {
    const source = ".a :local(.b){animation:x}@keyframes :local(k){}:export{c:d}";
    expect((await loadSheet(bundler, source, options({ mode: "global" }))).css).toBe(
      ".a .L_b{animation:x}@keyframes L_k{}",
    );
    const icss = await loadSheet(bundler, source, options({ mode: () => "icss" }));
    expect([icss.css, icss.names]).toEqual([source.replace(":export{c:d}", ""), { c: "d" }]);
  });

  it.each([
    [".a{b{top:0}}:local(.c){top:0}p{.d{top:0}}", undefined],
    ["/* cssmodules-pure-ignore */p{top:0}", undefined],
    ["/* cssmodules-pure-no-check */p{top:0}q{top:0}", undefined],
    ["/* cssmodules-pure-ignore */p{top:0}\n.a,q{top:0}", "a.css:2:1"],
    ["@keyframes :global(a){}", "a.css:1:1"],
  ])("in pure mode, %s", async (source, place) => {
    expect(await errorsOf(source, { mode: "pure" })).toEqual(
      place ? [expect.stringMatching(`${place}: .*not pure`)] : [],
    );
  });

  it.each([
    ['.a{composes:bsae from "./b.css"}', '1:13: "./b.css" has no class or value named "bsae". Did you mean "base"?'],
    [
      '@value x:1;\n@value colr from "./b.css";',
      '2:8: "./b.css" has no class or value named "colr". Did you mean "color"?',
    ],
    [':import("./b.css"){x:bas}', '1:22: "./b.css" has no class or value named "bas". Did you mean "base"?'],
    [
      "@value long-name: 1px;.base{top:long-name}\n.a{composes:bsae}",
      '2:13: There is no class "bsae" above this rule. Did you mean "base"?',
    ],
    ['.a{composes:x from "./absent.css"}', '1:20: Cannot find "./absent.css"'],
    [".b{}.a .c{composes:b}", "1:11: composes needs a rule whose selector is one local class"],
    [".b{}.a{.c{composes:b}}", "1:11: composes cannot stand in a nested rule"],
    [":global(:local(.a)){}", "1:9: :local cannot stand inside :global()"],
    [".a:global .b{}", "1:3: Put a space before :global"],
    ["// note\n.a{}", '1:1: Unexpected "/" in a selector. CSS has no // comments'],
  ])("%s is an error", async (source, message) => {
    expect(await errorsOf({ "a.css": source, "b.css": "@value color: red;.base{}" })).toEqual([
      expect.stringContaining(`a.css:${message}`),
    ]);
  });

  it("says so when the other file is no CSS Module", async () => {
    const errors = await errorsOf({ "a.css": '.a{composes:b from "./b.css"}', "b.css": ".b{}" }, { auto: /a\.css$/ });
    expect(errors).toEqual([expect.stringContaining("That file is not a CSS Module")]);
  });

  it("checks names against what earlier loaders make of the other file", async () => {
    const build = (name) =>
      buildSheet(
        bundler,
        {
          "a.css": `.a{composes:${name} from "./b.css"}`,
          "b.css": ".SIZE{}",
          "size.cjs": 'module.exports = (css) => css.replace("SIZE", "large");',
        },
        { ...options(), importLoaders: 1 },
        { rules: [{ test: /\.css$/, loader: "./size.cjs" }] },
      );
    expect((await (await build("large")).run()).sheet.a).toBe("L_a L_large");
    expect((await build("lrage")).errors).toEqual([expect.stringContaining('Did you mean "large"?')]);
  });

  it("never lets undefined into a class when two files compose from each other", async () => {
    const files = { "a.css": '.a{composes:b from "./b.css"}.c{}', "b.css": '.b{composes:c from "./a.css"}' };
    await expect((await buildSheet(bundler, files, options())).run()).rejects.toThrow(
      "do the files import each other?",
    );
  });

  it("refuses more names or text than a build can hold", async () => {
    expect(await errorsOf(".a".repeat(250_001) + "{}")).toEqual([
      expect.stringContaining("more than 250,000 local names"),
    ]);
    expect(await errorsOf(" ".repeat(16 * 2 ** 20 + 1))).toEqual([expect.stringContaining("16 MB")]);
  });

  it("gives a hundred messages about one file, and says that there are more", async () => {
    const { warnings } = await buildSheet(bundler, "@value ;".repeat(150), options());
    expect([warnings.length, warnings.filter((text) => text.includes("Further warnings")).length]).toEqual([100, 1]);
  });

  it("refuses values and compositions that double without end", async () => {
    const steps = Array.from({ length: 40 }, (_, index) => index);
    expect(await errorsOf(`.c0{}${steps.map((n) => `.c${n + 1}{composes:c${n} c${n}}`).join("")}`)).toEqual([
      expect.stringContaining("composes more than"),
    ]);
    expect(
      await errorsOf(`@value v0:${"x".repeat(1e5)};${steps.map((n) => `@value v${n + 1}:v${n} v${n};`).join("")}`),
    ).toEqual([expect.stringContaining("expand to more text")]);
  });
});
