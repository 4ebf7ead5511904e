// What becomes of Babel's `assumptions` under `engine: "swc"`.
import { CLASS_MEMBERS } from "./plugin-table.ts";

/** The assumptions that SWC makes as Babel does, each with the plugins that heed it. */
export const SHARED_ASSUMPTIONS: ReadonlyMap<string, string[]> = new Map(
  Object.entries({
    constantSuper: ["transform-classes", ...CLASS_MEMBERS],
    ignoreFunctionLength: ["transform-parameters", "transform-object-rest-spread", "transform-async-to-generator"],
    ignoreToPrimitiveHint: ["transform-template-literals"],
    mutableTemplateObject: ["transform-template-literals"],
    noClassCalls: ["transform-classes"],
    noDocumentAll: ["transform-nullish-coalescing-operator", "transform-optional-chaining"],
    objectRestNoSymbols: ["transform-object-rest-spread", "transform-destructuring"],
    privateFieldsAsProperties: CLASS_MEMBERS,
    setClassMethods: ["transform-classes"],
    setPublicClassFields: CLASS_MEMBERS,
    setSpreadProperties: ["transform-object-rest-spread"],
    superIsCallableConstructor: ["transform-classes"],
  }),
);

const ITERATING = ["transform-spread", "transform-destructuring", "transform-for-of"];

/** The assumptions that only Babel makes. They matter with one of these plugins. One that is not listed always does. */
export const BABEL_ASSUMPTIONS: ReadonlyMap<string, string[]> = new Map(
  Object.entries({
    arrayLikeIsIterable: ITERATING,
    iterableIsArray: ITERATING,
    skipForOfIteratorClosing: ["transform-for-of"],
    setComputedProperties: ["transform-computed-properties"],
    privateFieldsAsSymbols: CLASS_MEMBERS,
    noUninitializedPrivateFieldAccess: CLASS_MEMBERS,
    // SWC never checks for `new` on an arrow function.
    noNewArrows: [],
    // These only make the code shorter, or concern transforms of modules.
    pureGetters: [],
    constantReexports: [],
    enumerableModuleMeta: [],
    noIncompleteNsImportDetection: [],
  }),
);
