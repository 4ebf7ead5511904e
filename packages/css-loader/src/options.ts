import {
  kind,
  onMissingKind,
  option,
  type Callback,
  type Kind,
  type LoaderContext,
  type OnMissing,
  type Resolved,
  type Written,
} from "@loadwright/loader-kit";
import { behaviour } from "./majors.ts";
import { SCOPE_KINDS } from "./scan/modules/name-collector.ts";
import type { Mode } from "./scan/modules/module-scanner.ts";

export interface LocalIdentOptions {
  context: string;
  hashSalt: string | undefined;
  hashFunction: string;
  hashDigest: string;
  hashDigestLength: number;
  hashStrategy: string;
  regExp: string | RegExp | undefined;
  /** In css-loader 5 only. */
  hashPrefix?: string;
  /** What carries the name: a "class" or an "id", or neither. */
  node?: { type: string; value: string };
}

export interface ModuleJson {
  resourcePath: string;
  imports: { type: string; importName: string; url: string; icss?: boolean; index: number }[];
  exports: { name: string; value: string }[];
  replacements: {
    replacementName: string;
    importName: string;
    localName?: string;
    hash?: string;
    needQuotes?: boolean;
  }[];
}

export type LayerCondition = boolean | string | RegExp | ((resourcePath: string) => boolean) | LayerCondition[];

type GetLocalIdent = Callback<
  [context: LoaderContext, template: string, name: string, options: LocalIdentOptions],
  string | null | undefined
>;
type ByResource<Result> = (resourcePath: string, resourceQuery: string, resourceFragment: string) => Result;
/** A filter's answer counts by its truth, and is awaited. */
type UrlFilter = (url: string, resourcePath: string) => unknown;
type ImportFilter = (
  url: string,
  media: string | undefined,
  resourcePath: string,
  supports?: string,
  layer?: string,
) => unknown;

const modeKind = kind.oneOf("local", "global", "pure", "icss");
const onMissing = option(
  onMissingKind,
  'What a missing file causes. With `"warn"` and `"ignore"` the reference stays as written.',
  {
    default: "error",
  },
);

/** `true`, `false` or an object. In css-loader 5 the filter itself stands there. */
function referencesKind<Filter>(
  filter: Kind<Filter>,
  description: string,
): Kind<boolean | Filter | { filter?: Filter | undefined; onMissing?: OnMissing | undefined }> {
  const object = kind.object({ filter: option(filter, description), onMissing });
  return behaviour.olderSpellings ? kind.either(kind.boolean, filter, object) : kind.either(kind.boolean, object);
}

const urlKind = referencesKind(
  kind.func<UrlFilter>("(url, resourcePath) => boolean"),
  "Return false, or a promise of it, to leave a URL as written.",
);
const importKind = referencesKind(
  kind.func<ImportFilter>("(url, media, resourcePath, supports, layer) => boolean"),
  "Return false, or a promise of it, to leave an `@import` as written.",
);

const conventions = kind.oneOf(
  "as-is",
  "camel-case",
  "camel-case-only",
  "dashes",
  "dashes-only",
  "asIs",
  "camelCase",
  "camelCaseOnly",
  "dashesOnly",
);

