import { kind, option, type Kind, type Resolved, type Written } from "@loadwright/loader-kit";
import { INJECT_TYPES, type InjectType } from "./inject-types.ts";
import { behaviour } from "./majors.ts";

/** An element, where the user has the DOM's types. */
type Tag = typeof globalThis extends { HTMLElement: { prototype: infer Element } } ? Element : object;
type Insert = (element: Tag, options: Record<string, unknown>) => void;
type Transform = (css: string, element: Tag, options: Record<string, unknown>) => void;

function stringOrOlderFunction<Callback extends Insert | Transform>(): Kind<string | Callback> {
  return behaviour.takesFunctions ? kind.either(kind.string, kind.func<Callback>()) : kind.string;
}

const olderFields = {
  modules: option(kind.object({ namedExport: option(kind.boolean, "Has no effect.") }), "For style-loader 2."),
};

export const optionsSchema = {
  packageName: "@loadwright/style-loader",
  fields: {
    injectType: option(
      kind.oneOf(...(Object.keys(INJECT_TYPES) as InjectType[])),
      "[How and when](#inject-types) styles get into the page.",
      { default: "styleTag" },
    ),
    attributes: option(
      kind.record(),
      "Attributes for each `<style>` or `<link>`. A `nonce` here wins over `__webpack_nonce__`.",
    ),
    insert: option(
      stringOrOlderFunction<Insert>(),
      "A selector for the element to append to, or the absolute path of a module that exports `(element, options) => void`.",
      { default: "head" },
    ),
    styleTagTransform: option(
      stringOrOlderFunction<Transform>(),
      "The absolute path of a module that exports `(css, element, options) => void`, which fills a style tag.",
    ),
    base: option(kind.number, "A number added to module ids, so that they do not clash with a DLL's."),
    ssr: option(kind.boolean, "Let a [server render the tags](#on-a-server), and the browser adopt them.", {
      default: false,
    }),
    esModule: option(kind.boolean, "Generate an ES module rather than CommonJS.", { default: true }),
    ...((behaviour.takesModules ? olderFields : {}) as typeof olderFields),
  },
};

export type Options = Written<typeof optionsSchema.fields>;
export type ResolvedOptions = Resolved<typeof optionsSchema.fields>;
