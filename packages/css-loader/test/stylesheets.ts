// Generators of stylesheets for the property tests.
import fc from "fast-check";

export const SHARED_FILES = {
  "base.css": "@value tone: #123;\n.base { top: 0 }\n.wide { composes: base }",
  "other.css": ".other { left: 0 }",
  "pic.png": "png",
  "my pic.png": "png2",
};

const join = (separator, ...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(separator));
const list = (item, separator, minLength, maxLength) =>
  fc.array(item, { minLength, maxLength }).map((texts) => texts.join(separator));

const name = fc.constantFrom(
  "a",
  "btn",
  "btn-primary",
  "Card_title",
  "x1",
  "_private",
  "-dash",
  "größe",
  "md\\:flex",
  "w-1\\/2",
  "class",
  "to",
);
const simple = fc.oneof(join("", ".", name), join("", ".", name), join("", "#", name));
const suffix = fc.oneof(
  fc.constantFrom("", "", ":hover", "::before", '[href$=".pdf"]', ":nth-child(2n+1)"),
  join("", fc.constantFrom(":not(", ":is(", ":has(> ", ":where(", ":nth-child(2 of "), simple, ")"),
  join("", fc.constantFrom(":global(", ":local("), simple, ")"),
);
const compound = fc.oneof(
  join("", fc.constantFrom("", "", "div"), simple, suffix),
  join("", ":global(", simple, " p)"),
  fc.constantFrom("p", "*"),
);
const selector = fc.oneof(
  list(fc.oneof(list(compound, " ", 1, 3), list(compound, " > ", 2, 2)), ", ", 1, 3),
  join("", compound, " :global ", simple),
);

const keyframesName = fc.constantFrom("spin", "fade-in", "Pulse");
const declaration = fc.oneof(
  fc.constantFrom(
    "color: red",
    "color: accent",
    "color: tone",
    "margin: 0 gap",
    "--x: { a: b }",
    'content: "}.a;"',
    "width: calc(1px + gap) !important",
  ),
  join(
    "",
    "background: ",
    fc.constantFrom(
      "url(pic.png)",
      'url("./my pic.png#a")',
      "image-set('pic.png' 1x)",
      "url(data:image/gif;base64,AAAA)",
      "url(#f)",
    ),
  ),
  join(
    " ",
    "animation:",
    fc.shuffledSubarray(["1s", "ease-in", "infinite", "both", "alternate", "paused"]).map((words) => words.join(" ")),
    keyframesName,
  ),
  join(" ", "animation-name:", list(keyframesName, ", ", 1, 2)),
);
const declarations = list(join("", "\n  ", declaration, ";"), "", 0, 4);

const { rule } = fc.letrec((tie) => ({
  rule: fc.oneof(
    { maxDepth: 3 },
    join("", selector, " {", declarations, "\n}"),
    join("", selector, " {", declarations, "\n", tie("rule"), "\n}"),
    join(
      "",
      fc.constantFrom("@media (min-width: gap)", "@layer ui", "@supports (top: 0)", "@container (width > 1px)"),
      " {\n",
      tie("rule"),
      "\n}",
    ),
  ),
}));

const topLevel = fc.oneof(
  { arbitrary: rule, weight: 5 },
  join("", "@keyframes ", keyframesName, " { from { top: 0 } 50.5% { top: 1px } }"),
  join(
    "",
    ".",
    name,
    " { composes: ",
    fc.constantFrom('base wide from "./base.css"', 'other from "./other.css"', "g from global"),
    " }",
  ),
  fc.constantFrom(
    "/* .note { } */",
    "@value accent: blue;",
    "@value gap: 4px;",
    '@value tone from "./base.css";',
    ":export { size: gap }",
  ),
);
const imports = list(
  fc.constantFrom('@import "./other.css";', "@import url(base.css) layer(l) print;", "@import url(//x.test/a.css);"),
  "\n",
  0,
  2,
);

/** Valid CSS Modules, within what the published loader gets right. */
export const stylesheet = join("\n", imports, list(topLevel, "\n", 1, 8));

const PIECES = [
  ..."{}()[];:,.#@\\\"'/*!&-\n \r\0é".split(""),
  ..."a 1 --x url( /* */ :global :global( :local( composes: from global( @value @import :import( :export @keyframes @scope".split(
    " ",
  ),
  ..."animation: var( image-set( layer( as @supports selector( .a{ a:b; @charset @layer".split(" "),
  ..."if( grid: container: counter( --x: anchor-name: -start @property @counter-style :global{".split(" "),
];

/** Fragments of CSS in any order. */
export const noise = list(fc.constantFrom(...PIECES), "", 0, 12).chain((text) =>
  fc.constantFrom(text, `.a{${text}}`, `${text}{}`, `@value ${text};`),
);
