// The projects that are built. Each gives its files, and is the same on every run.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import zlib from "node:zlib";
import type * as postcss from "postcss";
import type { Files } from "./workload.ts";

const require = createRequire(import.meta.url);
const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

type ByIndex = (index: number) => string;

function project(
  count: number,
  nameOf: ByIndex,
  contentOf: ByIndex,
  importOf = (variable: string): string => `* as ${variable}`,
): Files {
  const imports = range(count).map((index) => `import ${importOf(`m${index}`)} from "./${nameOf(index)}";\n`);
  return {
    ...Object.fromEntries(range(count).map((index) => [nameOf(index), contentOf(index)])),
    "index.js": `${imports.join("")}globalThis.modules = [${range(count)
      .map((index) => `m${index}`)
      .join()}];\n`,
  };
}

/** Whole rules of Bootstrap and Bulma, in order, cut into pieces of about 3 KB. */
function frameworkPieces(): string[] {
  const { parse } = require("postcss") as typeof postcss;
  const rules = ["bootstrap/dist/css/bootstrap.css", "bulma/css/bulma.css"]
    .flatMap((file) => parse(fs.readFileSync(require.resolve(file), "utf8")).nodes)
    .filter((node) => node.type !== "comment" && !(node.type === "atrule" && node.name === "charset"))
    .map(String)
    .filter((rule) => rule.length < 3000);
  const pieces = [""];
  for (const rule of rules) {
    if (pieces.at(-1)!.length + rule.length / 2 > 3000) pieces.push("");
    pieces[pieces.length - 1] += `${rule}\n`;
  }
  return pieces;
}

export function cssModules(count: number): Files {
  const pieces = frameworkPieces();
  const sheet: ByIndex = (index) => `${pieces[index % pieces.length]}.probe { z-index: ${index} }\n`;
  return project(count, (index) => `part${index % 20}/sheet${index}.module.css`, sheet);
}

export function frameworks(): Files {
  const sheets = [
    "bootstrap/dist/css/bootstrap.css",
    "bulma/css/bulma.css",
    "@fortawesome/fontawesome-free/css/all.css",
    "katex/dist/katex.css",
  ];
  const imports = sheets.map((sheet, index) => `import * as m${index} from "${sheet}";\n`);
  return { "index.js": `${imports.join("")}globalThis.modules = [m0, m1, m2, m3];\n` };
}

const PARTIAL = `@use "sass:color";
$brand: #3366cc;
$sizes: (small: 576px, medium: 768px, large: 992px);
@mixin button($color) {
  display: inline-flex;
  user-select: none;
  appearance: none;
  background: linear-gradient($color, color.adjust($color, $lightness: -10%));
  &:hover { background: color.adjust($color, $lightness: 10%); }
  &::placeholder { color: $color; }
}
`;

const AUTOPREFIXER = {
  ".browserslistrc": "safari 12\n",
  "postcss.config.cjs": 'module.exports = { plugins: [require("autoprefixer")] };\n',
};

export function sassFiles(count: number): Files {
  const sheet: ByIndex = (index) => `@use "../shared";
.block${index} {
  z-index: ${index};
  @include shared.button(shared.$brand);
  @each $name, $width in shared.$sizes {
    &__#{$name} {
      @media (min-width: $width) { width: $width - ${index % 50}px; backdrop-filter: blur(2px); @include shared.button(shared.$brand); }
    }
  }
}
`;
  return {
    ...project(count, (index) => `blocks/block${index}.scss`, sheet),
    "_shared.scss": PARTIAL,
    ...AUTOPREFIXER,
  };
}

