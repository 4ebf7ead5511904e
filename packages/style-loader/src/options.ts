import { kind, option, type Resolved, type Written } from "@loadwright/loader-kit";
import { INJECT_TYPES, type InjectType } from "./inject-types.ts";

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
      kind.string,
      "A selector for the element to append to, or the absolute path of a module that exports `(element, options) => void`.",
      { default: "head" },
    ),
    styleTagTransform: option(
      kind.string,
      "The absolute path of a module that exports `(css, element, options) => void`, which fills a style tag.",
    ),
    base: option(kind.number, "Keeps sheets apart from those of a DLL that has the same module ids."),
    esModule: option(kind.boolean, "Generate an ES module rather than CommonJS.", { default: true }),
  },
};

export type Options = Written<typeof optionsSchema.fields>;
export type ResolvedOptions = Resolved<typeof optionsSchema.fields>;
