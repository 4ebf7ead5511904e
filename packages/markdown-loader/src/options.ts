import { kind, onMissingKind, option, type Kind, type Resolved, type Written } from "@loadwright/loader-kit";
import type { MarkedExtension, TokenizerAndRendererExtension } from "marked";

type Highlighted = string | null | undefined;
export type Highlight = (code: string, language: string) => Highlighted | Promise<Highlighted>;

/** marked takes `null` and `false` for an option that is not set. */
function orUnset<Value>(inner: Kind<Value>): Kind<Value | null | false> {
  return { ...kind.either(inner, kind.oneOf(null, false)), label: inner.label };
}

/** marked asks only whether a flag is truthy. */
const flag = { ...kind.boolean, accepts: (value: unknown) => !value || value === true || value === 1 };

export const optionsSchema = {
  packageName: "@loadwright/markdown-loader",
  // markdown-loader accepts any option.
  open: true,
  fields: {
    output: option(kind.oneOf("module", "html"), "Generate a module, or give plain HTML.", {
      defaultText: '`"module"` when the result is read as JavaScript',
    }),
    esModule: option(kind.boolean, "Generate an ES module rather than CommonJS.", { default: true }),
    onMissing: option(onMissingKind, "What to do when an image's file is missing, if the output is a module.", {
      default: "error",
    }),
    rawHtml: option(kind.oneOf("keep", "escape"), '`"escape"` shows raw HTML as text and drops unsafe links.', {
      default: "keep",
    }),
    highlight: option(
      orUnset(kind.func<Highlight>("(code, language) => string")),
      "Gives the HTML of a code block. May be async.",
    ),
    extensions: option(
      orUnset(kind.array(kind.record<TokenizerAndRendererExtension | MarkedExtension>())),
      "marked's tokenizer and renderer extensions, or whole marked plugins.",
    ),
    gfm: option(flag, "GitHub's tables, task lists, strikethrough, bare links, footnotes and alerts.", {
      default: true,
    }),
    breaks: option(flag, "Turn each line break into `<br>`.", { default: false }),
    pedantic: option(flag, "Follow the original markdown.pl.", { default: false }),
    headerIds: option(flag, "Give each heading a unique `id`.", { default: true }),
    headerPrefix: option(kind.string, "Goes before each heading's `id`.", { default: "" }),
    langPrefix: option(kind.string, "Goes before the language in a code block's class.", { default: "language-" }),
    baseUrl: option(orUnset(kind.string), "The URL that relative links and images are resolved against."),
    smartypants: option(flag, "Use typographic quotes, dashes and ellipses.", { default: false }),
    xhtml: option(flag, "Close void elements, as in `<br/>`.", { default: false }),
    sanitize: option(flag, 'An older name for `rawHtml: "escape"`.', { default: false }),
    sanitizer: option(
      orUnset(kind.func<(html: string) => string>("(html) => string")),
      "With `sanitize`, rewrites each piece of raw HTML instead of escaping it.",
    ),
    renderer: option(orUnset(kind.record()), "Renderer methods, with the signatures of today's marked or of marked 4."),
    tokenizer: option(orUnset(kind.record()), "marked's tokenizer methods."),
    walkTokens: option(
      orUnset(kind.func<NonNullable<MarkedExtension["walkTokens"]>>("(token) => void")),
      "Called with every token before rendering. May be async.",
    ),
    hooks: option(orUnset(kind.record()), "marked's hooks, such as `preprocess` and `postprocess`."),
    encoding: option(kind.string, 'The encoding of files without a byte-order mark, such as `"shift_jis"`.', {
      defaultText: "UTF-8",
    }),
  },
};

export type Options = Written<typeof optionsSchema.fields>;
export type Settings = Resolved<typeof optionsSchema.fields>;
