import { decodeText, defineLoader, readOptions } from "@loadwright/loader-kit";
import { locateErrors } from "./compile-errors.ts";
import { compileLinked, compileUnlinked, type Links } from "./compile.ts";
import { findHelpers, findPartials } from "./find-files.ts";
import { generateModule, requireDefault, requireHelperOrValue, requireWhole } from "./generate.ts";
import { loadHandlebars } from "./handlebars.ts";
import { MAX_BYTES, refuseExcess } from "./limits.ts";
import { optionsSchema } from "./options.ts";
import type { Template } from "./template.ts";

export type { FileResolver, Options } from "./options.ts";
export const raw = true;

export default defineLoader(async (loader, { content, map }) => {
  const settings = readOptions(loader, optionsSchema);
  const source = decodeText(loader, content, { maxBytes: MAX_BYTES });
  const handlebars = await loadHandlebars(loader);
  const template: Template = { loader, settings, handlebars, source, map };
  refuseExcess(template);

  const { code, names } = locateErrors(template, () => compileUnlinked(handlebars, source, settings));
  const [helpers, partials] = await Promise.all([findHelpers(template, names), findPartials(template, names)]);
  const inlined = settings.inlineRequires
    ? await (await import("./inline-requires.ts")).inlineRequires(template)
    : undefined;
  const isFinal =
    helpers.size + partials.size === 0 && !inlined && !(settings.precompileOptions || {}).knownHelpersOnly;
  if (isFinal) return { content: generateModule(template, code) };

  const linkHelper = (name: string, file: string): string =>
    names.context.has(name) ? requireHelperOrValue(loader, file, name) : requireDefault(loader, file);
  const links: Links = {
    helper: new Map(Array.from(helpers, ([name, file]) => [name, linkHelper(name, file)])),
    partial: new Map(Array.from(partials, ([name, file]) => [name, requireWhole(loader, file)])),
    string: inlined?.strings ?? new Map(),
  };
  const linked = locateErrors(template, () => compileLinked(handlebars, inlined?.root ?? source, settings, links));
  return { content: generateModule(template, inlined?.replaceMarks(linked) ?? linked) };
});
