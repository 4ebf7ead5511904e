import { applyEdits, cssCharset, decodeText, defineLoader, Diagnostic, displayPath } from "@loadwright/loader-kit";
import { locateTextErrors, mapEdits, readOptions } from "@loadwright/loader-kit";
import { optionsSchema } from "./options.ts";
import { stepsOf } from "./steps.ts";

export type { Options, Replacement, Replacer } from "./options.ts";
export const raw = true;

export default defineLoader(async (loader, { content, map, meta }) => {
  const options = readOptions(loader, optionsSchema);
  const decoding = { encoding: options.encoding, declared: cssCharset, remedy: 'set the "encoding" option' };
  const original = { source: decodeText(loader, content, decoding), map };

  let current = original;
  for (const step of stepsOf(options)) {
    const { source } = current;
    const matches = await locateTextErrors(loader, current, () => step.findEdits(source, loader));
    const edits = matches.filter(({ start, end, text }) => text !== source.slice(start, end));
    if (edits.length > 0) {
      const mapped = loader.sourceMap || map ? await mapEdits(current, edits, loader.resourcePath) : undefined;
      current = { source: applyEdits(source, edits), map: mapped };
    } else if (step.strict) {
      const cause = matches.length > 0 ? `replacing ${step.label} changes nothing` : `could not find ${step.label}`;
      throw new Diagnostic(
        `${displayPath(loader, loader.resourcePath)}: Replace failed (strict mode): ${cause}. Correct the options, or narrow the rule to the files that need it.`,
      );
    }
  }
  // `meta` can hold a syntax tree, which the next loader would use in place of the new text.
  return { content: current.source, map: current.map, meta: current === original ? meta : undefined };
});
