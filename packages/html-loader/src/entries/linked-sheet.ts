// A loader that html-loader puts inline before a linked stylesheet. Its pitch comes before those of the rule's loaders,
// so it can run them from css-loader on, and emit the CSS.
import { describeCrash, Diagnostic, displayPath, literalAssetName, stringLiteral } from "@loadwright/loader-kit";
import type { LoaderContext } from "@loadwright/loader-kit";
import { outputName, urlPrefixIn } from "../emit/output-name.ts";
import { runModule, withUrlPrefix } from "../emit/run-module.ts";
import { isCssLoader } from "../emit/sheet-links.ts";

type Sheet = [id: unknown, css: string, media?: string, map?: unknown, supports?: string, layer?: string];

const isExternalImport = ([, css]: Sheet): boolean => /^@import url\((?:"[^"]*"|[^)]*)\)[^;{]*;$/.test(css);
const isLayerOrder = ([, css]: Sheet): boolean => /^(?:@layer [^{;]*;)+$/.test(css);

/** The list would put a block around an `@import` that has conditions, and there a browser ignores it. */
function withConditionsInRule([id, css, media, , supports, layer]: Sheet): Sheet {
  const conditions = [
    layer == null ? "" : layer ? `layer(${layer})` : "layer",
    supports && `supports(${supports})`,
    media,
  ];
  return [id, `${[css.slice(0, -1), ...conditions].filter(Boolean).join(" ")};`, ""];
}

/** css-loader exports a string, or a list of sheets that knows how to join itself. */
function cssOf(exported: unknown): string {
  if (!Array.isArray(exported)) return String(exported);
  const sheets = exported as Sheet[];
  // A map would be written into the text.
  for (const sheet of sheets) sheet[3] = undefined;
  // An `@import` counts only at the top, where nothing but the order of layers may come before it.
  const imports = sheets.filter(isExternalImport).map(withConditionsInRule);
  const orders = sheets.slice(0, sheets.findLastIndex(isExternalImport) + 1).filter(isLayerOrder);
  const rest = sheets.filter((sheet) => !isExternalImport(sheet) && !orders.includes(sheet));
  sheets.splice(0, sheets.length, ...orders, ...imports, ...rest);
  return String(exported);
}

async function emitSheet(loader: LoaderContext): Promise<string> {
  const from = loader.loaders.findIndex(({ path }) => isCssLoader(path));
  if (from < 0) {
    throw new Diagnostic(
      `${displayPath(loader, loader.resourcePath)} is linked from HTML, but its rule is not for imports. Give it a rule with type: "asset/resource" and no style loader.`,
    );
  }
  const draft = cssOf(await runModule(loader, loader.loaders.slice(from), loader.resource));
  const css = withUrlPrefix(draft, urlPrefixIn(loader, loader.resource));
  const name = outputName(loader, loader.resource, css, ".css");
  loader.emitFile(literalAssetName(loader, name), css);
  return `module.exports = __webpack_public_path__ + ${stringLiteral(encodeURI(name))};`;
}

export function pitch(this: LoaderContext): Promise<string> {
  return emitSheet(this).catch((error: unknown) => Promise.reject(describeCrash(this, error)));
}
