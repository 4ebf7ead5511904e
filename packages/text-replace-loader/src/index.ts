import { applyEdits, cssCharset, decodeText, defineSyncLoader, Diagnostic } from "@loadwright/loader-kit";
import { diagnosticAtOffset, displayPath, mapEdits, readOptions, TextError } from "@loadwright/loader-kit";
import type { LoaderContext, LoaderInput, LoaderResult, SourceMap } from "@loadwright/loader-kit";
import { collectChanges, type Changes } from "./changes.ts";
import { optionsSchema, type Options } from "./options.ts";
import { stepsOf, type Step } from "./steps.ts";

export type { Options, Replacement, Replacer } from "./options.ts";
export const raw = true;

const openSchema = { ...optionsSchema, open: true };

/** Beside `multiple`, string-replace-loader looks at no other option, and so lets leftovers be. */
function optionsOf(loader: LoaderContext): Options {
  const options = readOptions(loader, openSchema);
  return options.multiple ? options : readOptions(loader, optionsSchema);
}

function changesOf(step: Step, loader: LoaderContext, input: { source: string; map?: SourceMap | undefined }): Changes {
  try {
    return collectChanges(input.source, step.findEdits(input.source, loader));
  } catch (error) {
    throw error instanceof TextError ? diagnosticAtOffset(loader, input, error.offset, error.message) : error;
  }
}

function replaceText(loader: LoaderContext, { content, map, meta }: LoaderInput): LoaderResult {
  const options = optionsOf(loader);
  const decoding = { encoding: options.encoding, declared: cssCharset, remedy: 'set the "encoding" option' };
  const original = { source: decodeText(loader, content, decoding), map };

  let current = original;
  for (const step of stepsOf(options)) {
    const { edits, hasMatch } = changesOf(step, loader, current);
    if (edits.length > 0) {
      const mapped = loader.sourceMap || map ? mapEdits(current, edits, loader.resourcePath) : undefined;
      current = { source: applyEdits(current.source, edits), map: mapped };
    } else if (step.strict) {
      const cause = hasMatch ? `replacing ${step.label} changes nothing` : `could not find ${step.label}`;
      throw new Diagnostic(
        `${displayPath(loader, loader.resourcePath)}: Replace failed (strict mode): ${cause}. Correct the options, or narrow the rule to the files that need it.`,
      );
    }
  }
  // `meta` can hold a syntax tree, which the next loader would use in place of the new text.
  return { content: current.source, map: current.map, meta: current === original ? meta : undefined };
}

// string-replace-loader has called `this.callback` by the time it returns, and its wrappers pass in their own.
export default defineSyncLoader((loader, input) => {
  const { content, map, meta } = replaceText(loader, input);
  (loader as LoaderContext & { callback: ReturnType<LoaderContext["async"]> }).callback(null, content, map, meta);
  return content;
});
