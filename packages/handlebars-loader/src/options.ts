import { Diagnostic, kind, messageOf, option, type Kind, type Resolved, type Written } from "@loadwright/loader-kit";

/** Calls back with the path of a file, or with nothing. */
export type FileResolver = (name: string, callback: (error?: unknown, file?: string | false | null) => void) => unknown;

// handlebars-loader checks no option, so these kinds take whatever it builds with. To a query, text is NaN.
const flag = kind.custom<boolean>("boolean", (value) => !Number.isNaN(value));

function optional<Value>(valueKind: Kind<Value>): Kind<Value | false> {
  return kind.custom(
    valueKind.label,
    (value) => [false, null, ""].includes(value as never) || valueKind.accepts(value),
  );
}

const texts = kind.either(kind.array(kind.string), kind.string);
const pattern = optional(kind.either(kind.regExp, kind.string));
const resolver = optional(kind.func<FileResolver>("(name, callback) => void"));
const OFF = { defaultText: "`false`" };

export const optionsSchema = {
  packageName: "@loadwright/handlebars-loader",
  open: true,
  fields: {
    helperDirs: option(optional(texts), "Folders to search for helpers and partials, after the template's own."),
    partialDirs: option(optional(texts), "Folders to search after `helperDirs`."),
    extensions: option(optional(texts), "The endings to try on a partial's name.", {
      defaultText: '`[".handlebars", ".hbs", ""]`',
    }),
    rootRelative: option(
      optional(kind.string),
      'A prefix that turns the name of a helper or partial into a path. With `""`, a name is a package.',
      {
        defaultText: '`"./"`',
      },
    ),
    exclude: option(pattern, "Files that are never a helper or a partial."),
    knownHelpers: option(
      optional(kind.either(texts, kind.record<Record<string, boolean>>())),
      "Helpers that are registered at run time.",
    ),
    ignoreHelpers: option(flag, "Look for no helpers: all are registered at run time.", OFF),
    ignorePartials: option(flag, "Look for no partials: all are registered at run time.", OFF),
    helperResolver: option(resolver, "Finds a helper by its request, such as `./shout`."),
    partialResolver: option(resolver, "Finds a partial by its name, in place of the search."),
    inlineRequires: option(pattern, "Attribute values and string arguments that are files to bundle."),
    runtime: option(optional(kind.string), "The request for the runtime.", { defaultText: "`handlebars/runtime`" }),
    precompileOptions: option(optional(kind.record()), "Passed to `Handlebars.precompile`."),
    preventIndent: option(flag, "Do not indent the lines of an indented partial.", OFF),
    compat: option(flag, "Look a name up in the enclosing contexts too, as Mustache does.", OFF),
    debug: option(flag, "Print what each name was resolved to.", OFF),
    config: option(
      kind.custom<string>("string", () => true),
      "Has no effect, as in handlebars-loader on webpack 5.",
    ),
  },
};

export type Options = Written<typeof optionsSchema.fields>;
export type Settings = Resolved<typeof optionsSchema.fields>;

/** A RegExp or its source, as a test that keeps no state. */
export function matcherOf(settings: Settings, name: "exclude" | "inlineRequires"): (text: string) => boolean {
  const written = settings[name];
  if (!written) return () => false;
  try {
    const regExp = new RegExp(written);
    return (text) => text.search(regExp) >= 0;
  } catch (error) {
    throw new Diagnostic(`${optionsSchema.packageName}: the option "${name}" is not valid: ${messageOf(error)}`);
  }
}
