import { emitForUrl, explainNameCollisions, objectLiteral, stringLiteral } from "@loadwright/loader-kit";
import type { LoaderContext } from "@loadwright/loader-kit";
import { ImageError } from "../image-error.ts";
import { withName } from "../names.ts";
import type { Settings } from "../options.ts";
import type { Picture, Variant } from "./picture.ts";

/** A space would end a URL in a `srcset`, and the public path is known only at run time. */
const CANDIDATE = 'function candidate(url, width) { return url.split(" ").join("%20") + " " + width + "w"; }\n';

/** Gives the expression of each variant's URL. */
function emitVariants(loader: LoaderContext, { fallback, sources }: Picture, settings: Settings): Map<Variant, string> {
  explainNameCollisions(loader);
  const urls = new Map<Variant, string>();
  for (const variant of new Set([...fallback, ...sources.flatMap(({ variants }) => variants)])) {
    urls.set(variant, emitForUrl(loader, variant.bytes, withName(settings, variant)));
  }
  if (new Set(urls.values()).size === urls.size) return urls;
  throw new ImageError('two variants would have the same name. Put [contenthash], or [width] and [ext], in "name".');
}

/** Emits the files, and gives the module that describes them. Its string form is `src`, for HTML and CSS. */
export function emitPicture(loader: LoaderContext, picture: Picture, settings: Settings): string {
  const urls = emitVariants(loader, picture, settings);
  const srcsetOf = (variants: readonly Variant[]): string =>
    variants.map((variant) => `candidate(${urls.get(variant)}, ${variant.width})`).join(' + ", " + ');
  const sources = picture.sources.map(({ type, variants }) => `{ type: "${type}", srcset: ${srcsetOf(variants)} }`);
  const widest = picture.fallback.at(-1)!;
  const values = Object.entries({
    src: urls.get(widest)!,
    srcset: srcsetOf(picture.fallback),
    sources: `[${sources.join(", ")}]`,
    width: String(widest.width),
    height: String(widest.height),
    placeholder: stringLiteral(picture.placeholder),
  });
  const variables = values.map(([name, code]) => `${settings.esModule ? "export " : ""}var ${name} = ${code};\n`);
  return [
    CANDIDATE,
    ...variables,
    `${settings.esModule ? "export " : ""}function toString() { return src; }\n`,
    `var picture = ${objectLiteral(values.map(([name]) => [name, name]))};\n`,
    // Not enumerable, so that `{ ...picture }` has only data.
    `${settings.esModule ? "export default" : "module.exports ="} /* #__PURE__ */ Object.defineProperty(picture, "toString", { value: toString });\n`,
  ].join("");
}
