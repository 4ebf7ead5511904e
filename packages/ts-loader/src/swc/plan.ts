// Says what tsconfig means in SWC's options, or else why TypeScript must compile the file.
import type { SwcOptions } from "@loadwright/loader-kit";
import type * as ts from "typescript";
import { isAtLeast, isJavaScriptFile, type TypeScript } from "../compiler/typescript.ts";
import { hasLateImport, needsTree, reasonInText, reasonInTree, type KnownTypes } from "./unsupported-syntax.ts";

export type SwcPlan = SwcOptions;
type Jsc = NonNullable<SwcOptions["jsc"]>;

/** Options that change the output in a way that SWC has no setting for. */
const UNSUPPORTED_OPTIONS = [
  "noEmitHelpers",
  "inlineSourceMap",
  "rewriteRelativeImportExtensions",
  "preserveValueImports",
  "importsNotUsedAsValues",
] as const;

const LATEST_TARGET_YEAR = 2024;

function targetOf(typescript: TypeScript, { target, module }: ts.CompilerOptions): ts.ScriptTarget {
  const { ScriptTarget, ModuleKind } = typescript;
  if (target !== undefined) return target;
  if (isAtLeast(typescript, 6)) return ScriptTarget.ESNext - 1;
  if (module === ModuleKind.NodeNext) return ScriptTarget.ESNext;
  return isNodeModule(typescript, module) ? ScriptTarget.ES2022 : ScriptTarget.ES5;
}

function nameOfTarget({ ScriptTarget }: TypeScript, target: ts.ScriptTarget): Jsc["target"] {
  if (target < ScriptTarget.ES2015) return "es5";
  if (target === ScriptTarget.ESNext) return "esnext";
  return `es${Math.min(2015 + target - ScriptTarget.ES2015, LATEST_TARGET_YEAR)}` as Jsc["target"];
}

function isNodeModule({ ModuleKind }: TypeScript, module: ts.ModuleKind | undefined): boolean {
  return module !== undefined && module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
}

function moduleOf(
  typescript: TypeScript,
  options: ts.CompilerOptions,
  name: string,
  source: ts.SourceFile | undefined,
): SwcOptions["module"] | string {
  const { ModuleKind, ScriptTarget } = typescript;
  const isOld = targetOf(typescript, options) < ScriptTarget.ES2015;
  const { module = isOld ? ModuleKind.CommonJS : ModuleKind.ES2015 } = options;
  const isNode = isNodeModule(typescript, module);
  if (!isNode && /\.[cm][jt]s$/.test(name)) return "a .cts or .mts file";
  if (module !== ModuleKind.CommonJS && module < ModuleKind.ES2015) return `"module": "${ModuleKind[module]}"`;
  const isEsm = isNode ? source?.impliedNodeFormat === ModuleKind.ESNext : module !== ModuleKind.CommonJS;
  if (isNode && !source) return `"module": "${ModuleKind[module]}" without a type check`;
  if (isEsm) return { type: "es6", allowTopLevelThis: true };
  const hasInterop = options.esModuleInterop ?? (isNode || isAtLeast(typescript, 6));
  return {
    type: "commonjs",
    importInterop: hasInterop ? "swc" : "none",
    ignoreDynamic: isNode,
    allowTopLevelThis: true,
  };
}

function reactOf({ JsxEmit }: TypeScript, options: ts.CompilerOptions): NonNullable<Jsc["transform"]>["react"] {
  const { jsx, jsxImportSource, jsxFactory, jsxFragmentFactory, reactNamespace = "React" } = options;
  if (jsx === JsxEmit.ReactJSX || jsx === JsxEmit.ReactJSXDev) {
    const development = jsx === JsxEmit.ReactJSXDev;
    return { runtime: "automatic", importSource: jsxImportSource ?? "react", development, throwIfNamespace: false };
  }
  return {
    runtime: jsx === JsxEmit.React ? "classic" : "preserve",
    pragma: jsxFactory ?? `${reactNamespace}.createElement`,
    pragmaFrag: jsxFragmentFactory ?? `${reactNamespace}.Fragment`,
    throwIfNamespace: false,
  };
}

/** TypeScript's code for old targets is simpler than the standard asks, and programs have come to rely on that. */
function assumptionsOf(options: ts.CompilerOptions, definesFields: boolean): Jsc["assumptions"] {
  return {
    noClassCalls: true,
    ignoreFunctionLength: true,
    setClassMethods: !definesFields,
    setPublicClassFields: !definesFields,
    superIsCallableConstructor: true,
    constantSuper: true,
    setComputedProperties: true,
    iterableIsArray: !options.downlevelIteration,
    arrayLikeIsIterable: true,
  };
}

/** ts-patch and ttypescript take transformers from tsconfig. Other plugins are for editors. */
function hasTransformPlugin({ plugins }: ts.CompilerOptions): boolean {
  return Array.isArray(plugins) && plugins.some((plugin: unknown) => "transform" in Object(plugin));
}

/** SWC's options for a file, or the reason why there are none. Without `types`, the file is compiled alone. */
export function swcPlanFor(
  typescript: TypeScript,
  options: ts.CompilerOptions,
  { name, text }: { name: string; text: string },
  types?: KnownTypes,
): SwcPlan | string {
  const { ScriptTarget } = typescript;
  const unsupported = UNSUPPORTED_OPTIONS.find((option) => options[option]);
  if (unsupported) return `"${unsupported}" in tsconfig`;
  if (hasTransformPlugin(options)) return "custom transformers";
  if (name.endsWith(".json")) return "a JSON file";
  const module = moduleOf(typescript, options, name, types?.source);
  if (typeof module === "string") return module;
  if (module?.type === "commonjs" && hasLateImport(text)) return "an import below other code, in CommonJS";

  const target = targetOf(typescript, options);
  const year = target < ScriptTarget.ES2015 ? 2009 : 2015 + target - ScriptTarget.ES2015;
  let reason = reasonInText(text, options, year);
  if (!reason && needsTree(text, options)) {
    const source = types?.source ?? typescript.createSourceFile(name, text, ScriptTarget.Latest);
    reason = reasonInTree(typescript, options, source, types?.isClass);
  }
  if (reason) return reason;

  const definesFields = options.useDefineForClassFields ?? target >= ScriptTarget.ES2022;
  const decorators = Boolean(options.experimentalDecorators);
  return {
    isModule: "unknown",
    sourceMaps: Boolean(options.sourceMap),
    module,
    jsc: {
      parser: isJavaScriptFile(name)
        ? { syntax: "ecmascript", jsx: true, decorators }
        : { syntax: "typescript", tsx: name.endsWith(".tsx"), decorators },
      target: nameOfTarget(typescript, target),
      externalHelpers: Boolean(options.importHelpers),
      keepClassNames: true,
      assumptions:
        target < ScriptTarget.ES2015 ? assumptionsOf(options, definesFields) : { setPublicClassFields: !definesFields },
      experimental: { keepImportAttributes: true },
      transform: {
        react: reactOf(typescript, options),
        legacyDecorator: decorators,
        decoratorMetadata: decorators && Boolean(options.emitDecoratorMetadata),
        useDefineForClassFields: definesFields,
        verbatimModuleSyntax: Boolean(options.verbatimModuleSyntax),
      },
    },
  };
}
