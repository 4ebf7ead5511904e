// What each Babel plugin becomes under `engine: "swc"`. Babel itself runs any plugin that has no row here.
// The patterns parse nothing. They rule files out, and a needless match only sends a file to Babel.
import type { Plugin, SyntaxNode } from "../babel-types.ts";
import type { NodeTest, SourceFile } from "./source-tree.ts";

export interface Row {
  /** SWC's transforms that lower the same syntax. */
  features?: string[];
  /** For a plugin that becomes a setting of SWC's, or a step of the loader's. */
  role?: "typescript" | "flow" | "jsx" | "refresh" | "decorators" | "runtime" | "polyfills";
  /** Whether Babel has to run the plugin on a file. */
  needsBabel?: (file: SourceFile, options: Plugin["options"]) => boolean;
  /** Babel can run it without the plugins that come before it. */
  anyOrder?: boolean;
  /** The options that this row accounts for. With any other that is set, Babel runs the plugin. */
  options?: string[];
  /** The assumptions that `loose` stands for, or "all" where SWC is loose in every transform or in none. */
  loose?: string[] | "all";
  /** SWC's transform is wrong for files that match, unless these others run too. */
  relies?: { on: string[]; where: RegExp };
}

const mentions =
  (...patterns: RegExp[]) =>
  ({ source }: SourceFile): boolean =>
    patterns.every((pattern) => pattern.test(source));