const currentModuleFields = {
  auto: option(
    kind.either(kind.boolean, kind.regExp, kind.func<ByResource<boolean>>("(path, query, fragment) => boolean")),
    "Which files are modules. `true` means `*.module.*`, `*.modules.*` and `*.icss.*`.",
    { defaultText: "every file" },
  ),
  mode: option(
    kind.either(modeKind, kind.func<ByResource<Mode | undefined>>("(path, query, fragment) => mode")),
    '`"local"` and `"global"` set the scope of a name without `:local` or `:global`. `"pure"` also requires a local name in every selector. `"icss"` reads only `:import` and `:export`.',
    { defaultText: '`"local"`' },
  ),
  scope: option(
    kind.either(kind.boolean, kind.array(kind.oneOf(...SCOPE_KINDS))),
    "Makes [more kinds of name](#more-local-names) local. `true` means all of them.",
    { default: false },
  ),
  localIdentName: option(kind.string, "The [template](#class-names) of generated names.", { default: "[hash:base64]" }),
  localIdentContext: option(kind.string, "The folder that paths in names and hashes are relative to.", {
    defaultText: "`context`",
  }),
  localIdentHashSalt: option(kind.string, "Mixed into the hash.", { defaultText: "`output.hashSalt`" }),
  localIdentHashFunction: option(kind.string, "The hash function.", { defaultText: "`output.hashFunction`" }),
  localIdentHashDigest: option(kind.string, "The hash's encoding.", { defaultText: "`output.hashDigest`" }),
  localIdentHashDigestLength: option(kind.number, "The hash's length.", { defaultText: "`output.hashDigestLength`" }),
  hashStrategy: option(
    kind.oneOf("resource-path-and-local-name", "minimal-subset", "portable"),
    'What is hashed. `"minimal-subset"` leaves the name out when the template has `[local]`. `"portable"` gives the [same names in every build](#class-names).',
    { default: "resource-path-and-local-name" },
  ),
  localIdentRegExp: option(
    kind.either(kind.string, kind.regExp),
    "Matched against the file's path. Its groups fill `[1]`, `[2]`…",
  ),
  getLocalIdent: option(
    kind.func<GetLocalIdent>("(context, template, name, options) => string"),
    "Generates a name. Returning nothing falls back to the template.",
  ),
  namedExport: option(kind.boolean, "Export each name by itself, rather than as `locals`.", {
    defaultText: "`esModule`",
  }),
  exportGlobals: option(kind.boolean, "Export global classes and ids too.", { default: false }),
  exportLocalsConvention: option(
    kind.either(conventions, kind.func<(name: string) => string | string[]>("(name) => string | string[]")),
    'How exported names are spelt. `"camel-case"` and `"dashes"` keep the original beside the new spelling.',
    { defaultText: '`"as-is"` with `namedExport`, else `"camel-case-only"`' },
  ),
  exportOnlyLocals: option(kind.boolean, "Export the names and no CSS, for server builds.", { default: false }),
  getJSON: option(
    kind.func<(json: ModuleJson) => void | Promise<void>>("({ resourcePath, imports, exports, replacements }) => void"),
    "Called with each module's names.",
  ),
  types: option(kind.boolean, "Write [`<file>.d.ts`](#typed-css-modules) beside each module.", { default: false }),
};

const olderModuleFields = {
  compileType: option(kind.oneOf("module", "icss"), '`"icss"` reads only `:import` and `:export`, whatever the mode.'),
  localIdentHashPrefix: option(kind.string, "Mixed into the hash."),
};

/** Every major is published with the same types, so they have the older options too. */
export const moduleFields = {
  ...currentModuleFields,
  ...(behaviour.olderSpellings && olderModuleFields),
} as typeof currentModuleFields & typeof olderModuleFields;

/** A query gives its numbers as text. */
const countKind = kind.custom<number | string>(
  "number",
  (value) => typeof value === "string" || Number.isInteger(value),
);

export const optionsSchema = {
  packageName: "@loadwright/css-loader",
  fields: {
    url: option(urlKind, "Bundle the files of `url()` and `image-set()`.", {
      default: true,
    }),
    import: option(importKind, "Bundle the files of `@import`.", {
      default: true,
    }),
    importLoaders: option(
      kind.either(countKind, kind.boolean, kind.oneOf("auto")),
      'How many of the loaders listed after this one also run on imported and composed files. `"auto"` means all. With `false`, those files are left to their own rules.',
      { default: 0 },
    ),
    modules: option(
      kind.either(kind.boolean, modeKind, kind.object(moduleFields)),
      "Turns [CSS Modules](#css-modules) on or off for every file, or sets their mode or options.",
      { defaultText: "`{ auto: true }`" },
    ),
    layers: option(
      kind.record<Record<string, LayerCondition>>("Record<string, condition>"),
      "Puts each file into the first [cascade layer](#cascade-layers) whose condition matches its path. The order of the keys is the order of the layers.",
    ),
    sourceMap: option(kind.boolean, "Make source maps.", { defaultText: "follows `devtool`" }),
    esModule: option(kind.boolean, "Generate an ES module rather than CommonJS.", { default: true }),
    exportType: option(
      kind.oneOf("array", "string", "css-style-sheet"),
      "The default export: the list that style-loader and the extraction plugins read, the text, or a `CSSStyleSheet`.",
      { default: "array" },
    ),
  },
};

export type Options = Written<typeof optionsSchema.fields>;
export type ResolvedOptions = Resolved<typeof optionsSchema.fields>;
