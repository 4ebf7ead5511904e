import { kind, option, type Kind, type Resolved, type Written } from "@loadwright/loader-kit";

// svg-inline-loader checks no option, so these kinds take whatever it builds with.
const flag = kind.custom<boolean>("boolean", () => true);

function orOff<Value>({ label, accepts }: Kind<Value>): Kind<Value | false> {
  return kind.custom(label, (value) => value === false || value === null || accepts(value));
}

const names = orOff(kind.either(kind.array(kind.string), kind.string));
const prefix = orOff(kind.either(kind.boolean, kind.string, kind.func<(resourcePath: string) => string>()));

export const optionsSchema = {
  packageName: "@loadwright/svg-inline-loader",
  open: true,
  fields: {
    removeSVGTagAttrs: option(flag, "Remove `width` and `height` from the outermost `<svg>`.", { default: true }),
    removeTags: option(flag, "Remove the elements in `removingTags`, with all that is in them.", { default: false }),
    removingTags: option(names, "The elements that `removeTags` removes.", {
      default: ["title", "desc", "defs", "style"],
    }),
    removingTagAttrs: option(names, "Attributes to remove from every element.", { default: [] }),
    warnTags: option(names, "Elements to warn of on the console.", { default: [] }),
    warnTagAttrs: option(names, "Attributes to warn of on the console.", { default: [] }),
    classPrefix: option(prefix, "Put before every class name. `true` is `__[hash:base64:7]__`.", { default: false }),
    idPrefix: option(prefix, "Put before every id. `true` is `__[hash:base64:7]__`.", { default: false }),
    optimize: option(kind.either(kind.boolean, kind.record()), "Run SVGO first. An object is its configuration.", {
      default: false,
    }),
  },
};

export type Options = Written<typeof optionsSchema.fields>;
export type Settings = Resolved<typeof optionsSchema.fields>;

export function nameSet(list: Settings["removingTags"]): Set<string> {
  return new Set(typeof list === "string" ? list.split(/[\s,|]+/) : list || []);
}
