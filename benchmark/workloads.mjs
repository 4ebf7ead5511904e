import { fileURLToPath } from "node:url";
import * as inputs from "./inputs.mjs";

const FLOOR = fileURLToPath(new URL("floor-loader.cjs", import.meta.url));
const loader = (side, name) => (side === "ours" ? `@loadwright/${name}-loader` : `${name}-loader`);

function styleRules(side, test, first = loader(side, "style"), rest = []) {
  if (side === "floor") return [{ test, loader: FLOOR }];
  if (side === "built-in") return [{ test, type: "css/auto" }];
  return [{ test, use: [first, loader(side, "css"), ...rest] }];
}

// The checks run in Chromium, in a page that has loaded the build. Each gives true if the output is right.

function modulesApply() {
  return globalThis.modules.every((names, index) => {
    if (index % 37 !== 0) return true;
    document.body.className = names.probe;
    return names.probe !== "probe" && getComputedStyle(document.body).zIndex === String(index);
  });
}

async function frameworksApply() {
  document.body.innerHTML = '<p class="d-grid is-italic"></p>';
  const { display, fontStyle } = getComputedStyle(document.querySelector("p"));
  const fonts = await Promise.all(
    ['900 1em "Font Awesome 7 Free"', "1em KaTeX_Main"].map((font) => document.fonts.load(font)),
  );
  return display === "grid" && fontStyle === "italic" && fonts.every((faces) => faces.length > 0);
}

function sassApplies() {
  document.body.className = "block299";
  const prefixed = [...document.querySelectorAll("style")].filter((tag) =>
    tag.textContent.includes("-webkit-user-select"),
  );
  return getComputedStyle(document.body).zIndex === "299" && prefixed.length === 300;
}

function lodashWorks() {
  const [{ chunk, camelCase }] = globalThis.modules;
  return chunk([1, 2, 3], 2).join("|") === "1,2|3" && camelCase("a b") === "aB";
}

async function imagesDecode() {
  const widths = [0, 1, 1998, 1999].map(async (index) => {
    const image = Object.assign(new Image(), { src: globalThis.modules[index] });
    await image.decode();
    return image.naturalWidth === index + 1 && image.src.startsWith("data:") === (index % 2 === 0);
  });
  return (await Promise.all(widths)).every(Boolean);
}

export function textIsExported() {
  return globalThis.modules.every((module) => (module.default ?? module).length > 100);
}

const modules = {
  files: () => inputs.cssModules(1000),
  config: (side) => ({ module: { rules: styleRules(side, /\.css$/) } }),
  check: modulesApply,
};

/** `targets` are the shares of the published loaders' time to reach, on webpack and on Rspack. */
export const workloads = {
  modules: { ...modules, title: "1,000 CSS Modules", beside: ["floor", "built-in"], targets: [0.3, 0.25] },
  frameworks: {
    title: "Four CSS frameworks",
    files: inputs.frameworks,
    config: modules.config,
    check: frameworksApply,
    beside: ["floor", "built-in"],
    targets: [0.55, 0.5],
  },
  sass: {
    title: "300 SCSS files",
    files: () => inputs.sassFiles(300),
    config(side) {
      const sass = { loader: loader(side, "sass"), options: side === "ours" ? {} : { api: "modern-compiler" } };
      return { module: { rules: styleRules(side, /\.scss$/, undefined, [loader(side, "postcss"), sass]) } };
    },
    check: sassApplies,
    beside: ["floor"],
    targets: [0.75, 0.8],
  },
  babel: {
    title: "lodash-es through Babel",
    files: inputs.lodash,
    config(side) {
      const babel = {
        loader: loader(side, "babel"),
        options: { presets: [["@babel/preset-env", { targets: "ie 11" }]] },
      };
      return { module: { rules: side === "floor" ? [] : [{ test: /\.js$/, ...babel }] } };
    },
    check: lodashWorks,
    floorCheck: lodashWorks,
    beside: ["floor"],
    targets: [1, 1],
  },
  images: {
    title: "2,000 images",
    files: () => inputs.images(2000),
    config(side) {
      const rule = side === "floor" ? { loader: FLOOR } : { loader: loader(side, "url"), options: { limit: 4096 } };
      return { module: { rules: [{ test: /\.svg$/, ...rule }] } };
    },
    check: imagesDecode,
    beside: ["floor"],
    targets: [0.9, 0.9],
  },
  maps: {
    ...modules,
    title: "CSS Modules, source maps",
    config: (side) => ({ ...modules.config(side), devtool: "source-map" }),
    targets: [0.45, 0.45],
  },
  extract: {
    ...modules,
    title: "CSS Modules, extracted",
    config(side, loadExtractPlugin) {
      const Extract = loadExtractPlugin();
      const rules = styleRules(side, /\.css$/, Extract.loader);
      return { mode: "production", optimization: { minimize: false }, plugins: [new Extract()], module: { rules } };
    },
    targets: [0.6, 0.6],
  },
  rebuild: { ...modules, title: "CSS Modules, one-file rebuild", edit: "part0/sheet0.module.css", targets: [1, 1] },
};