export const CLASS: RegExp = /\bclass\b(?![=:"'-])/;
const JSX = /<\s*\/[\w$.:\s-]*>|\/\s*>/;
const POLYFILL_IMPORT = /core-js|regenerator-runtime|babel[/-]polyfill/;

const lowers = (name: string, rest: Row = {}): [string, Row] => [
  `transform-${name}`,
  { features: [`transform-${name}`], options: [], ...rest },
];
const onlyWith = (name: string, ...patterns: RegExp[]): [string, Row] => [
  name,
  { needsBabel: mentions(...patterns), anyOrder: true },
];

const onlyAt = (name: string, hint: RegExp, test: NodeTest): [string, Row] => [
  name,
  { needsBabel: (file) => hint.test(file.source) && file.has(test), anyOrder: true },
];
const onlyWithFlag = (name: string, flag: string): [string, Row] =>
  onlyAt(
    name,
    new RegExp(`(?<!:/)/[dgimsuvy]*${flag}[dgimsuvy]*(?![\\w$/>'"\`-])`),
    ({ flags }) => !!flags?.includes(flag),
  );

const isField = ({ type }: SyntaxNode): boolean => type === "ClassProperty" || type === "ClassPrivateProperty";
const importsPolyfill: NodeTest = ({ type, source, expression }) =>
  POLYFILL_IMPORT.test(source?.value ?? "") ||
  (type === "ExpressionStatement" && expression?.callee?.name === "require");

const LOOSE_CLASS_MEMBERS = ["setPublicClassFields", "privateFieldsAsProperties"];
export const CLASS_MEMBERS: string[] = [
  "class-properties",
  "private-methods",
  "private-property-in-object",
  "class-static-block",
].map((name) => `transform-${name}`);

const BEFORE_GENERATORS = [
  "block-scoping",
  "classes",
  "computed-properties",
  "destructuring",
  "exponentiation-operator",
  "for-of",
  "logical-assignment-operators",
  "nullish-coalescing-operator",
  "object-rest-spread",
  "optional-chaining",
  "parameters",
  "spread",
  "template-literals",
].map((name) => `transform-${name}`);

const JSX_OPTIONS = ["runtime", "importSource", "pragma", "pragmaFrag", "throwIfNamespace", "useSpread"];
// SWC finds `@jsx` comments in fewer places than Babel does, and refuses some that Babel ignores.
// And only Babel trims white space that is written as an entity.
const ODD_JSX = /@jsx|&#(?:0*(?:9|10|13|32)|[xX]0*(?:[9adAD]|20));/;

/** In `<a {...b} key="c">d<e /></a>`, SWC passes the children as one array, for which React asks for keys. */
const hasKeyAfterSpread: NodeTest = ({ openingElement, children = [] }) => {
  const attributes = openingElement?.attributes ?? [];
  const spread = attributes.findIndex(({ type }) => type === "JSXSpreadAttribute");
  return children.length > 1 && spread >= 0 && attributes.slice(spread).some(({ name }) => name?.name === "key");
};

const jsxRow: Row = {
  role: "jsx",
  options: JSX_OPTIONS,
  needsBabel: (file, { runtime }) =>
    ODD_JSX.test(file.source) ||
    (runtime !== "classic" && mentions(/\{\s*\.\.\./, /[\s}]key\s*=/)(file) && file.has(hasKeyAfterSpread)),
  anyOrder: true,
};

/** Babel and SWC work out different values where a member names anything but its own enum's members. */
const isEnumOfOutsideValues: NodeTest = ({ members = [], type }, contains) => {
  if (type !== "TSEnumDeclaration" && type !== "TSEnumBody") return false;
  const propertyNames = new Set<SyntaxNode>();
  const isOutside = (node: SyntaxNode): boolean => {
    if (node.property && !node.computed) propertyNames.add(node.property);
    return node.type === "Identifier" && !propertyNames.has(node) && !members.some(({ id }) => id?.name === node.name);
  };
  return members.some(({ initializer }) => initializer && contains(initializer, isOutside));
};

const PRESET_ENV: [string, Row][] = [
  ...[
    "arrow-functions",
    "async-generator-functions",
    "async-to-generator",
    "block-scoped-functions",
    "block-scoping",
    "class-static-block",
    "duplicate-keys",
    "exponentiation-operator",
    "export-namespace-from",
    "function-name",
    "logical-assignment-operators",
    "new-target",
    "numeric-separator",
    "object-super",
    "optional-catch-binding",
    "shorthand-properties",
    "sticky-regex",
    "typeof-symbol",
  ].map((name) => lowers(name)),
  lowers("class-properties", { loose: LOOSE_CLASS_MEMBERS }),
  lowers("private-methods", { loose: LOOSE_CLASS_MEMBERS }),
  lowers("private-property-in-object", { loose: LOOSE_CLASS_MEMBERS }),
  lowers("classes", {
    loose: ["constantSuper", "noClassCalls", "setClassMethods", "superIsCallableConstructor"],
    relies: { on: CLASS_MEMBERS, where: CLASS },
  }),
  lowers("nullish-coalescing-operator", { loose: ["noDocumentAll"] }),
  lowers("optional-chaining", { loose: ["noDocumentAll"] }),
  lowers("object-rest-spread", { loose: ["objectRestNoSymbols", "setSpreadProperties"] }),
  lowers("parameters", { loose: ["ignoreFunctionLength"] }),
  lowers("template-literals", { loose: ["ignoreToPrimitiveHint", "mutableTemplateObject"] }),
  ...["computed-properties", "for-of", "spread"].map((name) => lowers(name, { loose: "all" })),
  // Alone, SWC's transform lowers default parameters too, and changes the function's length.
  lowers("destructuring", { loose: "all", features: ["transform-destructuring", "transform-parameters"] }),
  lowers("literals", { needsBabel: mentions(/\b0[bo][\d_]+n\b/i), anyOrder: true }),
  lowers("regenerator", {
    features: ["transform-regenerator", "transform-async-to-generator"],
    relies: { on: BEFORE_GENERATORS, where: /\b(?:yield|await)\b/ },
  }),

  // SWC hands a pattern to `new RegExp()`, where Babel rewrites it.
  onlyWithFlag("transform-dotall-regex", "s"),
  onlyWithFlag("transform-unicode-regex", "u"),
  onlyWithFlag("transform-unicode-sets-regex", "v"),
  onlyWith("transform-unicode-property-regex", /\\[pP]\{/),
  onlyWith("transform-named-capturing-groups-regex", /\(\?<[^=!]/),
  onlyWith("transform-duplicate-named-capturing-groups-regex", /\(\?<([^=!>][^>\n]*)>.*\(\?<\1>/),
  onlyWith("transform-regexp-modifiers", /\(\?[ims-]+:/),
  onlyWith("transform-json-strings", /[\u2028\u2029]/),
  onlyWith("transform-unicode-escapes", /\\u\{/),

  // Only ES3 needs these, and no bundler's runtime works there.
  ...["member-expression-literals", "property-literals", "reserved-words"].map((name) =>
    lowers(name, { features: [] }),
  ),
  // Without a transform of modules it does nothing, and Babel compiles the files that have one.
  ["transform-dynamic-import", {}],
  // SWC always lowers `using`, so the plan keeps such files from it.
  ["transform-explicit-resource-management", {}],

  ...["async-arrows-in-class", "edge-default-parameters", "tagged-template-caching"].map((name) =>
    lowers(name, { features: [`bugfix/transform-${name}`] }),
  ),
  [
    "bugfix-safari-id-destructuring-collision-in-function-expression",
    { features: ["bugfix/transform-safari-id-destructuring-collision-in-function-expression"] },
  ],
  // SWC lacks these narrow fixes, so it runs the transform that preset-env uses without `bugfixes`.
  lowers("edge-function-name", { features: ["transform-function-name"] }),
  lowers("safari-block-shadowing", { features: ["transform-block-scoping"] }),
  lowers("safari-for-shadowing", { features: ["transform-block-scoping"] }),
  ["bugfix-v8-spread-parameters-in-optional-chaining", { features: ["transform-optional-chaining"] }],
  onlyWith("bugfix-safari-rest-destructuring-rhs-array", /\.\.\./, /\]\s*=[\s(]*\[/),
  onlyAt(
    "bugfix-safari-class-field-initializer-scope",
    /^(?=[^]*\bclass\b)[^]*=\s*\(/,
    (node) => isField(node) && !!node.value,
  ),
  onlyAt("bugfix-firefox-class-in-computed-class-key", /\[[^\]\n]*\s*\bclass\b/, ({ computed, key }, contains) =>
    Boolean(computed && key && contains(key, ({ type }) => type === "ClassExpression")),
  ),
  onlyAt(
    "bugfix-v8-static-class-fields-redefine-readonly",
    /\bstatic\b/,
    (node) => node.type === "StaticBlock" || (isField(node) && !!node.static),
  ),

  onlyAt("inject-polyfills:entry-global", POLYFILL_IMPORT, importsPolyfill),
  onlyWith("preset-env/replace-babel-polyfill", /babel[/-]polyfill|["']core-js["']|regenerator-runtime/),
  onlyWith("preset-env/remove-regenerator", /regenerator-runtime/),
  ["inject-polyfills:usage-global", { role: "polyfills", needsBabel: (_, { debug }) => Boolean(debug) }],
];

const LANGUAGES: [string, Row][] = [
  ["transform-react-jsx", jsxRow],
  ["transform-react-jsx/development", jsxRow],
  // SWC's transform of JSX adds these itself.
  ["transform-react-pure-annotations", {}],
  onlyWith("transform-react-display-name", /\.\s*createClass\b|createReactClass/),
  ["react-refresh", { role: "refresh", options: ["refreshReg", "refreshSig", "emitFullSignatures", "skipEnvCheck"] }],
  [
    "transform-typescript",
    {
      role: "typescript",
      options: [
        "allExtensions",
        "allowDeclareFields",
        "allowNamespaces",
        "disallowAmbiguousJSXLike",
        "isTSX",
        "jsxPragma",
        "jsxPragmaFrag",
        "onlyRemoveTypeImports",
        "optimizeConstEnums",
      ],
      needsBabel: (file, { optimizeConstEnums }) =>
        /\bexport\s*(?:=|\{\s*\}\s*from\b)|\bimport\s+[\w$]+\s*=\s*require\b/.test(file.source) ||
        (Boolean(optimizeConstEnums) && /\bconst\s+enum\b/.test(file.source)) ||
        (/\benum\s+[\w$]+\s*\{/.test(file.source) && file.has(isEnumOfOutsideValues)),
      anyOrder: true,
    },
  ],
  // SWC cannot parse Flow's types, which sends a file that has some to Babel as well.
  [
    "transform-flow-strip-types",
    {
      role: "flow",
      options: ["allowDeclareFields", "requireDirective"],
      needsBabel: mentions(/@flow/),
      anyOrder: true,
    },
  ],
  ["transform-decorators:legacy", { role: "decorators", options: ["legacy", "version"] }],
  // For a file with decorators of a later proposal, SWC's parser fails.
  ["transform-decorators", {}],
  onlyWith("transform-export-default-from", /\bexport\s+[\w$]+\s*(?:,|from\b)/),
  [
    "transform-runtime",
    {
      role: "runtime",
      options: ["helpers", "regenerator", "useESModules", "absoluteRuntime", "version"],
      needsBabel: mentions(/\bregeneratorRuntime\b/),
      anyOrder: true,
    },
  ],
];

/** Plugins that SWC has nothing for, but which leave most files as they are. */
const SELECTIVE: [string, Row][] = [
  ["macros", { needsBabel: mentions(/[./]macro\b/), options: ["styledComponents", "twin", "emotion"] }],
  [
    "styled-components",
    {
      needsBabel: mentions(/styled-components|\bcss\s*=/),
      options:
        "ssr displayName fileName meaninglessFileNames minify transpileTemplateLiterals pure namespace cssProp".split(
          " ",
        ),
    },
  ],
  [
    "@emotion",
    {
      needsBabel: mentions(/emotion|\bcss\s*=/),
      options: ["sourceMap", "autoLabel", "labelFormat", "cssPropOptimization"],
    },
  ],
  [
    "transform-react-remove-prop-types",
    { needsBabel: mentions(/prop-?types/i), options: ["mode", "removeImport", "ignoreFilenames", "classNameMatchers"] },
  ],
  ["transform-object-assign", { needsBabel: mentions(/\bObject\s*(?:\.\s*assign\b|\[)/) }],
  [
    "transform-builtin-extend",
    {
      needsBabel: ({ source }, { globals }) =>
        !Array.isArray(globals) ||
        source.split(/\bextends[\s(]+/).some((rest, at) => at > 0 && globals.some((name) => rest.startsWith(name))),
    },
  ],
  ["dynamic-import-node", { needsBabel: mentions(/\bimport\s*[(/]/) }],
  [
    "vue-cli-inject-polyfills",
    {
      needsBabel: ({ name }, { entryFiles, polyfills }) =>
        !(Array.isArray(polyfills) && polyfills.length === 0) &&
        (!Array.isArray(entryFiles) || entryFiles.includes(name)),
    },
  ],
  [
    "vue-jsx",
    {
      needsBabel: (file, { resolveType }) =>
        Boolean(resolveType) || (JSX.test(file.source) && file.has(({ type }) => type.startsWith("JSX"))),
    },
  ],
];

export const PLUGIN_TABLE: ReadonlyMap<string, Row> = new Map([...PRESET_ENV, ...LANGUAGES, ...SELECTIVE]);
