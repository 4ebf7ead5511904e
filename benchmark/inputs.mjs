// The projects that are built. Each gives its files, and is the same on every run.
import fs from "node:fs";
import { createRequire } from "node:module";
import zlib from "node:zlib";

const require = createRequire(import.meta.url);
const range = (count) => Array.from({ length: count }, (_, index) => index);

function project(count, nameOf, contentOf, importOf = (variable) => `* as ${variable}`) {
  const imports = range(count).map((index) => `import ${importOf(`m${index}`)} from "./${nameOf(index)}";\n`);
  return {
    ...Object.fromEntries(range(count).map((index) => [nameOf(index), contentOf(index)])),
    "index.js": `${imports.join("")}globalThis.modules = [${range(count)
      .map((index) => `m${index}`)
      .join()}];\n`,
  };
}

/** Whole rules of Bootstrap and Bulma, in order, cut into pieces of about 3 KB. */
function frameworkPieces() {
  const rules = ["bootstrap/dist/css/bootstrap.css", "bulma/css/bulma.css"]
    .flatMap((file) => require("postcss").parse(fs.readFileSync(require.resolve(file), "utf8")).nodes)
    .filter((node) => node.type !== "comment" && node.name !== "charset")
    .map(String)
    .filter((rule) => rule.length < 3000);
  const pieces = [""];
  for (const rule of rules) {
    if (pieces.at(-1).length + rule.length / 2 > 3000) pieces.push("");
    pieces[pieces.length - 1] += `${rule}\n`;
  }
  return pieces;
}

export function cssModules(count) {
  const pieces = frameworkPieces();
  const sheet = (index) => `${pieces[index % pieces.length]}.probe { z-index: ${index} }\n`;
  return project(count, (index) => `part${index % 20}/sheet${index}.module.css`, sheet);
}

export function frameworks() {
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

export function sassFiles(count) {
  const sheet = (index) => `@use "../shared";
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
    ".browserslistrc": "safari 12\n",
    "postcss.config.cjs": 'module.exports = { plugins: [require("autoprefixer")] };\n',
  };
}

export function lodash() {
  return { "index.js": 'import * as lodash from "lodash-es";\nglobalThis.modules = [lodash];\n' };
}

/** Half are below the limit of 4 KB, half above. */
export function images(count) {
  const image = (index) => {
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