const component: ByIndex = (index) => `import { useState } from "preact/hooks";
import * as styles from "./card.module.scss";

export default function Card${index}({ title, items = [], onPick, ...rest }) {
  const [open, setOpen] = useState(false);
  const shown = open ? items : items.slice(0, 3);
  return (
    <article className={styles.card} {...rest}>
      <h2 className={styles.title}>{title ?? "Card ${index}"}</h2>
      <ul className={styles.list}>
        {shown.map(({ id, label }) => (
          <li key={id} onClick={() => onPick?.(id)}>{label}</li>
        ))}
      </ul>
      <button className={styles.action} onClick={() => setOpen(!open)}>{open ? "Less" : "More"}</button>
    </article>
  );
}
`;

const componentStyles: ByIndex = (index) => `@use "@styles/theme";
.card {
  z-index: ${index};
  border: 1px solid theme.$brand;
  @each $name, $width in theme.$sizes {
    @media (min-width: $width) { max-width: $width - ${index % 50}px; }
  }
}
.title { color: theme.$brand; font-size: 1.25rem; }
.list { display: flex; > li + li { margin-left: 0.5rem; } }
.action { @include theme.button(theme.$brand); }
`;

/** Components in a folder each, with an SCSS module that takes a partial by alias. */
export function app(count: number): Files {
  const components = project(
    count,
    (index) => `components/card${index}/card.jsx`,
    component,
    (variable) => variable,
  );
  return {
    ...components,
    ...Object.fromEntries(
      range(count).map((index) => [`components/card${index}/card.module.scss`, componentStyles(index)]),
    ),
    "index.js": `import { h, render } from "preact";\n${components["index.js"]}render(modules.map((card) => h(card)), document.body);\n`,
    "styles/_theme.scss": PARTIAL,
    ...AUTOPREFIXER,
  };
}

export function bootstrapModules(count: number): Files {
  const imports = ["functions", "variables", "maps", "mixins"].map((name) => `@import "bootstrap/scss/${name}";\n`);
  const sheet: ByIndex = (index) => `${imports.join("")}.probe {
  z-index: ${index};
  color: $primary;
  @include border-radius($border-radius);
  @include media-breakpoint-up(md) { padding: $spacer; }
}
`;
  return project(count, (index) => `views/view${index}.module.scss`, sheet);
}

export function importing(packageName: string): Files {
  return { "index.js": `import * as all from "${packageName}";\nglobalThis.modules = [all];\n` };
}

/** Imports every TypeScript source of Ariakit, and renders one of its components. */
export function ariakit(): Files {
  const folder = path.join(path.dirname(require.resolve("@ariakit/react-components/package.json")), "src");
  const sources = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => /\.tsx?$/.test(name));
  const imports = sources.toSorted().map((name) => `require(${JSON.stringify(path.join(folder, name))})`);
  return {
    "index.js": `import { h, render } from "preact";
globalThis.modules = [${imports.join(",\n")}];
render(h(modules.find((module) => module.Separator).Separator, { orientation: "vertical" }), document.body);
`,
  };
}

/** A copy of rxjs's TypeScript sources, as a project of its own. */
export function rxjsSources(): Files {
  const folder = path.join(path.dirname(require.resolve("rxjs/package.json")), "src");
  const sources = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  const compilerOptions = { target: "es2020", module: "esnext", moduleResolution: "bundler", strict: true, types: [] };
  return {
    ...Object.fromEntries(sources.map((name) => [`src/${name}`, fs.readFileSync(path.join(folder, name), "utf8")])),
    ...importing("./src/index.ts"),
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"], exclude: ["src/internal/umd.ts"] }),
  };
}

/** Half are below the limit of 4 KB, half above. */
export function images(count: number): Files {
  const image: ByIndex = (index) => {
    const filler = zlib
      .crc32(String(index))
      .toString(16)
      .padStart(8, "0")
      .repeat(index % 2 ? 1000 : 200);
    return `<svg xmlns="http://www.w3.org/2000/svg" width="${index + 1}" height="1"><desc>${filler}</desc></svg>`;
  };
  return project(
    count,
    (index) => `folder${index % 20}/image${index}.svg`,
    image,
    (variable) => variable,
  );
}
