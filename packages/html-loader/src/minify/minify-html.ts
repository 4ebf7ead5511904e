import {
  callOption,
  Diagnostic,
  displayPath,
  findTemplateExpressions,
  isUserCrash,
  reportFinding,
} from "@loadwright/loader-kit";
import { messageOf, slotPattern, visitHtml, type LinkedHtml, type LoaderContext } from "@loadwright/loader-kit";
import type { Options as MinifierOptions } from "html-minifier-terser";
import { refuseCostlyMarkup } from "./cost.ts";
import { hideFromMinifier } from "./hide.ts";
import { Placeholders } from "./placeholders.ts";
import { minifyScript } from "./scripts.ts";
import { minifyStyles } from "./styles.ts";

export const defaultMinimizerOptions = {
  caseSensitive: true,
  collapseWhitespace: true,
  conservativeCollapse: true,
  keepClosingSlash: true,
  minifyCSS: true,
  minifyJS: true,
  removeComments: true,
  removeScriptTypeAttributes: true,
  removeStyleLinkTypeAttributes: true,
};

/** The minifier's messages quote the whole rest of the file. */
const QUOTED_LENGTH = 120;

/** With `caseSensitive`, the minifier would join the lines of a `<SCRIPT>` or a `<PRE>`. */
function inAnyCase(tag: string | null, _: unknown, byDefault: (tag?: string) => boolean): boolean {
  return byDefault(tag?.toLowerCase());
}

function namingCrashes(options: Record<string, unknown>): MinifierOptions {
  const entries = Object.entries(options).map(([name, value]): [string, unknown] => [
    name,
    typeof value === "function"
      ? (...details: unknown[]): unknown => callOption(`minimize.${name}`, (): unknown => value(...details))
      : value,
  ]);
  return Object.fromEntries(entries);
}

/** Code gets back what was hidden in it. Only the user's own function is trusted with template expressions. */
function forCode<Kind>(
  setting: unknown,
  placeholders: Placeholders,
  minify: (code: string, kind: Kind) => Promise<string>,
): unknown {
  if (!setting) return setting;
  const run = async (code: string, kind: Kind): Promise<string> => {
    const result: unknown = await (typeof setting === "function" ? setting : minify)(placeholders.restore(code), kind);
    return placeholders.shortenSpace(String(result));
  };
  if (typeof setting === "function") return run;
  // Pages repeat their `style` attributes and handlers.
  const results = new Map<string, string>();
  return async (code: string, kind: Kind): Promise<string> => {
    const key = `${String(kind)}:${code}`;
    if (!results.has(key)) results.set(key, placeholders.hasExpression(code) ? code : await run(code, kind));
    return results.get(key)!;
  };
}

/** The minifier chooses quotes anew, and a URL is escaped for the quotes that it ends up in. */
function withCurrentQuotes(linked: LinkedHtml): LinkedHtml {
  if (linked.slots.length === 0) return linked;
  const slots = [...linked.slots];
  const pattern = slotPattern(linked);
  visitHtml(linked.html, { expressions: findTemplateExpressions(linked.html) }, (token) => {
    for (const { value, quote } of token.type === "tag" ? token.attributes : []) {
      for (const [, index] of value.matchAll(pattern)) slots[Number(index)] = { ...slots[Number(index)]!, quote };
    }
  });
  return { ...linked, slots };
}

async function minifyHtml(html: string, options: MinifierOptions): Promise<string> {
  const placeholders = new Placeholders(html);
  const hidden = hideFromMinifier(html, placeholders, options);
  refuseCostlyMarkup(hidden);
  const { minify } = await import("html-minifier-terser");
  const settings = {
    canCollapseWhitespace: inAnyCase,
    canTrimWhitespace: inAnyCase,
    // Its search for `<%` and `<?` is slow even where there are none.
    ...(!/<[%?]/.test(hidden) && { ignoreCustomFragments: [] }),
    ...options,
    minifyCSS: forCode(options.minifyCSS, placeholders, (css, kind: "inline") => minifyStyles(css, kind, options)),
    minifyJS: forCode(options.minifyJS, placeholders, (code, inline: boolean) => minifyScript(code, inline, options)),
  };
  return placeholders.restore(await minify(hidden, settings as MinifierOptions));
}

/** Minifies everything but template expressions. HTML that the minifier cannot take stays as it is. */
export async function minifyOrWarn(
  loader: LoaderContext,
  linked: LinkedHtml,
  options: Record<string, unknown>,
): Promise<LinkedHtml> {
  try {
    return withCurrentQuotes({ ...linked, html: await minifyHtml(linked.html, namingCrashes(options)) });
  } catch (error) {
    if (isUserCrash(error)) throw error;
    const cause = messageOf(error).slice(0, QUOTED_LENGTH);
    const hint = cause.startsWith("Parse Error") ? ' (a "<" in text is written "&lt;")' : "";
    const advice = `Correct the markup${hint}, or set "minimize" to false.`;
    const file = displayPath(loader, loader.resourcePath);
    reportFinding(
      loader,
      "warning",
      new Diagnostic(`${file} could not be minified, so it is kept as written: ${cause}\n${advice}`),
    );
    return linked;
  }
}
