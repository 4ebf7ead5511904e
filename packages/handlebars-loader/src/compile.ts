import { isObject } from "@loadwright/loader-kit";
import type { Handlebars, SyntaxNode } from "./handlebars.ts";
import type { Settings } from "./options.ts";

/** The names that a template looks up. One in `context`, such as `{{title}}`, may also be a helper. */
export type Names = Record<"helper" | "partial" | "context", Set<string>>;

/** The code that stands for a name or for a string argument. */
export type Links = Record<"helper" | "partial" | "string", ReadonlyMap<string, string>>;

interface Hooks {
  lookUp: (type: string, name: string) => string | undefined;
  strings?: Links["string"];
}

function precompile(handlebars: Handlebars, template: string | SyntaxNode, options: object, hooks: Hooks): string {
  class Linker extends handlebars.JavaScriptCompiler {
    /** Handlebars makes one of these for each block. */
    override compiler = Linker;

    override nameLookup(parent: unknown, name: string | number, type: string): unknown {
      return hooks.lookUp(type, String(name)) ?? super.nameLookup(parent, name, type);
    }

    override pushString(text: string): void {
      const code = hooks.strings?.get(text);
      if (code === undefined) super.pushString(text);
      else this.pushLiteral(code);
    }
  }
  const environment = handlebars.create();
  environment.JavaScriptCompiler = Linker;
  const result = environment.precompile(template, options);
  return typeof result === "string" ? result : result.code;
}

function namesIn(list: unknown): string[] {
  if (isObject(list)) return Object.keys(list).filter((name) => list[name]);
  return [list].flat().filter((name) => typeof name === "string");
}

function compilerOptions(settings: Settings, helpers: Iterable<string>, knownHelpersOnly: boolean): object {
  const given = settings.precompileOptions || {};
  const known = [...namesIn(settings.knownHelpers), ...namesIn(given.knownHelpers), ...helpers];
  return {
    knownHelpersOnly,
    preventIndent: Boolean(settings.preventIndent),
    compat: Boolean(settings.compat),
    ...given,
    knownHelpers: Object.fromEntries(known.map((name) => [name, true])),
  };
}

/** Compiles with every name left to the runtime, and lists the names. Only the compiler knows which it looks up. */
export function compileUnlinked(
  handlebars: Handlebars,
  source: string,
  settings: Settings,
): { code: string; names: Names } {
  const names: Names = { helper: new Set(), partial: new Set(), context: new Set() };
  const options = { ...compilerOptions(settings, [], false), knownHelpersOnly: false };
  const code = precompile(handlebars, source, options, {
    lookUp(type, name) {
      if (type in names) names[type as keyof Names].add(name);
      return undefined;
    },
  });
  names.partial.delete("@partial-block");
  return { code, names };
}

export function compileLinked(
  handlebars: Handlebars,
  template: string | SyntaxNode,
  settings: Settings,
  links: Links,
): string {
  // As in handlebars-loader, a template that bundles a helper or a partial may call only known helpers.
  const options = compilerOptions(settings, links.helper.keys(), links.helper.size + links.partial.size > 0);
  return precompile(handlebars, template, options, {
    lookUp: (type, name) => (type === "helper" || type === "partial" ? links[type].get(name) : undefined),
    strings: links.string,
  });
}
