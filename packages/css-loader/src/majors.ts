import { behaviourOfMajor, type ResolveOptions } from "@loadwright/loader-kit";

export interface Behaviour {
  /** Whether an ES module has named exports unless `namedExport` says otherwise. */
  namedExport: boolean;
  /** The default `exportLocalsConvention`, with and without named exports. */
  convention: Record<"named" | "locals", "as-is" | "camel-case-only">;
  /** `url` and `import` as functions, `compileType` and `localIdentHashPrefix`. */
  olderSpellings: boolean;
  /** Whose placeholders and hashes `localIdentName` has: those of the bundler's output names, or file-loader's. */
  templates: "bundler" | "file-loader";
  /** Whether an explicit `auto: true` or `false` takes `*.icss.*` files too. */
  autoTakesIcss: boolean;
  /** Whether assets are imported even by an ES module, which rules out data URIs and web addresses. */
  importsAssets: boolean;
  /** How a `url()` finds a file in a package, beyond the bundler's own settings. */
  assetResolving: ResolveOptions;
  /** Whether `~name` is a package even where the stylesheet has a neighbour of that name. */
  tildePrefersPackage: boolean;
  /** Whether all that follows an `@import`'s URL is one media query, which nested imports join with "and". */
  conditionsAreMedia: boolean;
  /** Whether an `@import` with a `webpackIgnore` comment moves to an entry of its own, rather than stay in the text. */
  movesIgnoredImports: boolean;
  /** Whether CRLF becomes LF, as it does in the template literal that holds the text. */
  normalizesLineBreaks: boolean;
  /** The file in dist/runtime that puts a source map into a list's text. */
  mapRuntime: "sourceMaps" | "cssWithMappingToString";
}

const before7: Partial<Behaviour> = {
  namedExport: false,
  convention: { named: "camel-case-only", locals: "as-is" },
  movesIgnoredImports: false,
};

export const behaviour: Behaviour = behaviourOfMajor<Behaviour>(
  {
    namedExport: true,
    convention: { named: "as-is", locals: "camel-case-only" },
    olderSpellings: false,
    templates: "bundler",
    autoTakesIcss: true,
    importsAssets: false,
    assetResolving: {},
    tildePrefersPackage: false,
    conditionsAreMedia: false,
    movesIgnoredImports: true,
    normalizesLineBreaks: true,
    mapRuntime: "sourceMaps",
  },
  {
    6: before7,
    5: {
      ...before7,
      olderSpellings: true,
      mapRuntime: "cssWithMappingToString",
      templates: "file-loader",
      autoTakesIcss: false,
      normalizesLineBreaks: false,
      importsAssets: true,
      tildePrefersPackage: true,
      conditionsAreMedia: true,
      assetResolving: { conditionNames: ["asset", "..."], mainFields: ["asset", "..."] },
    },
  },
);
