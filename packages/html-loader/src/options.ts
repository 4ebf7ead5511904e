import {
  kind,
  onMissingKind,
  option,
  type Callback,
  type LoaderContext,
  type Resolved,
  type Written,
} from "@loadwright/loader-kit";

export interface Attribute {
  name: string;
  value: string;
  prefix?: string;
}

/** A list, whose values can also be read by name: `attributes.rel`. */
export type Attributes = Attribute[] & Record<string, string | undefined>;

export type SourceFilter = (tag: string, attribute: string, attributes: Attributes, resourcePath: string) => unknown;
export type UrlFilter = (attribute: string, value: string, resourcePath: string) => unknown;
export type Processor = Callback<[content: string, loaderContext: LoaderContext], string | Promise<string>>;

const sourceFields = {
  tag: option(kind.string, "The element's name. Without it, any element."),
  attribute: option(kind.string, "The attribute's name. Without it, the type `\"css\"` applies to the element's text."),
  type: option(kind.oneOf("src", "srcset", "css"), "Whether it holds one URL, a `srcset` list or CSS."),
  filter: option(
    kind.func<SourceFilter>("(tag, attribute, attributes, resourcePath) => boolean"),
    "Return `false` to leave an element alone.",
  ),
};

const sourcesFields = {
  list: option(
    kind.array(kind.either(kind.oneOf("..."), kind.object(sourceFields))),
    'The attributes that hold URLs. `"..."` stands for the default list.',
    { defaultText: '`["..."]`' },
  ),
  urlFilter: option(
    kind.func<UrlFilter>("(attribute, value, resourcePath) => boolean"),
    "Return `false` to leave a URL as written.",
  ),
  scriptingEnabled: option(kind.boolean, "Read the inside of `<noscript>` as text, and so leave its URLs alone.", {
    defaultText: "`true` when `sources` is an object, else `false`",
  }),
};

const processorKind = kind.func<Processor>("(content, loaderContext) => string");

export const optionsSchema = {
  packageName: "@loadwright/html-loader",
  fields: {
    sources: option(
      kind.either(kind.boolean, kind.object(sourcesFields)),
      "Bundle the files that the HTML refers to.",
      {
        default: true,
      },
    ),
    onMissing: option(onMissingKind, "What to do when a URL's file is missing. The URL stays as written.", {
      default: "error",
    }),
    preprocessor: option(processorKind, "Changes the file's text before it is read as HTML. May be async."),
    postprocessor: option(processorKind, "Changes the JavaScript literal that holds the HTML. May be async."),
    minimize: option(
      kind.either(kind.boolean, kind.record()),
      "Minify the HTML. An object holds html-minifier-terser's options, and replaces `defaultMinimizerOptions`.",
      { defaultText: "`true` in production mode" },
    ),
    esModule: option(kind.boolean, "Generate an ES module rather than CommonJS.", { default: true }),
  },
};

export type Source = Written<typeof sourceFields>;
export type Sources = Written<typeof sourcesFields>;
export type Settings = Resolved<typeof optionsSchema.fields>;
export type Options = Written<typeof optionsSchema.fields>;
